import { defineClass, defineInterface, JavaInterface } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { NONNULL, ORDERED } from "../characteristics.ts";
import type { ComparatorLike } from "../Comparator.ts";
import { CursorIterator, cursorOf, ForeignCursor, iterableCursor } from "../cursors.ts";
import { storeInArray } from "../elements.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import type { BiFunctionLike } from "../function/BiFunction.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.ts";
import { callable } from "../function/callable.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import { DoubleConsumer } from "../function/DoubleConsumer.ts";
import type { JavaFunctionLike } from "../function/Function.ts";
import { IntConsumer } from "../function/IntConsumer.ts";
import type { IntFunctionLike } from "../function/IntFunction.ts";
import { LongConsumer } from "../function/LongConsumer.ts";
import type { PredicateLike } from "../function/Predicate.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import type { ToDoubleFunctionLike } from "../function/ToDoubleFunction.ts";
import type { ToIntFunctionLike } from "../function/ToIntFunction.ts";
import type { ToLongFunctionLike } from "../function/ToLongFunction.ts";
import type { UnaryOperatorLike } from "../function/UnaryOperator.ts";
import { immutableListWithNulls } from "../immutable-list.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { List } from "../List.ts";
import { Optional } from "../Optional.ts";
import { compareNaturally } from "../ordering.ts";
import type { Spliterator } from "../Spliterator.ts";
import { BaseStream } from "./BaseStream.ts";
import type { Collector } from "./Collector.ts";
import { doublePipeline, DoublePipeline, type DoubleStream } from "./DoubleStream.ts";
import type { Gatherer } from "./Gatherer.ts";
import { intPipeline, IntPipeline, type IntStream } from "./IntStream.ts";
import { LongPipeline, longPipeline, type LongStream } from "./LongStream.ts";
import {
  distinctStage,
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
} from "./sources.ts";
import { collectAll, collectWith, firstElement, foldAll, matchesAll, matchesAny, reduceAll } from "./terminals.ts";

export interface Stream<T> extends BaseStream<T, Stream<T>> {
  count(): long;
}
/** The operations are default methods, so the pipeline and streams written in Java share them. */
export abstract class Stream<T> extends JavaInterface {
  static builder<T>(): StreamBuilder<T> {
    return new Builder<T>();
  }

  static empty<T>(): Stream<T> {
    return new ReferencePipeline<T>(emptyOrigin());
  }

  static of<T>(...elements: T[]): Stream<T> {
    return new ReferencePipeline<T>(arrayOrigin(elements));
  }

  static of_ObjectArray<T>(elements: T[]): Stream<T> {
    return new ReferencePipeline<T>(arrayOrigin(elements));
  }

  static ofNullable<T>(element: T | null): Stream<T> {
    return element === null ? Stream.empty() : Stream.of(element);
  }

  static iterate<T>(seed: T, next: UnaryOperatorLike<T>): Stream<T> {
    return new ReferencePipeline<T>(iteratedOrigin(seed, null, callable(next, "apply"), 0));
  }

  static iterate_Object_Predicate_UnaryOperator<T>(
    seed: T,
    hasNext: PredicateLike<T>,
    next: UnaryOperatorLike<T>,
  ): Stream<T> {
    return new ReferencePipeline<T>(iteratedOrigin(seed, callable(hasNext, "test"), callable(next, "apply"), 0));
  }

  static generate<T>(supplier: SupplierLike<T>): Stream<T> {
    return new ReferencePipeline<T>(generatedOrigin(callable(supplier, "get")));
  }

  static concat<T>(first: Stream<T>, second: Stream<T>): Stream<T> {
    return new ReferencePipeline<T>(concatOrigin(first, second, referencePipeline));
  }

  map<R>(mapper: JavaFunctionLike<T, R>): Stream<R> {
    return new ReferencePipeline<R>(referencePipeline(this), mapStage(callable(mapper, "apply")));
  }

  mapToInt(mapper: ToIntFunctionLike<T>): IntStream {
    return new IntPipeline(referencePipeline(this), mapStage(callable(mapper, "applyAsInt")));
  }

  mapToLong(mapper: ToLongFunctionLike<T>): LongStream {
    return new LongPipeline(referencePipeline(this), mapStage(callable(mapper, "applyAsLong")));
  }

  mapToDouble(mapper: ToDoubleFunctionLike<T>): DoubleStream {
    return new DoublePipeline(referencePipeline(this), mapStage(callable(mapper, "applyAsDouble")));
  }

  flatMap<R>(mapper: JavaFunctionLike<T, Stream<R> | null>): Stream<R> {
    return new ReferencePipeline<R>(
      referencePipeline(this),
      flatMapStage(callable(mapper, "apply"), referencePipeline<R>),
    );
  }

