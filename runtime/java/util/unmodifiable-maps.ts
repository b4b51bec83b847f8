import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import { forward } from "./forwarding.ts";
import type { JavaIterator } from "./Iterator.ts";
import { ReadOnlyIterator } from "./iterators.ts";
import type { JavaMap } from "./Map.ts";
import { MapEntry } from "./MapEntry.ts";
import { NavigableMap } from "./NavigableMap.ts";
import type { NavigableSet } from "./NavigableSet.ts";
import { collectionMutators, mapMutators, refuse } from "./read-only.ts";
import { SequencedMap } from "./SequencedMap.ts";
import type { JavaSet } from "./Set.ts";
import { SortedMap } from "./SortedMap.ts";
import { UnmodifiableCollection, UnmodifiableNavigableSet, UnmodifiableSet } from "./unmodifiable-collections.ts";
import { MapWrapper } from "./wrappers.ts";

export class UnmodifiableMap<K, V, M extends JavaMap<K, V> = JavaMap<K, V>> extends MapWrapper<K, V, M> {
  override keySet(): JavaSet<K> {
    return new UnmodifiableSet(this.base.keySet());
  }

  override values(): Collection<V> {
    return new UnmodifiableCollection<V>(this.base.values());
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return new UnmodifiableEntrySet(this.base.entrySet());
  }
}
refuse(UnmodifiableMap, [...mapMutators, "compute$", "computeIfAbsent$", "computeIfPresent$"]);
defineClass(UnmodifiableMap, "java.util.Collections$UnmodifiableMap");

/** Hands out only entries that cannot be set. */
class UnmodifiableEntrySet<K, V> extends AbstractSet<MapEntry<K, V>> {
  private readonly base: JavaSet<MapEntry<K, V>>;

  constructor(base: JavaSet<MapEntry<K, V>>) {
    super();
    this.base = base;
  }

  size(): int {
    return this.base.size();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return new ReadOnlyIterator(this.base.iterator(), (entry) => new UnmodifiableEntry(entry));
  }

  override contains(entry: unknown): boolean {
    return this.base.contains(entry);
  }
}
refuse(UnmodifiableEntrySet, collectionMutators);
defineClass(UnmodifiableEntrySet, "java.util.Collections$UnmodifiableMap$UnmodifiableEntrySet");

interface UnmodifiableEntry<K, V> extends MapEntry<K, V> {}
class UnmodifiableEntry<K, V> extends JavaObject {
  readonly base: MapEntry<K, V>;

  constructor(base: MapEntry<K, V>) {
    super();
    this.base = base;
  }
}
forward(UnmodifiableEntry, "base", ["equals", "getKey", "getValue", "hashCode", "toString"]);
refuse(UnmodifiableEntry, ["setValue"]);
defineClass(UnmodifiableEntry, "java.util.Collections$UnmodifiableMap$UnmodifiableEntrySet$UnmodifiableEntry", {
  implements: [MapEntry],
});

export interface UnmodifiableSequencedMap<K, V, M extends SequencedMap<K, V>> extends SequencedMap<K, V> {}
export class UnmodifiableSequencedMap<K, V, M extends SequencedMap<K, V> = SequencedMap<K, V>> extends UnmodifiableMap<
  K,
  V,
  M
> {
  reversed(): M {
    const Wrapper = this.constructor as new (base: SequencedMap<K, V>) => M;
    return new Wrapper(this.base.reversed());
  }
}
refuse(UnmodifiableSequencedMap, ["pollFirstEntry", "pollLastEntry"]);
defineClass(UnmodifiableSequencedMap, "java.util.Collections$UnmodifiableSequencedMap", { implements: [SequencedMap] });

export interface UnmodifiableSortedMap<K, V, M extends SortedMap<K, V>> extends SortedMap<K, V> {}
export class UnmodifiableSortedMap<K, V, M extends SortedMap<K, V> = SortedMap<K, V>> extends UnmodifiableMap<K, V, M> {
  comparator(): Comparator<K> | null {
    return this.base.comparator();
  }

  firstKey(): K {
    return this.base.firstKey();
  }

  lastKey(): K {
    return this.base.lastKey();
  }

  subMap(fromKey: K, toKey: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap<K, V>(this.base.subMap(fromKey, toKey));
  }

  headMap(toKey: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap<K, V>(this.base.headMap(toKey));
  }

  tailMap(fromKey: K): SortedMap<K, V> {
    return new UnmodifiableSortedMap<K, V>(this.base.tailMap(fromKey));
  }
}
defineClass(UnmodifiableSortedMap, "java.util.Collections$UnmodifiableSortedMap", { implements: [SortedMap] });

export interface UnmodifiableNavigableMap<K, V> extends NavigableMap<K, V> {
  reversed(): NavigableMap<K, V>;
}
export class UnmodifiableNavigableMap<K, V> extends UnmodifiableSortedMap<K, V, NavigableMap<K, V>> {
  descendingMap(): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap(this.base.descendingMap());
  }

  navigableKeySet(): NavigableSet<K> {
    return new UnmodifiableNavigableSet(this.base.navigableKeySet());
  }

  descendingKeySet(): NavigableSet<K> {
    return new UnmodifiableNavigableSet(this.base.descendingKeySet());
  }

  subMap_Object_boolean_Object_boolean(
    from: K,
    fromInclusive: boolean,
    to: K,
    toInclusive: boolean,
  ): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap(
      this.base.subMap_Object_boolean_Object_boolean(from, fromInclusive, to, toInclusive),
    );
  }

  headMap_Object_boolean(toKey: K, inclusive: boolean): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap(this.base.headMap_Object_boolean(toKey, inclusive));
  }

  tailMap_Object_boolean(fromKey: K, inclusive: boolean): NavigableMap<K, V> {
    return new UnmodifiableNavigableMap(this.base.tailMap_Object_boolean(fromKey, inclusive));
  }
}
forward(UnmodifiableNavigableMap, "base", [
  "ceilingEntry",
  "ceilingKey",
  "firstEntry",
  "lastEntry",
  "floorEntry",
  "floorKey",
  "higherEntry",
  "higherKey",
  "lowerEntry",
  "lowerKey",
]);
refuse(UnmodifiableNavigableMap, ["pollFirstEntry", "pollLastEntry"]);
defineClass(UnmodifiableNavigableMap, "java.util.Collections$UnmodifiableNavigableMap", { implements: [NavigableMap] });
