import { defineClass } from "../../../core/define.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaBoolean } from "../../lang/Boolean.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { Double } from "../../lang/Double.ts";
import { Integer } from "../../lang/Integer.ts";
import { Long } from "../../lang/Long.ts";
import { JavaObject } from "../../lang/Object.ts";
import { ArrayList } from "../ArrayList.ts";
import type { Collection } from "../Collection.ts";
import type { ComparatorLike } from "../Comparator.ts";
import { ConcurrentHashMap } from "../concurrent/ConcurrentHashMap.ts";
import type { ConcurrentMap } from "../concurrent/ConcurrentMap.ts";
import { DoubleSummaryStatistics } from "../DoubleSummaryStatistics.ts";
import { itself } from "../elements.ts";
import type { BiFunctionLike } from "../function/BiFunction.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.ts";
import { callable } from "../function/callable.ts";
import type { JavaFunctionLike } from "../function/Function.ts";
import type { PredicateLike } from "../function/Predicate.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import type { ToDoubleFunctionLike } from "../function/ToDoubleFunction.ts";
import type { ToIntFunctionLike } from "../function/ToIntFunction.ts";
import type { ToLongFunctionLike } from "../function/ToLongFunction.ts";
import { HashMap } from "../HashMap.ts";
import { HashSet } from "../HashSet.ts";
import { immutableListCopy } from "../immutable-list.ts";
import { immutableMapCopy } from "../immutable-map.ts";
import { immutableSetCopy } from "../immutable-set.ts";
import { IntSummaryStatistics } from "../IntSummaryStatistics.ts";
import type { List } from "../List.ts";
import { LongSummaryStatistics } from "../LongSummaryStatistics.ts";
import type { JavaMap } from "../Map.ts";
import { Optional } from "../Optional.ts";
import type { JavaSet } from "../Set.ts";
import { StringJoiner } from "../StringJoiner.ts";
import { type Collector, CollectorCharacteristics, partsOf, SimpleCollector } from "./Collector.ts";
import { grouping, indexing, partitioning } from "./map-collectors.ts";
import { closingAfter } from "./operations.ts";
import type { Stream } from "./Stream.ts";
import { characteristicsOf } from "./terminals.ts";

type Text = CharSequence | string;
type Traits = readonly CollectorCharacteristics[];

const unordered = (): Traits => [CollectorCharacteristics.UNORDERED];
const concurrent = (): Traits => [CollectorCharacteristics.CONCURRENT, CollectorCharacteristics.UNORDERED];

export class Collectors extends JavaObject {
  private constructor() {
    super();
  }

  static toCollection<T, C extends Collection<T>>(factory: SupplierLike<C>): Collector<T, unknown, C> {
    return adding<T, C, C>(factory, null);
  }

  static toList<T>(): Collector<T, unknown, List<T>> {
    return adding<T, List<T>, List<T>>(() => new ArrayList(), null);
  }

  static toUnmodifiableList<T>(): Collector<T, unknown, List<T>> {
    return adding<T, List<T>, List<T>>(() => new ArrayList(), immutableListCopy);
  }

  static toSet<T>(): Collector<T, unknown, JavaSet<T>> {
    return adding<T, JavaSet<T>, JavaSet<T>>(() => new HashSet(), null, unordered(), addToLarger);
  }

  static toUnmodifiableSet<T>(): Collector<T, unknown, JavaSet<T>> {
    return adding<T, JavaSet<T>, JavaSet<T>>(() => new HashSet(), immutableSetCopy, unordered(), addToLarger);
  }

  static joining(
    delimiter: CharSequence | string = "",
    prefix: CharSequence | string = "",
    suffix: CharSequence | string = "",
  ): Collector<CharSequence | string, unknown, string> {
    return new SimpleCollector<Text, StringJoiner, string>(
      () => new StringJoiner(delimiter, prefix, suffix),
      (joiner, text) => joiner.add(text),
      (left, right) => left.merge(right),
      (joiner) => joiner.toString(),
    );
  }

  static mapping<T, U, A, R>(mapper: JavaFunctionLike<T, U>, downstream: Collector<U, A, R>): Collector<T, unknown, R> {
    const map = callable(mapper, "apply");
    return adapted(downstream, (add) => (container, element: T) => add(container, map(element)));
  }

  static flatMapping<T, U, A, R>(
    mapper: JavaFunctionLike<T, Stream<U> | null>,
    downstream: Collector<U, A, R>,
  ): Collector<T, unknown, R> {
    const map = callable(mapper, "apply");
    return adapted(downstream, (add) => (container, element: T) => {
      const inner = map(element);
      if (inner !== null) closingAfter(inner, () => inner.forEach((each) => add(container, each)));
    });
  }