  flatMapToInt(mapper: JavaFunctionLike<T, IntStream | null>): IntStream {
    return new IntPipeline(referencePipeline(this), flatMapStage(callable(mapper, "apply"), intPipeline));
  }

  flatMapToLong(mapper: JavaFunctionLike<T, LongStream | null>): LongStream {
    return new LongPipeline(referencePipeline(this), flatMapStage(callable(mapper, "apply"), longPipeline));
  }

  flatMapToDouble(mapper: JavaFunctionLike<T, DoubleStream | null>): DoubleStream {
    return new DoublePipeline(referencePipeline(this), flatMapStage(callable(mapper, "apply"), doublePipeline));
  }

  mapMulti<R>(mapper: BiConsumerLike<T, Consumer<R>>): Stream<R> {
    return new ReferencePipeline<R>(
      referencePipeline(this),
      mapMultiStage(callable(mapper, "accept"), Consumer.lambda<R>),
    );
  }

  mapMultiToInt(mapper: BiConsumerLike<T, IntConsumer>): IntStream {
    return new IntPipeline(referencePipeline(this), mapMultiStage(callable(mapper, "accept"), IntConsumer.lambda));
  }

  mapMultiToLong(mapper: BiConsumerLike<T, LongConsumer>): LongStream {
    return new LongPipeline(referencePipeline(this), mapMultiStage(callable(mapper, "accept"), LongConsumer.lambda));
  }

  mapMultiToDouble(mapper: BiConsumerLike<T, DoubleConsumer>): DoubleStream {
    return new DoublePipeline(
      referencePipeline(this),
      mapMultiStage(callable(mapper, "accept"), DoubleConsumer.lambda),
    );
  }

  gather<R>(gatherer: Gatherer<T, unknown, R>): Stream<R> {
    const pipeline = referencePipeline(this);
    const earlier = pipeline.operation?.gatherer as Gatherer<unknown, unknown, T> | undefined;
    if (earlier === undefined) return new ReferencePipeline<R>(pipeline, gatherer.$operation());
    return new ReferencePipeline<R>(pipeline.retract(), earlier.andThen(gatherer).$operation());
  }

  distinct(): Stream<T> {
    return new ReferencePipeline<T>(referencePipeline(this), distinctStage());
  }

  sorted(): Stream<T> {
    return new ReferencePipeline<T>(
      referencePipeline(this),
      sortedStage((elements) => elements.sort(compareNaturally), true),
    );
  }

  sorted_Comparator(comparator: ComparatorLike<T>): Stream<T> {
    const compare = callable(comparator, "compare");
    return new ReferencePipeline<T>(
      referencePipeline(this),
      sortedStage((elements) => elements.sort(compare), false),
    );
  }

  filter(predicate: PredicateLike<T>): Stream<T> {
    return new ReferencePipeline<T>(referencePipeline(this), filterStage(callable(predicate, "test")));
  }

  peek(action: ConsumerLike<T>): Stream<T> {
    return new ReferencePipeline<T>(referencePipeline(this), peekStage(callable(action, "accept")));
  }

  limit(maxSize: long): Stream<T> {
    return new ReferencePipeline<T>(referencePipeline(this), limitStage(maxSize));
  }

  skip(count: long): Stream<T> {
    return count === 0n ? this : new ReferencePipeline<T>(referencePipeline(this), skipStage(count));
  }

  takeWhile(predicate: PredicateLike<T>): Stream<T> {
    return new ReferencePipeline<T>(referencePipeline(this), takeWhileStage(callable(predicate, "test")));
  }

  dropWhile(predicate: PredicateLike<T>): Stream<T> {
    return new ReferencePipeline<T>(referencePipeline(this), dropWhileStage(callable(predicate, "test")));
  }

  forEach(action: ConsumerLike<T>): void {
    referencePipeline(this).run(callable(action, "accept"));
  }

  forEach$(action: ConsumerLike<T>): Steps<void> {
    return referencePipeline(this).run$(Consumer.lambda(nonNull(action)));
  }

  forEachOrdered(action: ConsumerLike<T>): void {
    this.forEach(action);
  }

  forEachOrdered$(action: ConsumerLike<T>): Steps<void> {
    return this.forEach$(action);
  }

  anyMatch(predicate: PredicateLike<T>): boolean {
    return matchesAny(referencePipeline(this), callable(predicate, "test"));
  }

  allMatch(predicate: PredicateLike<T>): boolean {
    return matchesAll(referencePipeline(this), callable(predicate, "test"));
  }

