import { defineClass, defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { double, long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Double } from "../../lang/Double.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { NONNULL } from "../characteristics.ts";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import { callable } from "../function/callable.ts";
import type { DoubleBinaryOperatorLike } from "../function/DoubleBinaryOperator.ts";
import { DoubleConsumer, type DoubleConsumerLike } from "../function/DoubleConsumer.ts";
import type { DoubleFunctionLike } from "../function/DoubleFunction.ts";
import type { DoublePredicateLike } from "../function/DoublePredicate.ts";
import type { DoubleSupplierLike } from "../function/DoubleSupplier.ts";
import type { DoubleToIntFunctionLike } from "../function/DoubleToIntFunction.ts";
import type { DoubleToLongFunctionLike } from "../function/DoubleToLongFunction.ts";
import type { DoubleUnaryOperatorLike } from "../function/DoubleUnaryOperator.ts";
import type { ObjDoubleConsumerLike } from "../function/ObjDoubleConsumer.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import { OptionalDouble } from "../OptionalDouble.ts";
import { doubleCursor, DoubleCursorSpliterator, type SpliteratorOfDouble } from "../primitive-spliterators.ts";
import { DoubleCursorIterator, type PrimitiveIteratorOfDouble } from "../PrimitiveIterator.ts";
import { BaseStream } from "./BaseStream.ts";
import { IntPipeline, type IntStream } from "./IntStream.ts";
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
import { Pipeline } from "./pipeline.ts";
import {
  arrayOrigin,
  concatOrigin,
  ElementBuffer,
  emptyOrigin,
  foreignOrigin,
  generatedOrigin,
  iteratedOrigin,
} from "./sources.ts";
import { ReferencePipeline, type Stream } from "./Stream.ts";
import { collectAll, firstElement, foldAll, matchesAll, matchesAny, reduceAll } from "./terminals.ts";

export interface DoubleStream extends BaseStream<Double, DoubleStream> {
  count(): long;
  iterator(): PrimitiveIteratorOfDouble;
  spliterator(): SpliteratorOfDouble;
}
export abstract class DoubleStream extends JavaInterface {
  static builder(): DoubleStreamBuilder {
    return new Builder();
  }

  static empty(): DoubleStream {
    return new DoublePipeline(emptyOrigin());
  }

  static of(...values: double[]): DoubleStream {
    return new DoublePipeline(arrayOrigin(values));
  }

  static of_doubleArray(values: Float64Array): DoubleStream {
    return new DoublePipeline(arrayOrigin(values));
  }

  static iterate(seed: double, next: DoubleUnaryOperatorLike): DoubleStream {
    return new DoublePipeline(iteratedOrigin(seed, null, callable(next, "applyAsDouble"), NONNULL));
  }

  static iterate_double_DoublePredicate_DoubleUnaryOperator(
    seed: double,
    hasNext: DoublePredicateLike,
    next: DoubleUnaryOperatorLike,
  ): DoubleStream {
    return new DoublePipeline(
      iteratedOrigin(seed, callable(hasNext, "test"), callable(next, "applyAsDouble"), NONNULL),
    );
  }

  static generate(supplier: DoubleSupplierLike): DoubleStream {
    return new DoublePipeline(generatedOrigin(callable(supplier, "getAsDouble")));
  }

  static concat(first: DoubleStream, second: DoubleStream): DoubleStream {
    return new DoublePipeline(concatOrigin(first, second, doublePipeline));
  }

  map(mapper: DoubleUnaryOperatorLike): DoubleStream {
    return new DoublePipeline(doublePipeline(this), mapStage(callable(mapper, "applyAsDouble")));
  }

  mapToObj<U>(mapper: DoubleFunctionLike<U>): Stream<U> {
    return new ReferencePipeline<U>(doublePipeline(this), mapStage(callable(mapper, "apply")));
  }

  mapToInt(mapper: DoubleToIntFunctionLike): IntStream {
    return new IntPipeline(doublePipeline(this), mapStage(callable(mapper, "applyAsInt")));
  }

  mapToLong(mapper: DoubleToLongFunctionLike): LongStream {
    return new LongPipeline(doublePipeline(this), mapStage(callable(mapper, "applyAsLong")));
  }

  boxed(): Stream<Double> {
    return new ReferencePipeline(
      doublePipeline(this),
      mapStage((value: double) => Double.valueOf(value), 0),
    );
  }

  flatMap(mapper: DoubleFunctionLike<DoubleStream | null>): DoubleStream {
    return new DoublePipeline(doublePipeline(this), flatMapStage(callable(mapper, "apply"), doublePipeline));
  }

  mapMulti(mapper: DoubleStreamDoubleMapMultiConsumerLike): DoubleStream {
    return new DoublePipeline(doublePipeline(this), mapMultiStage(callable(mapper, "accept"), DoubleConsumer.lambda));
  }

  distinct(): DoubleStream {
    return new DoublePipeline(doublePipeline(this), distinctNumbersStage<double>());
  }

  sorted(): DoubleStream {
    return new DoublePipeline(
      doublePipeline(this),
      sortedStage((values: double[]) => new Float64Array(values).sort(), true),
    );
  }

  filter(predicate: DoublePredicateLike): DoubleStream {
    return new DoublePipeline(doublePipeline(this), filterStage(callable(predicate, "test")));
  }

  peek(action: DoubleConsumerLike): DoubleStream {
    return new DoublePipeline(doublePipeline(this), peekStage(callable(action, "accept")));
  }

  limit(maxSize: long): DoubleStream {
    return new DoublePipeline(doublePipeline(this), limitStage(maxSize));
  }

  skip(count: long): DoubleStream {
    return count === 0n ? this : new DoublePipeline(doublePipeline(this), skipStage(count));
  }

  takeWhile(predicate: DoublePredicateLike): DoubleStream {
    return new DoublePipeline(doublePipeline(this), takeWhileStage(callable(predicate, "test")));
  }

  dropWhile(predicate: DoublePredicateLike): DoubleStream {
    return new DoublePipeline(doublePipeline(this), dropWhileStage(callable(predicate, "test")));
  }

  forEach(action: DoubleConsumerLike): void {
    doublePipeline(this).run(callable(action, "accept"));
  }

  forEach$(action: DoubleConsumerLike): Steps<void> {
    return doublePipeline(this).run$(DoubleConsumer.lambda(nonNull(action)));
  }

  forEachOrdered(action: DoubleConsumerLike): void {
    this.forEach(action);
  }

  forEachOrdered$(action: DoubleConsumerLike): Steps<void> {
    return this.forEach$(action);
  }

  anyMatch(predicate: DoublePredicateLike): boolean {
    return matchesAny(doublePipeline(this), callable(predicate, "test"));
  }

  allMatch(predicate: DoublePredicateLike): boolean {
    return matchesAll(doublePipeline(this), callable(predicate, "test"));
  }

  noneMatch(predicate: DoublePredicateLike): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): OptionalDouble {
    return optional(firstElement(doublePipeline(this)));
  }

  findAny(): OptionalDouble {
    return this.findFirst();
  }

  toArray(): Float64Array {
    return new Float64Array(doublePipeline(this).elements());
  }

  reduce(operator: DoubleBinaryOperatorLike): OptionalDouble {
    return optional(reduceAll(doublePipeline(this), callable(operator, "applyAsDouble")));
  }

  reduce_double_DoubleBinaryOperator(identity: double, operator: DoubleBinaryOperatorLike): double {
    return foldAll(doublePipeline(this), identity, callable(operator, "applyAsDouble"));
  }

  collect<R>(supplier: SupplierLike<R>, accumulator: ObjDoubleConsumerLike<R>, combiner: BiConsumerLike<R, R>): R {
    return collectAll(doublePipeline(this), supplier, callable(accumulator, "accept"), combiner);
  }

  sum(): double {
    return this.summaryStatistics().getSum();
  }

  min(): OptionalDouble {
    return this.reduce(Math.min);
  }

  max(): OptionalDouble {
    return this.reduce(Math.max);
  }

  average(): OptionalDouble {
    const statistics = this.summaryStatistics();
    return statistics.getCount() === 0n ? OptionalDouble.empty() : OptionalDouble.of(statistics.getAverage());
  }

  summaryStatistics(): DoubleSummaryStatistics {
    const statistics = new DoubleSummaryStatistics();
    this.forEach((value) => statistics.accept(value));
    return statistics;
  }

  /** A terminal operation, like `iterator`. */
  *[Symbol.iterator](): Iterator<double> {
    for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.nextDouble();
  }
}
defineInterface(DoubleStream, "java.util.stream.DoubleStream", { extends: [BaseStream] });

