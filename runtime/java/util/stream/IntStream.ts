import { defineClass, defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Integer } from "../../lang/Integer.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { NONNULL, ORDERED } from "../characteristics.ts";
import { iterableCursor } from "../cursors.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import { callable } from "../function/callable.ts";
import type { IntBinaryOperatorLike } from "../function/IntBinaryOperator.ts";
import { IntConsumer, type IntConsumerLike } from "../function/IntConsumer.ts";
import type { IntFunctionLike } from "../function/IntFunction.ts";
import type { IntPredicateLike } from "../function/IntPredicate.ts";
import type { IntSupplierLike } from "../function/IntSupplier.ts";
import type { IntToDoubleFunctionLike } from "../function/IntToDoubleFunction.ts";
import type { IntToLongFunctionLike } from "../function/IntToLongFunction.ts";
import type { IntUnaryOperatorLike } from "../function/IntUnaryOperator.ts";
import type { ObjIntConsumerLike } from "../function/ObjIntConsumer.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import { IntSummaryStatistics } from "../IntSummaryStatistics.ts";
import { OptionalDouble } from "../OptionalDouble.ts";
import { OptionalInt } from "../OptionalInt.ts";
import { intCursor, IntCursorSpliterator, type SpliteratorOfInt } from "../primitive-spliterators.ts";
import { IntCursorIterator, type PrimitiveIteratorOfInt } from "../PrimitiveIterator.ts";
import { BaseStream } from "./BaseStream.ts";
import { DoublePipeline, type DoubleStream } from "./DoubleStream.ts";
import { LongPipeline, type LongStream } from "./LongStream.ts";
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
import { originOf, Pipeline } from "./pipeline.ts";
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

export interface IntStream extends BaseStream<Integer, IntStream> {
  count(): long;
  iterator(): PrimitiveIteratorOfInt;
  spliterator(): SpliteratorOfInt;
}
export abstract class IntStream extends JavaInterface {
  static builder(): IntStreamBuilder {
    return new Builder();
  }

  static empty(): IntStream {
    return new IntPipeline(emptyOrigin());
  }

  static of(...values: int[]): IntStream {
    return new IntPipeline(arrayOrigin(values));
  }

  static of_intArray(values: Int32Array): IntStream {
    return new IntPipeline(arrayOrigin(values));
  }

  static iterate(seed: int, next: IntUnaryOperatorLike): IntStream {
    return new IntPipeline(iteratedOrigin(seed, null, callable(next, "applyAsInt"), NONNULL));
  }

  static iterate_int_IntPredicate_IntUnaryOperator(
    seed: int,
    hasNext: IntPredicateLike,
    next: IntUnaryOperatorLike,
  ): IntStream {
    return new IntPipeline(iteratedOrigin(seed, callable(hasNext, "test"), callable(next, "applyAsInt"), NONNULL));
  }

  static generate(supplier: IntSupplierLike): IntStream {
    return new IntPipeline(generatedOrigin(callable(supplier, "getAsInt")));
  }

  static range(start: int, end: int): IntStream {
    return new IntPipeline(rangeOrigin(start, end));
  }

  static rangeClosed(start: int, last: int): IntStream {
    return new IntPipeline(rangeOrigin(start, last + 1));
  }

  static concat(first: IntStream, second: IntStream): IntStream {
    return new IntPipeline(concatOrigin(first, second, intPipeline));
  }

  map(mapper: IntUnaryOperatorLike): IntStream {
    return new IntPipeline(intPipeline(this), mapStage(callable(mapper, "applyAsInt")));
  }

  mapToObj<U>(mapper: IntFunctionLike<U>): Stream<U> {
    return new ReferencePipeline<U>(intPipeline(this), mapStage(callable(mapper, "apply")));
  }

  mapToLong(mapper: IntToLongFunctionLike): LongStream {
    return new LongPipeline(intPipeline(this), mapStage(callable(mapper, "applyAsLong")));
  }

  mapToDouble(mapper: IntToDoubleFunctionLike): DoubleStream {
    return new DoublePipeline(intPipeline(this), mapStage(callable(mapper, "applyAsDouble")));
  }

  asLongStream(): LongStream {
    return new LongPipeline(intPipeline(this), mapStage(BigInt, 0));
  }

  asDoubleStream(): DoubleStream {
    return new DoublePipeline(intPipeline(this), mapStage(Number, 0));
  }

  boxed(): Stream<Integer> {
    return new ReferencePipeline(
      intPipeline(this),
      mapStage((value: int) => Integer.valueOf(value), 0),
    );
  }

  flatMap(mapper: IntFunctionLike<IntStream | null>): IntStream {
    return new IntPipeline(intPipeline(this), flatMapStage(callable(mapper, "apply"), intPipeline));
  }

  mapMulti(mapper: IntStreamIntMapMultiConsumerLike): IntStream {
    return new IntPipeline(intPipeline(this), mapMultiStage(callable(mapper, "accept"), IntConsumer.lambda));
  }

  distinct(): IntStream {
    return new IntPipeline(intPipeline(this), distinctNumbersStage<int>());
  }

  sorted(): IntStream {
    return new IntPipeline(
      intPipeline(this),
      sortedStage((values: int[]) => new Int32Array(values).sort(), true),
    );
  }

  filter(predicate: IntPredicateLike): IntStream {
    return new IntPipeline(intPipeline(this), filterStage(callable(predicate, "test")));
  }

