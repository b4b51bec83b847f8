import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double, float, int, long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { EXACT, IMMUTABLE, NONNULL, UNKNOWN_SIZE } from "../characteristics.ts";
import { type Action, StepCursor } from "../cursors.ts";
import { itself } from "../elements.ts";
import { DoublePipeline, type DoubleStream } from "../stream/DoubleStream.ts";
import { IntPipeline, type IntStream } from "../stream/IntStream.ts";
import { LongPipeline, type LongStream } from "../stream/LongStream.ts";
import { type Origin, originOf } from "../stream/pipeline.ts";
import type { Stream } from "../stream/Stream.ts";
import {
  checkBound,
  checkFiniteBound,
  checkOrigin,
  checkStreamSize,
  doubleBetween,
  floatBetween,
  intBetween,
  longBetween,
  unpredictableSeed,
} from "./bounded.ts";

export interface RandomGenerator extends JavaObject {
  nextLong(): long;
}
export abstract class RandomGenerator extends JavaInterface {
  static lambda(nextLong: RandomGenerator | (() => long)): RandomGenerator {
    return typeof nextLong === "function" ? lambda<RandomGenerator>(RandomGenerator, "nextLong", nextLong) : nextLong;
  }

  static getDefault(): RandomGenerator {
    return RandomGenerator.lambda(unpredictableSeed);
  }

  isDeprecated(): boolean {
    return false;
  }

  nextBoolean(): boolean {
    return this.nextInt() < 0;
  }

  nextBytes(bytes: Int8Array): void {
    for (let i = 0, bits = 0n; i < bytes.length; i++, bits >>= 8n) {
      if (i % 8 === 0) bits = this.nextLong();
      bytes[i] = Number(bits & 0xffn);
    }
  }

  nextInt(): int {
    return Number(this.nextLong() >> 32n);
  }

  nextFloat(): float {
    return (this.nextInt() >>> 8) / 2 ** 24;
  }

  nextDouble(): double {
    return Number(BigInt.asUintN(64, this.nextLong()) >> 11n) / 2 ** 53;
  }

  nextInt_int(bound: int): int {
    checkBound(bound);
    return intBetween(this, 0, bound);
  }

  nextInt_int_int(origin: int, bound: int): int {
    checkOrigin(origin, bound);
    return intBetween(this, origin, bound);
  }

  nextLong_long(bound: long): long {
    checkBound(bound);
    return longBetween(this, 0n, bound);
  }

  nextLong_long_long(origin: long, bound: long): long {
    checkOrigin(origin, bound);
    return longBetween(this, origin, bound);
  }

  nextFloat_float(bound: float): float {
    checkFiniteBound(bound);
    return floatBetween(this, 0, bound);
  }

  nextFloat_float_float(origin: float, bound: float): float {
    checkOrigin(origin, bound);
    return floatBetween(this, origin, bound);
  }

  nextDouble_double(bound: double): double {
    checkFiniteBound(bound);
    return doubleBetween(this, 0, bound);
  }

  nextDouble_double_double(origin: double, bound: double): double {
    checkOrigin(origin, bound);
    return doubleBetween(this, origin, bound);
  }

  ints(): IntStream {
    return this.ints_long(UNKNOWN_SIZE);
  }

  ints_long(size: long): IntStream {
    return new IntPipeline(this.$origin(size, () => this.nextInt()));
  }

  ints_int_int(origin: int, bound: int): IntStream {
    return this.ints_long_int_int(UNKNOWN_SIZE, origin, bound);
  }

  ints_long_int_int(size: long, origin: int, bound: int): IntStream {
    checkStreamSize(size);
    checkOrigin(origin, bound);
    return new IntPipeline(this.$origin(size, () => intBetween(this, origin, bound)));
  }

  longs(): LongStream {
    return this.longs_long(UNKNOWN_SIZE);
  }

  longs_long(size: long): LongStream {
    return new LongPipeline(this.$origin(size, () => this.nextLong()));
  }

  longs_long_long(origin: long, bound: long): LongStream {
    return this.longs_long_long_long(UNKNOWN_SIZE, origin, bound);
  }

  longs_long_long_long(size: long, origin: long, bound: long): LongStream {
    checkStreamSize(size);
    checkOrigin(origin, bound);
    return new LongPipeline(this.$origin(size, () => longBetween(this, origin, bound)));
  }

  doubles(): DoubleStream {
    return this.doubles_long(UNKNOWN_SIZE);
  }

  doubles_long(size: long): DoubleStream {
    return new DoublePipeline(this.$origin(size, () => this.nextDouble()));
  }

  doubles_double_double(origin: double, bound: double): DoubleStream {
    return this.doubles_long_double_double(UNKNOWN_SIZE, origin, bound);
  }

  doubles_long_double_double(size: long, origin: double, bound: double): DoubleStream {
    checkStreamSize(size);
    checkOrigin(origin, bound);
    return new DoublePipeline(this.$origin(size, () => doubleBetween(this, origin, bound)));
  }

  /** Only the JDK's generators know the size of their streams, so that `count` draws nothing. */
  $origin<T>(size: long, draw: () => T): Origin {
    return drawnOrigin(size, draw, size === UNKNOWN_SIZE ? IMMUTABLE : 0);
  }
}
defineInterface(RandomGenerator, "java.util.random.RandomGenerator");

export interface RandomGeneratorStreamableGenerator extends RandomGenerator {
  rngs(): Stream<RandomGenerator>;
}
export abstract class RandomGeneratorStreamableGenerator extends JavaInterface {
  rngs_long(size: long): Stream<RandomGenerator> {
    checkStreamSize(size);
    return this.rngs().limit(size);
  }
}
defineInterface(RandomGeneratorStreamableGenerator, "java.util.random.RandomGenerator$StreamableGenerator", {
  extends: [RandomGenerator],
});

export interface RandomGeneratorSplittableGenerator extends RandomGeneratorStreamableGenerator {
  split(): RandomGeneratorSplittableGenerator;
  split_SplittableGenerator(source: RandomGeneratorSplittableGenerator): RandomGeneratorSplittableGenerator;
  splits_long(size: long): Stream<RandomGeneratorSplittableGenerator>;
  splits_SplittableGenerator(source: RandomGeneratorSplittableGenerator): Stream<RandomGeneratorSplittableGenerator>;
  splits_long_SplittableGenerator(
    size: long,
    source: RandomGeneratorSplittableGenerator,
  ): Stream<RandomGeneratorSplittableGenerator>;
}
export abstract class RandomGeneratorSplittableGenerator extends JavaInterface {
  splits(): Stream<RandomGeneratorSplittableGenerator> {
    return this.splits_SplittableGenerator(this);
  }

  rngs(): Stream<RandomGenerator> {
    return this.splits().map<RandomGenerator>(itself);
  }

  rngs_long(size: long): Stream<RandomGenerator> {
    return this.splits_long(size).map<RandomGenerator>(itself);
  }
}
defineInterface(RandomGeneratorSplittableGenerator, "java.util.random.RandomGenerator$SplittableGenerator", {
  extends: [RandomGeneratorStreamableGenerator],
});

export function drawnOrigin<T>(size: long, draw: () => T, flags: int = EXACT | NONNULL | IMMUTABLE): Origin {
  checkStreamSize(size);
  let left = Number(size);
  const advance = (action: Action<T>): boolean => {
    if (left === 0) return false;
    left--;
    action(draw());
    return true;
  };
  return originOf(new StepCursor(advance, flags, size));
}
