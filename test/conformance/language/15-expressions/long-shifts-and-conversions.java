/** Shifts and conversions of long, by literal and by variable distances, cold and in loops that the engine optimizes. */
public class Main {
    static final long[] VALUES = {
        0, 1, -1, 0x7fffffffL, 0x80000000L, 0xffffffffL, 1L << 32, -(1L << 32), 0x123456789abcdef0L,
        0xfedcba9876543210L, Long.MAX_VALUE, Long.MIN_VALUE,
    };
    static final int THIRTEEN = 13;

    public static void main(String[] args) {
        for (long v : VALUES) {
            System.out.println((v << 0) + " " + (v << 31) + " " + (v << 63) + " " + (v << 65) + " " + (v << -1) + " " + (v << THIRTEEN));
            System.out.println((v >> 0) + " " + (v >> 32) + " " + (v >> 63) + " " + (v >> 64L) + " " + (v >> -3) + " " + (v >> THIRTEEN));
            System.out.println((v >>> 0) + " " + (v >>> 1) + " " + (v >>> 63) + " " + (v >>> 64) + " " + (v >>> 'a') + " " + ((v & 0xffff) >>> 3));
            System.out.println((int) v + " " + (short) v + " " + (byte) v + " " + (int) (char) v + " " + (byte) (v & 127) + " " + (int) (v * 31 + 7));
            long left = 0, right = 0, unsigned = 0, wide = 0;
            for (int n = -70; n < 140; n++) {
                left = left * 31 + (v << n) + (1L << n);
                right = right * 31 + (v >> n);
                unsigned = unsigned * 31 + (v >>> n + 1);
                wide = wide * 31 + (v << (n + v)) + (v >> (long) n) + (v >>> (v ^ n)) + (n << v);
            }
            System.out.println(left + " " + right + " " + unsigned + " " + wide);
        }
        System.out.println((1L << 40) + " " + (1L << 63) + " " + (-8L >> 1) + " " + (-8L >>> 1) + " " + (8L >>> 1) + " " + (3L << 62 >> 62));
        for (int i : new int[] {0, -1, -6, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
            long sum = i + i, rest = i % 3, bits = i >>> 0, letter = (char) i;
            System.out.println(sum + " " + rest + " " + bits + " " + letter + " " + (long) (i - 1));
        }
        long total = 0;
        for (int i = 0; i < 60_000; i++) total += quarters(i % 1000) + hashes(i);
        System.out.println(total);
    }

    static long quarters(long start) {
        long left = start * 3, sum = 0;
        while (left > 0) {
            sum = sum * 3 + (left >> 2);
            left -= 100;
        }
        return sum;
    }

    static int hashes(long seed) {
        long x = seed * 0x9e3779b97f4a7c15L;
        int hash = 0;
        for (int i = 0; i < 8; i++) {
            hash += Long.hashCode(x) + (int) (x >>> i) + (int) (x >> 40);
            x = x * 31 + (x << i);
        }
        return hash;
    }
}