  static filtering<T, A, R>(predicate: PredicateLike<T>, downstream: Collector<T, A, R>): Collector<T, unknown, R> {
    const test = callable(predicate, "test");
    return adapted(downstream, (add) => (container, element: T) => {
      if (test(element)) add(container, element);
    });
  }

  static collectingAndThen<T, A, R, RR>(
    downstream: Collector<T, A, R>,
    finisher: JavaFunctionLike<R, RR>,
  ): Collector<T, A, RR> {
    const finish = downstream.finisher().andThen(finisher);
    return new SimpleCollector(
      downstream.supplier(),
      downstream.accumulator(),
      downstream.combiner(),
      finish,
      finishingTraits(downstream),
    );
  }

  static counting<T>(): Collector<T, unknown, Long> {
    return folding<T, number, Long>(
      0,
      (count) => count + 1,
      (a, b) => a + b,
      (count) => Long.valueOf(BigInt(count)),
    );
  }

  static minBy<T>(comparator: ComparatorLike<T>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing(BinaryOperator.minBy(comparator));
  }

  static maxBy<T>(comparator: ComparatorLike<T>): Collector<T, unknown, Optional<T>> {
    return Collectors.reducing(BinaryOperator.maxBy(comparator));
  }

  static summingInt<T>(mapper: ToIntFunctionLike<T>): Collector<T, unknown, Integer> {
    return ofInts(mapper, (statistics) => Integer.valueOf(Number(BigInt.asIntN(32, statistics.getSum()))));
  }

  static summingLong<T>(mapper: ToLongFunctionLike<T>): Collector<T, unknown, Long> {
    return ofLongs(mapper, (statistics) => Long.valueOf(statistics.getSum()));
  }

  static summingDouble<T>(mapper: ToDoubleFunctionLike<T>): Collector<T, unknown, Double> {
    return ofDoubles(mapper, (statistics) => Double.valueOf(statistics.getSum()));
  }

  static averagingInt<T>(mapper: ToIntFunctionLike<T>): Collector<T, unknown, Double> {
    return ofInts(mapper, averageOf);
  }

  static averagingLong<T>(mapper: ToLongFunctionLike<T>): Collector<T, unknown, Double> {
    return ofLongs(mapper, averageOf);
  }

  static averagingDouble<T>(mapper: ToDoubleFunctionLike<T>): Collector<T, unknown, Double> {
    return ofDoubles(mapper, averageOf);
  }

  static summarizingInt<T>(mapper: ToIntFunctionLike<T>): Collector<T, unknown, IntSummaryStatistics> {
    return ofInts(mapper, null);
  }

  static summarizingLong<T>(mapper: ToLongFunctionLike<T>): Collector<T, unknown, LongSummaryStatistics> {
    return ofLongs(mapper, null);
  }

  static summarizingDouble<T>(mapper: ToDoubleFunctionLike<T>): Collector<T, unknown, DoubleSummaryStatistics> {
    return ofDoubles(mapper, null);
  }

  static reducing<T>(operator: BinaryOperatorLike<T>): Collector<T, unknown, Optional<T>>;
  static reducing<T>(identity: T, operator: BinaryOperatorLike<T>): Collector<T, unknown, T>;
  static reducing<T, U>(
    identity: U,
    mapper: JavaFunctionLike<T, U>,
    operator: BinaryOperatorLike<U>,
  ): Collector<T, unknown, U>;
  static reducing(...args: unknown[]): Collector<unknown, unknown, unknown> {
    const apply = callable(args.at(-1) as BinaryOperatorLike<unknown>, "apply");
    if (args.length === 1) {
      const merge = (a: unknown, b: unknown): unknown => (a === undefined ? b : b === undefined ? a : apply(a, b));
      return folding<unknown, unknown, unknown>(undefined, merge, merge, (result) =>
        Optional.ofNullable(result ?? null),
      );
    }
    const map = args.length === 2 ? itself : callable(args[1] as JavaFunctionLike<unknown, unknown>, "apply");
    return folding(args[0], (result, element) => apply(result, map(element)), apply, itself);
  }

