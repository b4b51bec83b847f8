import { defineClass, defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Long } from "../../lang/Long.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { DISTINCT, NONNULL } from "../characteristics.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import { callable } from "../function/callable.ts";
import type { LongBinaryOperatorLike } from "../function/LongBinaryOperator.ts";
import { LongConsumer, type LongConsumerLike } from "../function/LongConsumer.ts";
import type { LongFunctionLike } from "../function/LongFunction.ts";
import type { LongPredicateLike } from "../function/LongPredicate.ts";
import type { LongSupplierLike } from "../function/LongSupplier.ts";
import type { LongToDoubleFunctionLike } from "../function/LongToDoubleFunction.ts";
import type { LongToIntFunctionLike } from "../function/LongToIntFunction.ts";
import type { LongUnaryOperatorLike } from "../function/LongUnaryOperator.ts";
import type { ObjLongConsumerLike } from "../function/ObjLongConsumer.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import { LongSummaryStatistics } from "../LongSummaryStatistics.ts";
import { OptionalDouble } from "../OptionalDouble.ts";
import { OptionalLong } from "../OptionalLong.ts";
import { longCursor, LongCursorSpliterator, type SpliteratorOfLong } from "../primitive-spliterators.ts";
import { LongCursorIterator, type PrimitiveIteratorOfLong } from "../PrimitiveIterator.ts";
import { BaseStream } from "./BaseStream.ts";
import { DoublePipeline, type DoubleStream } from "./DoubleStream.ts";
import { IntPipeline, type IntStream } from "./IntStream.ts";
import {
  distinctNumbersStage,
  dropWhileStage,
  filterStage,
  flatMapStage,
  limitStage,
  mapMultiStage,
  mapStage,
  peekStage,
  skipStage,
  sortedStage,
  takeWhileStage,
} from "./operations.ts";
import { Pipeline } from "./pipeline.ts";
import {
  arrayOrigin,
  concatOrigin,
  ElementBuffer,
  emptyOrigin,
  foreignOrigin,
  generatedOrigin,
  iteratedOrigin,
  rangeOrigin,
} from "./sources.ts";
import { ReferencePipeline, type Stream } from "./Stream.ts";
import { collectAll, firstElement, foldAll, matchesAll, matchesAny, reduceAll } from "./terminals.ts";

export interface LongStream extends BaseStream<Long, LongStream> {
  count(): long;
  iterator(): PrimitiveIteratorOfLong;
  spliterator(): SpliteratorOfLong;
}
export abstract class LongStream extends JavaInterface {
  static builder(): LongStreamBuilder {
    return new Builder();
  }

  static empty(): LongStream {
    return new LongPipeline(emptyOrigin());
  }

  static of(...values: long[]): LongStream {
    return new LongPipeline(arrayOrigin(values));
  }

  static of_longArray(values: BigInt64Array): LongStream {
    return new LongPipeline(arrayOrigin(values));
  }

  static iterate(seed: long, next: LongUnaryOperatorLike): LongStream {
    return new LongPipeline(iteratedOrigin(seed, null, callable(next, "applyAsLong"), NONNULL));
  }

  static iterate_long_LongPredicate_LongUnaryOperator(
    seed: long,
    hasNext: LongPredicateLike,
    next: LongUnaryOperatorLike,
  ): LongStream {
    return new LongPipeline(iteratedOrigin(seed, callable(hasNext, "test"), callable(next, "applyAsLong"), NONNULL));
  }

  static generate(supplier: LongSupplierLike): LongStream {
    return new LongPipeline(generatedOrigin(callable(supplier, "getAsLong")));
  }

  static range(start: long, end: long): LongStream {
    return new LongPipeline(rangeOrigin(start, end));
  }

  static rangeClosed(start: long, last: long): LongStream {
    return new LongPipeline(rangeOrigin(start, last + 1n));
  }

  static concat(first: LongStream, second: LongStream): LongStream {
    return new LongPipeline(concatOrigin(first, second, longPipeline));
  }

  map(mapper: LongUnaryOperatorLike): LongStream {
    return new LongPipeline(longPipeline(this), mapStage(callable(mapper, "applyAsLong")));
  }

  mapToObj<U>(mapper: LongFunctionLike<U>): Stream<U> {
    return new ReferencePipeline<U>(longPipeline(this), mapStage(callable(mapper, "apply")));
  }

  mapToInt(mapper: LongToIntFunctionLike): IntStream {
    return new IntPipeline(longPipeline(this), mapStage(callable(mapper, "applyAsInt")));
  }

  mapToDouble(mapper: LongToDoubleFunctionLike): DoubleStream {
    return new DoublePipeline(longPipeline(this), mapStage(callable(mapper, "applyAsDouble")));
  }

  asDoubleStream(): DoubleStream {
    return new DoublePipeline(longPipeline(this), mapStage(Number, DISTINCT));
  }

  boxed(): Stream<Long> {
    return new ReferencePipeline(
      longPipeline(this),
      mapStage((value: long) => Long.valueOf(value), 0),
    );
  }

  flatMap(mapper: LongFunctionLike<LongStream | null>): LongStream {
    return new LongPipeline(longPipeline(this), flatMapStage(callable(mapper, "apply"), longPipeline));
  }

  mapMulti(mapper: LongStreamLongMapMultiConsumerLike): LongStream {
    return new LongPipeline(longPipeline(this), mapMultiStage(callable(mapper, "accept"), LongConsumer.lambda));
  }

  distinct(): LongStream {
    return new LongPipeline(longPipeline(this), distinctNumbersStage<long>());
  }

