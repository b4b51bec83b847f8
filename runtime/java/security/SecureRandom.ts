import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Objects } from "../util/Objects.ts";
import { Random } from "../util/Random.ts";
import { checkProvider, noSuchAlgorithm } from "./providers.ts";

/** What `toString` gives, by algorithm. */
const DESCRIPTIONS = new Map([
  ["DRBG", "Hash_DRBG,SHA-256,128,reseed_only"],
  ["SHA1PRNG", "SecureRandom"],
  ["NATIVEPRNG", "NativePRNG"],
  ["NATIVEPRNGBLOCKING", "Blocking"],
  ["NATIVEPRNGNONBLOCKING", "NonBlocking"],
]);
/** The most that the platform gives in one call. */
const QUOTA = 65_536;

function fill(bytes: Int8Array): Int8Array {
  for (let start = 0; start < bytes.length; start += QUOTA)
    bytes.set(crypto.getRandomValues(new Int8Array(Math.min(QUOTA, bytes.length - start))), start);
  return bytes;
}

/** Every algorithm draws on the platform's generator, which needs no seed. */
export class SecureRandom extends Random {
  private $algorithm: string = "NativePRNG";
  private $hasBeenUsed = false;

  constructor(seed?: Int8Array) {
    super(0n);
    if (seed !== undefined) nonNull(seed);
  }

  static getInstance(algorithm: string, provider?: string): SecureRandom {
    Objects.requireNonNull(algorithm, "null algorithm name");
    checkProvider(provider, algorithm);
    if (!DESCRIPTIONS.has(algorithm.toUpperCase())) throw noSuchAlgorithm(algorithm, "SecureRandom", provider);
    const random = new SecureRandom();
    random.$algorithm = algorithm;
    return random;
  }

  static getInstanceStrong(): SecureRandom {
    return SecureRandom.getInstance("NativePRNGBlocking");
  }

  static getSeed(length: int): Int8Array {
    if (length < 0) throw new IllegalArgumentException("numBytes cannot be negative");
    return fill(new Int8Array(length));
  }

  getAlgorithm(): string {
    return this.$algorithm;
  }

  generateSeed(length: int): Int8Array {
    return SecureRandom.getSeed(length);
  }

  override setSeed(seed: long): void {
    // Random's constructor passes 0.
    if (seed !== 0n) this.$acceptSeed();
  }

  setSeed_byteArray(seed: Int8Array): void {
    nonNull(seed);
    this.$acceptSeed();
  }

  override nextBytes(bytes: Int8Array): void {
    this.$hasBeenUsed = true;
    fill(bytes);
  }

  override next(bits: int): int {
    const bytes = new Int8Array(Math.ceil(bits / 8));
    this.nextBytes(bytes);
    return (bytes.reduce((value, each) => (value << 8) | (each & 0xff), 0) >>> (8 * bytes.length - bits)) | 0;
  }

  override toString(): string {
    return DESCRIPTIONS.get(this.$algorithm.toUpperCase())!;
  }

  private $acceptSeed(): void {
    if (this.$hasBeenUsed || this.$algorithm.toUpperCase() !== "SHA1PRNG") return;
    throw new UnsupportedOperationException("javats cannot repeat the sequence that a seed gives SHA1PRNG on the JVM");
  }
}
defineClass(SecureRandom, "java.security.SecureRandom");