export interface DoublePipeline extends Omit<DoubleStream, keyof Pipeline<double> | "iterator" | "spliterator"> {}
export class DoublePipeline extends Pipeline<double> {
  iterator(): PrimitiveIteratorOfDouble {
    return new DoubleCursorIterator(this.cursor());
  }

  spliterator(): SpliteratorOfDouble {
    return new DoubleCursorSpliterator(this.cursor());
  }
}
defineClass(DoublePipeline, "java.util.stream.DoublePipeline", { implements: [DoubleStream] });

export function doublePipeline(stream: DoubleStream): Pipeline<double> {
  return stream instanceof DoublePipeline
    ? stream
    : new DoublePipeline(foreignOrigin(stream, doubleCursor(stream.spliterator())));
}

function optional(value: double | undefined): OptionalDouble {
  return value === undefined ? OptionalDouble.empty() : OptionalDouble.of(value);
}

export interface DoubleStreamBuilder extends DoubleConsumer {
  build(): DoubleStream;
}
export abstract class DoubleStreamBuilder extends JavaInterface {
  add(value: double): DoubleStreamBuilder {
    this.accept(value);
    return this;
  }
}
defineInterface(DoubleStreamBuilder, "java.util.stream.DoubleStream$Builder", { extends: [DoubleConsumer] });

interface Builder extends DoubleStreamBuilder {}
class Builder extends ElementBuffer<double> {
  build(): DoubleStream {
    return new DoublePipeline(this.finish());
  }
}
defineClass(Builder, "java.util.stream.Streams$DoubleStreamBuilderImpl", { implements: [DoubleStreamBuilder] });

export type DoubleStreamDoubleMapMultiConsumerLike =
  DoubleStreamDoubleMapMultiConsumer | ((value: double, consumer: DoubleConsumer) => void);

export interface DoubleStreamDoubleMapMultiConsumer extends JavaObject {
  accept(value: double, consumer: DoubleConsumer): void;
}
export abstract class DoubleStreamDoubleMapMultiConsumer extends JavaInterface {
  static lambda(accept: DoubleStreamDoubleMapMultiConsumerLike): DoubleStreamDoubleMapMultiConsumer {
    return typeof accept === "function" ? lambda(DoubleStreamDoubleMapMultiConsumer, "accept", accept) : accept;
  }
}
defineInterface(DoubleStreamDoubleMapMultiConsumer, "java.util.stream.DoubleStream$DoubleMapMultiConsumer");
