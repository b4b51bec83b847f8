import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { forward } from "./forwarding.ts";
import { checkBound, unpredictableSeed } from "./random/bounded.ts";
import { drawnOrigin, RandomGenerator } from "./random/RandomGenerator.ts";
import type { Origin } from "./stream/pipeline.ts";

const MULTIPLIER = 0x5_deec_e66dn;
/** The multiplier in two parts of 24 bits, whose products are exact in a number. */
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xec_e66d;
const INCREMENT = 0xb;
const HALF_MASK = 0xff_ffff;

export interface Random extends RandomGenerator {}
/** The 48-bit linear congruential generator of the Javadoc. */
export class Random extends JavaObject {
  private $high = 0;
  private $low = 0;
  private $spareGaussian: double | null = null;

  constructor(seed: long = unpredictableSeed()) {
    super();
    this.setSeed(seed);
  }

  static from(generator: RandomGenerator): Random {
    return generator instanceof Random ? generator : new RandomAdapter(nonNull(generator));
  }

  setSeed(seed: long): void {
    const state = BigInt.asUintN(48, seed ^ MULTIPLIER);
    this.$high = Number(state >> 24n);
    this.$low = Number(BigInt.asUintN(24, state));
    this.$spareGaussian = null;
  }

  next(bits: int): int {
    const product = this.$low * MULTIPLIER_LOW + INCREMENT;
    const crossTerms = Math.imul(this.$high, MULTIPLIER_LOW) + Math.imul(this.$low, MULTIPLIER_HIGH);
    const high = (this.$high = (crossTerms + Math.floor(product / 0x100_0000)) & HALF_MASK);
    const low = (this.$low = product & HALF_MASK);
    if (bits >= 1 && bits <= 32) return (((high << 8) | (low >>> 16)) >>> (32 - bits)) | 0;
    return ((high * 0x100_0000 + low) / 2 ** ((48 - bits) & 63)) | 0;
  }

  nextBytes(bytes: Int8Array): void {
    for (let i = 0, bits = 0; i < bytes.length; i++, bits >>= 8) {
      if (i % 4 === 0) bits = this.nextInt();
      bytes[i] = bits;
    }
  }

  nextInt(bound?: int): int {
    return bound === undefined ? this.next(32) : this.nextInt_int(bound);
  }

  nextInt_int(bound: int): int {
    checkBound(bound);
    let bits = this.next(31);
    if ((bound & (bound - 1)) === 0) return bits >> Math.clz32(bound);
    while (((bits - (bits % bound) + bound - 1) | 0) < 0) bits = this.next(31);
    return (bits % bound) | 0;
  }

  nextLong(): long {
    return BigInt.asIntN(64, (BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): float {
    return Math.fround(this.next(24)) / 0x100_0000;
  }

  nextDouble(): double {
    return (this.next(26) * 0x800_0000 + this.next(27)) / 0x20_0000_0000_0000;
  }

  /** The polar method, which gives two values at a time. */
  nextGaussian(): double {
    const spare = this.$spareGaussian;
    this.$spareGaussian = null;
    if (spare !== null) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const square = x * x + y * y;
      if (square >= 1 || square === 0) continue;
      const factor = Math.sqrt((-2 * Math.log(square)) / square);
      this.$spareGaussian = y * factor;
      return x * factor;
    }
  }

  $origin<T>(size: long, draw: () => T): Origin {
    return drawnOrigin(size, draw);
  }
}
defineClass(Random, "java.util.Random", { implements: [RandomGenerator, Serializable] });

class RandomAdapter extends Random {
  private readonly generator: RandomGenerator;

  constructor(generator: RandomGenerator) {
    super();
    this.generator = generator;
  }

  override setSeed(): void {
    // The constructor of Random calls this too.
    if (this.generator !== undefined) throw new UnsupportedOperationException();
  }

  override nextGaussian(): double {
    throw new UnsupportedOperationException("javats has nextGaussian only for java.util.Random's own algorithm");
  }

  override toString(): string {
    return `RandomWrapper[${this.generator.toString()}]`;
  }
}
forward(RandomAdapter, "generator", [
  "nextLong",
  ...Object.getOwnPropertyNames(RandomGenerator.prototype).filter((name) => name !== "constructor"),
]);
defineClass(RandomAdapter, "java.util.Random$RandomWrapper");
