// The collectors that build maps. Which method of the map they call decides a HashMap's order.
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import { stringOf } from "../../../core/string-conversion.ts";
import { JavaBoolean } from "../../lang/Boolean.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { AbstractMap, AbstractMapSimpleImmutableEntry } from "../AbstractMap.ts";
import { Collections } from "../Collections.ts";
import { BiFunction } from "../function/BiFunction.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../function/BinaryOperator.ts";
import { callable } from "../function/callable.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import type { SupplierLike } from "../function/Supplier.ts";
import { LinkedHashSet } from "../LinkedHashSet.ts";
import type { JavaMap } from "../Map.ts";
import type { MapEntry } from "../MapEntry.ts";
import { Objects } from "../Objects.ts";
import type { JavaSet } from "../Set.ts";
import { type Collector, type CollectorCharacteristics, partsOf, SimpleCollector } from "./Collector.ts";
import { hasIdentityFinish } from "./terminals.ts";

export function grouping<T, K, A>(
  classifier: JavaFunctionLike<T, K>,
  mapFactory: SupplierLike<JavaMap<K, A>>,
  downstream: Collector<T, A, unknown>,
  traits: readonly CollectorCharacteristics[],
): Collector<T, unknown, unknown> {
  const classify = callable(classifier, "apply");
  const { create, add, combine, finish } = partsOf(downstream);
  const newGroup = JavaFunction.lambda<K, A>(() => create());
  const finishGroups = (map: JavaMap<K, unknown>): unknown => {
    map.replaceAll(BiFunction.lambda((_key: K, group: unknown) => finish(group as A)));
    return map;
  };
  return new SimpleCollector<T, JavaMap<K, A>, unknown>(
    mapFactory,
    (map, element) => {
      const key = Objects.requireNonNull(classify(element), "element cannot be mapped to a null key");
      add(map.computeIfAbsent(key, newGroup) as A, element);
    },
    mapCombiner(merging<K, A>(combine)),
    hasIdentityFinish(downstream) ? null : finishGroups,
    traits,
  );
}

export function indexing<T, K, V>(
  keyMapper: JavaFunctionLike<T, K>,
  valueMapper: JavaFunctionLike<T, V>,
  merger: BinaryOperatorLike<V> | undefined,
  mapFactory: SupplierLike<JavaMap<K, V>>,
  traits: readonly CollectorCharacteristics[],
): Collector<T, unknown, JavaMap<K, V>> {
  const key = callable(keyMapper, "apply");
  const value = callable(valueMapper, "apply");
  const store = merger === undefined ? putUnique : merging<K, V>(merger);
  return new SimpleCollector<T, JavaMap<K, V>, JavaMap<K, V>>(
    mapFactory,
    (map, element) => store(map, key(element), value(element)),
    mapCombiner<K, V>(store),
    null,
    traits,
  );
}

type Store<K, V> = (map: JavaMap<K, V>, key: K, value: V) => void;

function merging<K, V>(merger: BinaryOperatorLike<V>): Store<K, V> {
  const operator = BinaryOperator.lambda(merger);
  return (map, key, value) => map.merge(key, value, operator);
}

function putUnique<K, V>(map: JavaMap<K, V>, key: K, value: V): void {
  const existing = map.putIfAbsent(key, nonNull(value));
  if (existing === null) return;
  throw new IllegalStateException(
    `Duplicate key ${stringOf(key)} (attempted merging values ${stringOf(existing)} and ${stringOf(value)})`,
  );
}

function mapCombiner<K, V>(store: Store<K, V>): (left: JavaMap<K, V>, right: JavaMap<K, V>) => JavaMap<K, V> {
  return (left, right) => {
    for (const entry of right.entrySet()) store(left, entry.getKey(), entry.getValue());
    return left;
  };
}

export function partitioning<T, A, D>(
  test: (element: T) => boolean,
  downstream: Collector<T, A, D>,
): Collector<T, unknown, JavaMap<JavaBoolean, D>> {
  const { create, add, combine, finish } = partsOf(downstream);
  return new SimpleCollector<T, Partition<A>, Partition<D>>(
    () => new Partition(create(), create()),
    (partition, element) => add(test(element) ? partition.matching : partition.others, element),
    (left, right) => new Partition(combine(left.matching, right.matching), combine(left.others, right.others)),
    hasIdentityFinish(downstream)
      ? null
      : (partition) => new Partition(finish(partition.matching), finish(partition.others)),
  );
}

class Partition<V> extends AbstractMap<JavaBoolean, V> {
  readonly matching: V;
  readonly others: V;

  constructor(matching: V, others: V) {
    super();
    this.matching = matching;
    this.others = others;
  }

  override get(key: unknown): V | null {
    if (!(key instanceof JavaBoolean)) return null;
    return key.booleanValue() ? this.matching : this.others;
  }

  entrySet(): JavaSet<MapEntry<JavaBoolean, V>> {
    const entries = new LinkedHashSet<MapEntry<JavaBoolean, V>>();
    entries.add(new AbstractMapSimpleImmutableEntry(JavaBoolean.FALSE, this.others));
    entries.add(new AbstractMapSimpleImmutableEntry(JavaBoolean.TRUE, this.matching));
    return Collections.unmodifiableSet(entries);
  }
}
defineClass(Partition, "java.util.stream.Collectors$Partition");