  static groupingBy<T, K>(classifier: JavaFunctionLike<T, K>): Collector<T, unknown, JavaMap<K, List<T>>>;
  static groupingBy<T, K, A, D>(
    classifier: JavaFunctionLike<T, K>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, JavaMap<K, D>>;
  static groupingBy<T, K, D, A, M extends JavaMap<K, D>>(
    classifier: JavaFunctionLike<T, K>,
    mapFactory: SupplierLike<M>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, M>;
  static groupingBy(
    classifier: JavaFunctionLike<unknown, unknown>,
    ...rest: unknown[]
  ): Collector<unknown, unknown, unknown> {
    return grouping(classifier, ...groupingOptions(rest, () => new HashMap()), []);
  }

  static groupingByConcurrent<T, K>(
    classifier: JavaFunctionLike<T, K>,
  ): Collector<T, unknown, ConcurrentMap<K, List<T>>>;
  static groupingByConcurrent<T, K, A, D>(
    classifier: JavaFunctionLike<T, K>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, ConcurrentMap<K, D>>;
  static groupingByConcurrent<T, K, A, D, M extends ConcurrentMap<K, D>>(
    classifier: JavaFunctionLike<T, K>,
    mapFactory: SupplierLike<M>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, M>;
  static groupingByConcurrent(
    classifier: JavaFunctionLike<unknown, unknown>,
    ...rest: unknown[]
  ): Collector<unknown, unknown, unknown> {
    return grouping(classifier, ...groupingOptions(rest, () => new ConcurrentHashMap()), concurrent());
  }

  static partitioningBy<T>(predicate: PredicateLike<T>): Collector<T, unknown, JavaMap<JavaBoolean, List<T>>>;
  static partitioningBy<T, D, A>(
    predicate: PredicateLike<T>,
    downstream: Collector<T, A, D>,
  ): Collector<T, unknown, JavaMap<JavaBoolean, D>>;
  static partitioningBy(
    predicate: PredicateLike<unknown>,
    downstream: Collector<unknown, unknown, unknown> = Collectors.toList(),
  ): Collector<unknown, unknown, unknown> {
    return partitioning(callable(predicate, "test"), downstream);
  }

  static toMap<T, K, U>(
    keyMapper: JavaFunctionLike<T, K>,
    valueMapper: JavaFunctionLike<T, U>,
    merger?: BinaryOperatorLike<U>,
  ): Collector<T, unknown, JavaMap<K, U>>;
  static toMap<T, K, U, M extends JavaMap<K, U>>(
    keyMapper: JavaFunctionLike<T, K>,
    valueMapper: JavaFunctionLike<T, U>,
    merger: BinaryOperatorLike<U>,
    mapFactory: SupplierLike<M>,
  ): Collector<T, unknown, M>;
  static toMap<T, K, U>(
    keyMapper: JavaFunctionLike<T, K>,
    valueMapper: JavaFunctionLike<T, U>,
    merger?: BinaryOperatorLike<U>,
    mapFactory: SupplierLike<JavaMap<K, U>> = () => new HashMap(),
  ): Collector<T, unknown, JavaMap<K, U>> {
    return indexing(keyMapper, valueMapper, merger, mapFactory, []);
  }

  static toUnmodifiableMap<T, K, U>(
    keyMapper: JavaFunctionLike<T, K>,
    valueMapper: JavaFunctionLike<T, U>,
    merger?: BinaryOperatorLike<U>,
  ): Collector<T, unknown, JavaMap<K, U>> {
    return Collectors.collectingAndThen(Collectors.toMap(keyMapper, valueMapper, merger), (map) =>
      immutableMapCopy(map),
    );
  }

  static toConcurrentMap<T, K, U>(
    keyMapper: JavaFunctionLike<T, K>,
    valueMapper: JavaFunctionLike<T, U>,
    merger?: BinaryOperatorLike<U>,
  ): Collector<T, unknown, ConcurrentMap<K, U>>;
  static toConcurrentMap<T, K, U, M extends ConcurrentMap<K, U>>(
    keyMapper: JavaFunctionLike<T, K>,
    valueMapper: JavaFunctionLike<T, U>,
    merger: BinaryOperatorLike<U>,
    mapFactory: SupplierLike<M>,
  ): Collector<T, unknown, M>;
  static toConcurrentMap<T, K, U>(
    keyMapper: JavaFunctionLike<T, K>,
    valueMapper: JavaFunctionLike<T, U>,
    merger?: BinaryOperatorLike<U>,
    mapFactory: SupplierLike<JavaMap<K, U>> = () => new ConcurrentHashMap(),
  ): Collector<T, unknown, JavaMap<K, U>> {
    return indexing(keyMapper, valueMapper, merger, mapFactory, concurrent());
  }

  static teeing<T, R1, R2, R>(
    first: Collector<T, unknown, R1>,
    second: Collector<T, unknown, R2>,
    merger: BiFunctionLike<R1, R2, R>,
  ): Collector<T, unknown, R> {
    const [left, right] = [partsOf(first), partsOf(second)];
    const merge = callable(merger, "apply");
    const secondTraits = characteristicsOf(second);
    return new SimpleCollector<T, [unknown, unknown], R>(
      () => [left.create(), right.create()],
      (pair, element) => {
        left.add(pair[0], element);
        right.add(pair[1], element);
      },
      (a, b) => [left.combine(a[0], b[0]), right.combine(a[1], b[1])],
      (pair) => merge(left.finish(pair[0]), right.finish(pair[1])),
      finishingTraits(first).filter((trait) => secondTraits.includes(trait)),
    );
  }
}
defineClass(Collectors, "java.util.stream.Collectors");

function adding<T, C extends Collection<T>, R>(
  factory: SupplierLike<C>,
  finish: ((collection: C) => R) | null,
  traits: Traits = [],
  combine: (left: C, right: C) => C = addToLeft,
): Collector<T, C, R> {
  return new SimpleCollector<T, C, R>(
    factory,
    (collection, element) => collection.add(element),
    combine,
    finish,
    traits,
  );
}

function addToLeft<C extends Collection<unknown>>(left: C, right: C): C {
  left.addAll(right);
  return left;
}

function addToLarger<C extends Collection<unknown>>(left: C, right: C): C {
  return left.size() < right.size() ? addToLeft(right, left) : addToLeft(left, right);
}

/** `downstream`, with another way to take in an element. */
function adapted<T, U, A, R>(
  downstream: Collector<U, A, R>,
  adapt: (add: (container: A, element: U) => void) => (container: A, element: T) => void,
): Collector<T, A, R> {
  const { create, add, combine, finish } = partsOf(downstream);
  return new SimpleCollector<T, A, R>(create, adapt(add), combine, finish, characteristicsOf(downstream));
}

function finishingTraits(collector: Collector<never, unknown, unknown>): Traits {
  return characteristicsOf(collector).filter((trait) => trait !== CollectorCharacteristics.IDENTITY_FINISH);
}

function folding<T, S, R>(
  initial: S,
  step: (state: S, element: T) => S,
  combine: (left: S, right: S) => S,
  finish: (state: S) => R,
): Collector<T, [S], R> {
  return new SimpleCollector<T, [S], R>(
    () => [initial],
    (cell, element) => (cell[0] = step(cell[0], element)),
    (left, right) => [combine(left[0], right[0])],
    (cell) => finish(cell[0]),
  );
}

function summarizing<T, N, S extends { accept(value: N): void; combine(other: S): void }, R>(
  create: () => S,
  measure: (element: T) => N,
  finish: ((statistics: S) => R) | null,
): Collector<T, S, R> {
  const combine = (left: S, right: S): S => {
    left.combine(right);
    return left;
  };
  return new SimpleCollector<T, S, R>(
    create,
    (statistics, element) => statistics.accept(measure(element)),
    combine,
    finish,
  );
}

function ofInts<T, R>(
  mapper: ToIntFunctionLike<T>,
  finish: ((statistics: IntSummaryStatistics) => R) | null,
): Collector<T, unknown, R> {
  return summarizing(() => new IntSummaryStatistics(), callable(mapper, "applyAsInt"), finish);
}

function ofLongs<T, R>(
  mapper: ToLongFunctionLike<T>,
  finish: ((statistics: LongSummaryStatistics) => R) | null,
): Collector<T, unknown, R> {
  return summarizing(() => new LongSummaryStatistics(), callable(mapper, "applyAsLong"), finish);
}

function ofDoubles<T, R>(
  mapper: ToDoubleFunctionLike<T>,
  finish: ((statistics: DoubleSummaryStatistics) => R) | null,
): Collector<T, unknown, R> {
  return summarizing(() => new DoubleSummaryStatistics(), callable(mapper, "applyAsDouble"), finish);
}

function averageOf(statistics: { getAverage(): double }): Double {
  return Double.valueOf(statistics.getAverage());
}

type MapFactory = SupplierLike<JavaMap<unknown, unknown>>;

/** What may follow a classifier: nothing, a collector, or a map factory and a collector. */
function groupingOptions(
  rest: readonly unknown[],
  defaultFactory: MapFactory,
): [MapFactory, Collector<unknown, unknown, unknown>] {
  const downstream = rest.length === 0 ? Collectors.toList() : (rest.at(-1) as Collector<unknown, unknown, unknown>);
  return [rest.length === 2 ? (rest[0] as MapFactory) : defaultFactory, downstream];
}
