import java.util.Random;

/** 64-bit arithmetic: FNV-1a, SplitMix64, and powers by modular multiplication. */
class LongHashing implements Kernel {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;
  private static final long MODULUS = 1_000_000_007L;

  private final byte[] data = new byte[6_000_000];

  LongHashing() {
    new Random(6).nextBytes(data);
  }

  @Override
  public long run() {
    return fnv(data) ^ sumOfMixes(4_000_000) ^ sumOfInverses(50_000);
  }

  @Override
  public long expected() {
    return -468206209232234557L;
  }

  private static long fnv(byte[] bytes) {
    long hash = FNV_OFFSET;
    for (byte b : bytes) {
      hash ^= b & 0xff;
      hash *= FNV_PRIME;
    }
    return hash;
  }

  private static long sumOfMixes(int count) {
    long state = 0;
    long sum = 0;
    for (int i = 0; i < count; i++) {
      state += GOLDEN_GAMMA;
      sum += mix(state);
    }
    return sum;
  }

  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static long sumOfInverses(int count) {
    long sum = 0;
    for (int n = 1; n <= count; n++) {
      sum = (sum + power(n, MODULUS - 2)) % MODULUS;
    }
    return sum;
  }

  private static long power(long base, long exponent) {
    long result = 1;
    while (exponent > 0) {
      if ((exponent & 1) == 1) {
        result = result * base % MODULUS;
      }
      base = base * base % MODULUS;
      exponent >>= 1;
    }
    return result;
  }
}