  peek(action: IntConsumerLike): IntStream {
    return new IntPipeline(intPipeline(this), peekStage(callable(action, "accept")));
  }

  limit(maxSize: long): IntStream {
    return new IntPipeline(intPipeline(this), limitStage(maxSize));
  }

  skip(count: long): IntStream {
    return count === 0n ? this : new IntPipeline(intPipeline(this), skipStage(count));
  }

  takeWhile(predicate: IntPredicateLike): IntStream {
    return new IntPipeline(intPipeline(this), takeWhileStage(callable(predicate, "test")));
  }

  dropWhile(predicate: IntPredicateLike): IntStream {
    return new IntPipeline(intPipeline(this), dropWhileStage(callable(predicate, "test")));
  }

  forEach(action: IntConsumerLike): void {
    intPipeline(this).run(callable(action, "accept"));
  }

  forEach$(action: IntConsumerLike): Steps<void> {
    return intPipeline(this).run$(IntConsumer.lambda(nonNull(action)));
  }

  forEachOrdered(action: IntConsumerLike): void {
    this.forEach(action);
  }

  forEachOrdered$(action: IntConsumerLike): Steps<void> {
    return this.forEach$(action);
  }

  anyMatch(predicate: IntPredicateLike): boolean {
    return matchesAny(intPipeline(this), callable(predicate, "test"));
  }

  allMatch(predicate: IntPredicateLike): boolean {
    return matchesAll(intPipeline(this), callable(predicate, "test"));
  }

  noneMatch(predicate: IntPredicateLike): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): OptionalInt {
    return optional(firstElement(intPipeline(this)));
  }

  findAny(): OptionalInt {
    return this.findFirst();
  }

  toArray(): Int32Array {
    return new Int32Array(intPipeline(this).elements());
  }

  reduce(operator: IntBinaryOperatorLike): OptionalInt {
    return optional(reduceAll(intPipeline(this), callable(operator, "applyAsInt")));
  }

  reduce_int_IntBinaryOperator(identity: int, operator: IntBinaryOperatorLike): int {
    return foldAll(intPipeline(this), identity, callable(operator, "applyAsInt"));
  }

  collect<R>(supplier: SupplierLike<R>, accumulator: ObjIntConsumerLike<R>, combiner: BiConsumerLike<R, R>): R {
    return collectAll(intPipeline(this), supplier, callable(accumulator, "accept"), combiner);
  }

  sum(): int {
    return foldAll(intPipeline(this), 0, (sum, value) => (sum + value) | 0);
  }

  min(): OptionalInt {
    return this.reduce(Math.min);
  }

  max(): OptionalInt {
    return this.reduce(Math.max);
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() === 0n ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
  }

  summaryStatistics(): IntSummaryStatistics {
    const statistics = new IntSummaryStatistics();
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }

  /** A terminal operation, like `iterator`. */
  *[Symbol.iterator](): Iterator<int> {
    for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.nextInt();
  }
}
defineInterface(IntStream, "java.util.stream.IntStream", { extends: [BaseStream] });

export interface IntPipeline extends Omit<IntStream, keyof Pipeline<int> | "iterator" | "spliterator"> {}
export class IntPipeline extends Pipeline<int> {
  iterator(): PrimitiveIteratorOfInt {
    return new IntCursorIterator(this.cursor());
  }

  spliterator(): SpliteratorOfInt {
    return new IntCursorSpliterator(this.cursor());
  }
}
defineClass(IntPipeline, "java.util.stream.IntPipeline", { implements: [IntStream] });

export function intPipeline(stream: IntStream): Pipeline<int> {
  return stream instanceof IntPipeline
    ? stream
    : new IntPipeline(foreignOrigin(stream, intCursor(stream.spliterator())));
}

function optional(value: int | undefined): OptionalInt {
  return value === undefined ? OptionalInt.empty() : OptionalInt.of(value);
}

export interface IntStreamBuilder extends IntConsumer {
  build(): IntStream;
}
export abstract class IntStreamBuilder extends JavaInterface {
  add(value: int): IntStreamBuilder {
    this.accept(value);
    return this;
  }
}
defineInterface(IntStreamBuilder, "java.util.stream.IntStream$Builder", { extends: [IntConsumer] });

interface Builder extends IntStreamBuilder {}
class Builder extends ElementBuffer<int> {
  build(): IntStream {
    return new IntPipeline(this.finish());
  }
}
defineClass(Builder, "java.util.stream.Streams$IntStreamBuilderImpl", { implements: [IntStreamBuilder] });

export type IntStreamIntMapMultiConsumerLike =
  IntStreamIntMapMultiConsumer | ((value: int, consumer: IntConsumer) => void);

export interface IntStreamIntMapMultiConsumer extends JavaObject {
  accept(value: int, consumer: IntConsumer): void;
}
export abstract class IntStreamIntMapMultiConsumer extends JavaInterface {
  static lambda(accept: IntStreamIntMapMultiConsumerLike): IntStreamIntMapMultiConsumer {
    return typeof accept === "function" ? lambda(IntStreamIntMapMultiConsumer, "accept", accept) : accept;
  }
}
defineInterface(IntStreamIntMapMultiConsumer, "java.util.stream.IntStream$IntMapMultiConsumer");

/** A stream that takes each value when it is needed, as from a generator. */
export function lazyIntStream(values: Iterable<int>, characteristics: int = ORDERED): IntStream {
  return new IntPipeline(originOf(iterableCursor(values, characteristics)));
}
