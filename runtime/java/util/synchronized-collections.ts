import { defineClass } from "../../core/define.ts";
import type { Steps } from "../../threads/strand.ts";
import type { Collection } from "./Collection.ts";
import {
  forward,
  navigableMapMethods,
  navigableMapViews,
  navigableSetMethods,
  navigableSetViews,
  sortedMapReaders,
  sortedMapViews,
  sortedSetReaders,
  sortedSetViews,
} from "./forwarding.ts";
import type { BiConsumerLike } from "./function/BiConsumer.ts";
import type { BiFunctionLike } from "./function/BiFunction.ts";
import type { ConsumerLike } from "./function/Consumer.ts";
import type { JavaFunctionLike } from "./function/Function.ts";
import { List } from "./List.ts";
import { NavigableMap } from "./NavigableMap.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { RandomAccess } from "./RandomAccess.ts";
import { collectionMutators, listMutators, mapMutators } from "./read-only.ts";
import { JavaSet } from "./Set.ts";
import { forEachEntryOfSnapshot, forEachOfSnapshot, holding } from "./snapshots.ts";
import { SortedMap } from "./SortedMap.ts";
import { SortedSet } from "./SortedSet.ts";
import { CollectionWrapper, MapWrapper } from "./wrappers.ts";

// A method of the runtime never gives way to another thread, so these wrappers need no lock.

export class SynchronizedCollection<E, C extends Collection<E> = Collection<E>> extends CollectionWrapper<E, C> {
  override forEach$(action: ConsumerLike<E>): Steps<void> {
    return forEachOfSnapshot(this, action);
  }
}
forward(SynchronizedCollection, "base", collectionMutators);
defineClass(SynchronizedCollection, "java.util.Collections$SynchronizedCollection");

export class SynchronizedSet<E> extends SynchronizedCollection<E, JavaSet<E>> {}
forward(SynchronizedSet, "base", ["equals", "hashCode"]);
defineClass(SynchronizedSet, "java.util.Collections$SynchronizedSet", { implements: [JavaSet] });

export interface SynchronizedList<E> extends List<E> {}
export class SynchronizedList<E> extends SynchronizedCollection<E, List<E>> {}
forward(SynchronizedList, "base", [
  ...listMutators,
  "equals",
  "get",
  "hashCode",
  "indexOf",
  "lastIndexOf",
  "listIterator",
  "listIterator_int",
  "subList",
]);
defineClass(SynchronizedList, "java.util.Collections$SynchronizedList", { implements: [List] });

export class SynchronizedRandomAccessList<E> extends SynchronizedList<E> {}
defineClass(SynchronizedRandomAccessList, "java.util.Collections$SynchronizedRandomAccessList", {
  implements: [RandomAccess],
});

export class SynchronizedMap<K, V> extends MapWrapper<K, V> {
  override computeIfAbsent$(key: K, mapping: JavaFunctionLike<K, V>): Steps<V | null> {
    return holding(this, this.base.computeIfAbsent$(key, mapping));
  }

  override compute$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    return holding(this, this.base.compute$(key, remapping));
  }

  override forEach$(action: BiConsumerLike<K, V>): Steps<void> {
    return forEachEntryOfSnapshot(this, action);
  }
}
forward(SynchronizedMap, "base", mapMutators);
forward(SynchronizedMap, "base", ["entrySet", "keySet"], (view) => new SynchronizedSet(view));
forward(SynchronizedMap, "base", ["values"], (view) => new SynchronizedCollection(view));
defineClass(SynchronizedMap, "java.util.Collections$SynchronizedMap");

export interface SynchronizedSortedSet<E> extends SortedSet<E> {}
export class SynchronizedSortedSet<E> extends SynchronizedSet<E> {}
forward(SynchronizedSortedSet, "base", sortedSetReaders);
forward(SynchronizedSortedSet, "base", sortedSetViews, (view) => new SynchronizedSortedSet(view));
defineClass(SynchronizedSortedSet, "java.util.Collections$SynchronizedSortedSet", { implements: [SortedSet] });

export interface SynchronizedNavigableSet<E> extends NavigableSet<E> {}
export class SynchronizedNavigableSet<E> extends SynchronizedSet<E> {}
forward(SynchronizedNavigableSet, "base", navigableSetMethods);
forward(SynchronizedNavigableSet, "base", navigableSetViews, (view) => new SynchronizedNavigableSet(view));
defineClass(SynchronizedNavigableSet, "java.util.Collections$SynchronizedNavigableSet", { implements: [NavigableSet] });

export interface SynchronizedSortedMap<K, V> extends SortedMap<K, V> {}
export class SynchronizedSortedMap<K, V> extends SynchronizedMap<K, V> {}
forward(SynchronizedSortedMap, "base", sortedMapReaders);
forward(SynchronizedSortedMap, "base", sortedMapViews, (view) => new SynchronizedSortedMap(view));
defineClass(SynchronizedSortedMap, "java.util.Collections$SynchronizedSortedMap", { implements: [SortedMap] });

export interface SynchronizedNavigableMap<K, V> extends NavigableMap<K, V> {}
export class SynchronizedNavigableMap<K, V> extends SynchronizedMap<K, V> {}
forward(SynchronizedNavigableMap, "base", navigableMapMethods);
forward(SynchronizedNavigableMap, "base", navigableMapViews, (view) => new SynchronizedNavigableMap(view));
forward(SynchronizedNavigableMap, "base", ["keySet"], (view) => new SynchronizedNavigableSet(view));
defineClass(SynchronizedNavigableMap, "java.util.Collections$SynchronizedNavigableMap", { implements: [NavigableMap] });