  sorted(): LongStream {
    return new LongPipeline(
      longPipeline(this),
      sortedStage((values: long[]) => new BigInt64Array(values).sort(), true),
    );
  }

  filter(predicate: LongPredicateLike): LongStream {
    return new LongPipeline(longPipeline(this), filterStage(callable(predicate, "test")));
  }

  peek(action: LongConsumerLike): LongStream {
    return new LongPipeline(longPipeline(this), peekStage(callable(action, "accept")));
  }

  limit(maxSize: long): LongStream {
    return new LongPipeline(longPipeline(this), limitStage(maxSize));
  }

  skip(count: long): LongStream {
    return count === 0n ? this : new LongPipeline(longPipeline(this), skipStage(count));
  }

  takeWhile(predicate: LongPredicateLike): LongStream {
    return new LongPipeline(longPipeline(this), takeWhileStage(callable(predicate, "test")));
  }

  dropWhile(predicate: LongPredicateLike): LongStream {
    return new LongPipeline(longPipeline(this), dropWhileStage(callable(predicate, "test")));
  }

  forEach(action: LongConsumerLike): void {
    longPipeline(this).run(callable(action, "accept"));
  }

  forEach$(action: LongConsumerLike): Steps<void> {
    return longPipeline(this).run$(LongConsumer.lambda(nonNull(action)));
  }

  forEachOrdered(action: LongConsumerLike): void {
    this.forEach(action);
  }

  forEachOrdered$(action: LongConsumerLike): Steps<void> {
    return this.forEach$(action);
  }

  anyMatch(predicate: LongPredicateLike): boolean {
    return matchesAny(longPipeline(this), callable(predicate, "test"));
  }

  allMatch(predicate: LongPredicateLike): boolean {
    return matchesAll(longPipeline(this), callable(predicate, "test"));
  }

  noneMatch(predicate: LongPredicateLike): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): OptionalLong {
    return optional(firstElement(longPipeline(this)));
  }

  findAny(): OptionalLong {
    return this.findFirst();
  }

  toArray(): BigInt64Array {
    return new BigInt64Array(longPipeline(this).elements());
  }

  reduce(operator: LongBinaryOperatorLike): OptionalLong {
    return optional(reduceAll(longPipeline(this), callable(operator, "applyAsLong")));
  }

  reduce_long_LongBinaryOperator(identity: long, operator: LongBinaryOperatorLike): long {
    return foldAll(longPipeline(this), identity, callable(operator, "applyAsLong"));
  }

  collect<R>(supplier: SupplierLike<R>, accumulator: ObjLongConsumerLike<R>, combiner: BiConsumerLike<R, R>): R {
    return collectAll(longPipeline(this), supplier, callable(accumulator, "accept"), combiner);
  }

  sum(): long {
    return foldAll(longPipeline(this), 0n, (sum, value) => BigInt.asIntN(64, sum + value));
  }

  min(): OptionalLong {
    return this.reduce((a, b) => (a < b ? a : b));
  }

  max(): OptionalLong {
    return this.reduce((a, b) => (a > b ? a : b));
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() === 0n ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
  }

  summaryStatistics(): LongSummaryStatistics {
    const statistics = new LongSummaryStatistics();
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }

  /** A terminal operation, like `iterator`. */
  *[Symbol.iterator](): Iterator<long> {
    for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.nextLong();
  }
}
defineInterface(LongStream, "java.util.stream.LongStream", { extends: [BaseStream] });

export interface LongPipeline extends Omit<LongStream, keyof Pipeline<long> | "iterator" | "spliterator"> {}
export class LongPipeline extends Pipeline<long> {
  iterator(): PrimitiveIteratorOfLong {
    return new LongCursorIterator(this.cursor());
  }

  spliterator(): SpliteratorOfLong {
    return new LongCursorSpliterator(this.cursor());
  }
}
defineClass(LongPipeline, "java.util.stream.LongPipeline", { implements: [LongStream] });

export function longPipeline(stream: LongStream): Pipeline<long> {
  return stream instanceof LongPipeline
    ? stream
    : new LongPipeline(foreignOrigin(stream, longCursor(stream.spliterator())));
}

function optional(value: long | undefined): OptionalLong {
  return value === undefined ? OptionalLong.empty() : OptionalLong.of(value);
}

export interface LongStreamBuilder extends LongConsumer {
  build(): LongStream;
}
export abstract class LongStreamBuilder extends JavaInterface {
  add(value: long): LongStreamBuilder {
    this.accept(value);
    return this;
  }
}
defineInterface(LongStreamBuilder, "java.util.stream.LongStream$Builder", { extends: [LongConsumer] });

interface Builder extends LongStreamBuilder {}
class Builder extends ElementBuffer<long> {
  build(): LongStream {
    return new LongPipeline(this.finish());
  }
}
defineClass(Builder, "java.util.stream.Streams$LongStreamBuilderImpl", { implements: [LongStreamBuilder] });

export type LongStreamLongMapMultiConsumerLike =
  LongStreamLongMapMultiConsumer | ((value: long, consumer: LongConsumer) => void);

export interface LongStreamLongMapMultiConsumer extends JavaObject {
  accept(value: long, consumer: LongConsumer): void;
}
export abstract class LongStreamLongMapMultiConsumer extends JavaInterface {
  static lambda(accept: LongStreamLongMapMultiConsumerLike): LongStreamLongMapMultiConsumer {
    return typeof accept === "function" ? lambda(LongStreamLongMapMultiConsumer, "accept", accept) : accept;
  }
}
defineInterface(LongStreamLongMapMultiConsumer, "java.util.stream.LongStream$LongMapMultiConsumer");
