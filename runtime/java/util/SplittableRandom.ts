import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";
import { UNKNOWN_SIZE } from "./characteristics.ts";
import { unpredictableSeed } from "./random/bounded.ts";
import { drawnOrigin, RandomGeneratorSplittableGenerator } from "./random/RandomGenerator.ts";
import type { Origin } from "./stream/pipeline.ts";
import { ReferencePipeline, type Stream } from "./stream/Stream.ts";

const GOLDEN_GAMMA = 0x9e37_79b9_7f4a_7c15n;

export interface SplittableRandom extends RandomGeneratorSplittableGenerator {}
/** SplitMix64, from Steele, Lea and Flood, "Fast Splittable Pseudorandom Number Generators". The state is unsigned. */
export class SplittableRandom extends JavaObject {
  private state: bigint;
  private gamma = GOLDEN_GAMMA;

  constructor(seed: long = unpredictableSeed()) {
    super();
    this.state = seed;
  }

  nextInt(): int {
    const mixed = mix(mix(this.advance(), 33n, 0x62a9_d9ed_7997_05f5n), 28n, 0xcb24_d0a5_c88c_35b3n);
    return Number(mixed >> 32n) | 0;
  }

  nextLong(): long {
    const mixed = mix(mix(this.advance(), 30n, 0xbf58_476d_1ce4_e5b9n), 27n, 0x94d0_49bb_1331_11ebn);
    return BigInt.asIntN(64, mixed ^ (mixed >> 31n));
  }

  split(): SplittableRandom {
    return new SplittableRandom(this.nextLong()).withGamma(this.advance());
  }

  split_SplittableGenerator(source: RandomGeneratorSplittableGenerator): SplittableRandom {
    return new SplittableRandom(source.nextLong()).withGamma(BigInt.asUintN(64, source.nextLong()));
  }

  splits_long(size: long): Stream<RandomGeneratorSplittableGenerator> {
    return this.splits_long_SplittableGenerator(size, this);
  }

  splits_SplittableGenerator(source: RandomGeneratorSplittableGenerator): Stream<RandomGeneratorSplittableGenerator> {
    return this.splits_long_SplittableGenerator(UNKNOWN_SIZE, source);
  }

  splits_long_SplittableGenerator(
    size: long,
    source: RandomGeneratorSplittableGenerator,
  ): Stream<RandomGeneratorSplittableGenerator> {
    const origin = drawnOrigin(size, () => this.split_SplittableGenerator(source));
    nonNull(source);
    return new ReferencePipeline<RandomGeneratorSplittableGenerator>(origin);
  }

  $origin<T>(size: long, draw: () => T): Origin {
    return drawnOrigin(size, draw);
  }

  private advance(): bigint {
    return (this.state = BigInt.asUintN(64, this.state + this.gamma));
  }

  /** Takes an odd step whose bits alternate often enough. */
  private withGamma(bits: bigint): this {
    const mixed = mix(mix(bits, 33n, 0xff51_afd7_ed55_8ccdn), 33n, 0xc4ce_b9fe_1a85_ec53n);
    const odd = (mixed ^ (mixed >> 33n)) | 1n;
    this.gamma = Long.bitCount(BigInt.asIntN(64, odd ^ (odd >> 1n))) < 24 ? odd ^ 0xaaaa_aaaa_aaaa_aaaan : odd;
    return this;
  }
}
defineClass(SplittableRandom, "java.util.SplittableRandom", { implements: [RandomGeneratorSplittableGenerator] });

function mix(bits: bigint, shift: bigint, multiplier: bigint): bigint {
  return BigInt.asUintN(64, (bits ^ (bits >> shift)) * multiplier);
}