  noneMatch(predicate: PredicateLike<T>): boolean {
    return !this.anyMatch(predicate);
  }

  findFirst(): Optional<T> {
    return optional(firstElement(referencePipeline(this)));
  }

  findAny(): Optional<T> {
    return this.findFirst();
  }

  toArray(): unknown[] {
    return referencePipeline(this).elements();
  }

  toArray_IntFunction<A>(generator: IntFunctionLike<A[]>): A[] {
    const elements = this.toArray() as A[];
    const array = callable(generator, "apply")(elements.length);
    if (array.length !== elements.length) {
      throw new IllegalStateException(`Begin size ${elements.length} is not equal to fixed size ${array.length}`);
    }
    return storeInArray(elements, array);
  }

  toList(): List<T> {
    return immutableListWithNulls(this.toArray() as T[]);
  }

  reduce(accumulator: BinaryOperatorLike<T>): Optional<T> {
    return optional(reduceAll(referencePipeline(this), callable(accumulator, "apply")));
  }

  reduce_Object_BinaryOperator(identity: T, accumulator: BinaryOperatorLike<T>): T {
    return foldAll(referencePipeline(this), identity, callable(accumulator, "apply"));
  }

  reduce_Object_BiFunction_BinaryOperator<U>(
    identity: U,
    accumulator: BiFunctionLike<U, T, U>,
    combiner: BinaryOperatorLike<U>,
  ): U {
    nonNull(combiner);
    return foldAll(referencePipeline(this), identity, callable(accumulator, "apply"));
  }

  collect<R, A>(collector: Collector<T, A, R>): R {
    return collectWith(referencePipeline(this), collector);
  }

  collect_Supplier_BiConsumer_BiConsumer<R>(
    supplier: SupplierLike<R>,
    accumulator: BiConsumerLike<R, T>,
    combiner: BiConsumerLike<R, R>,
  ): R {
    return collectAll(referencePipeline(this), supplier, callable(accumulator, "accept"), combiner);
  }

  min(comparator: ComparatorLike<T>): Optional<T> {
    return this.reduce(BinaryOperator.minBy(comparator));
  }

  max(comparator: ComparatorLike<T>): Optional<T> {
    return this.reduce(BinaryOperator.maxBy(comparator));
  }

  /** A terminal operation, like `iterator`. */
  *[Symbol.iterator](): Iterator<T> {
    for (const iterator = this.iterator(); iterator.hasNext();) yield iterator.next();
  }
}
defineInterface(Stream, "java.util.stream.Stream", { extends: [BaseStream] });

export interface ReferencePipeline<T> extends Omit<Stream<T>, keyof Pipeline<T> | "iterator" | "spliterator"> {}
export class ReferencePipeline<T> extends Pipeline<T> {
  iterator(): JavaIterator<T> {
    return new CursorIterator(this.cursor());
  }

  spliterator(): Spliterator<T> {
    const cursor = this.cursor();
    return cursor instanceof ForeignCursor ? cursor.source : cursor;
  }
}
defineClass(ReferencePipeline, "java.util.stream.ReferencePipeline", { implements: [Stream] });

function referencePipeline<T>(stream: Stream<T>): Pipeline<T> {
  if (stream instanceof ReferencePipeline) return stream;
  return new ReferencePipeline<T>(foreignOrigin(stream, cursorOf(stream.spliterator())));
}

export function spliteratorStream<T>(spliterator: Spliterator<T>, isParallel = false): Stream<T> {
  return new ReferencePipeline<T>(originOf(cursorOf(spliterator), isParallel));
}

/** A stream that takes each element when it is needed, as from a generator. */
export function lazyStream<T>(elements: Iterable<T>, characteristics: int = ORDERED | NONNULL): Stream<T> {
  return spliteratorStream(iterableCursor(elements, characteristics));
}

function optional<T>(value: T | undefined): Optional<T> {
  return value === undefined ? Optional.empty() : Optional.of(value);
}

export interface StreamBuilder<T> extends Consumer<T> {
  build(): Stream<T>;
}
export abstract class StreamBuilder<T> extends JavaInterface {
  add(element: T): StreamBuilder<T> {
    this.accept(element);
    return this;
  }
}
defineInterface(StreamBuilder, "java.util.stream.Stream$Builder", { extends: [Consumer] });

interface Builder<T> extends StreamBuilder<T> {}
class Builder<T> extends ElementBuffer<T> {
  build(): Stream<T> {
    return new ReferencePipeline<T>(this.finish());
  }
}
defineClass(Builder, "java.util.stream.Streams$StreamBuilderImpl", { implements: [StreamBuilder] });
