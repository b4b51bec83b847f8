import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { AbstractMap } from "./AbstractMap.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import type { JavaIterator } from "./Iterator.ts";
import { MappedIterator } from "./iterators.ts";
import { KeyView, ValueView } from "./map-views.ts";
import type { JavaMap } from "./Map.ts";
import { BasicEntry, type MapEntry } from "./MapEntry.ts";
import { SequencedMap } from "./SequencedMap.ts";
import type { JavaSet } from "./Set.ts";
import { ReversedSortedSet, SortedSet } from "./SortedSet.ts";

export interface SortedMap<K, V> extends SequencedMap<K, V> {
  comparator(): Comparator<K> | null;
  subMap(fromKey: K, toKey: K): SortedMap<K, V>;
  headMap(toKey: K): SortedMap<K, V>;
  tailMap(fromKey: K): SortedMap<K, V>;
  firstKey(): K;
  lastKey(): K;
}
export abstract class SortedMap<K, V> extends JavaInterface {
  reversed(): SortedMap<K, V> {
    return new ReversedSortedMap(this, new ReversedSortedSet(new SortedKeys(this), true));
  }
}
defineInterface(SortedMap, "java.util.SortedMap", { extends: [SequencedMap] });

interface SortedKeys<K, V> extends SortedSet<K> {}
class SortedKeys<K, V> extends KeyView<K, V, SortedMap<K, V>> {
  comparator(): Comparator<K> | null {
    return this.map.comparator();
  }

  first(): K {
    return this.map.firstKey();
  }

  last(): K {
    return this.map.lastKey();
  }

  subSet(fromKey: K, toKey: K): SortedSet<K> {
    return new SortedKeys(this.map.subMap(fromKey, toKey));
  }

  headSet(toKey: K): SortedSet<K> {
    return new SortedKeys(this.map.headMap(toKey));
  }

  tailSet(fromKey: K): SortedSet<K> {
    return new SortedKeys(this.map.tailMap(fromKey));
  }
}
defineClass(SortedKeys, "java.util.ReverseOrderSortedMapView$Keys", { implements: [SortedSet] });

interface ReversedSortedMap<K, V> extends SortedMap<K, V> {}

/** The mappings of `base` for a descending view of its keys. */
class ReversedSortedMap<K, V> extends AbstractMap<K, V> {
  private readonly base: SortedMap<K, V>;
  private readonly keys: ReversedSortedSet<K>;

  constructor(base: SortedMap<K, V>, keys: SortedSet<K>) {
    super();
    this.base = base;
    this.keys = keys as ReversedSortedSet<K>;
  }

  reversed(): SortedMap<K, V> {
    return this.keys.isWhole() ? this.base : SortedMap.prototype.reversed.call(this);
  }

  comparator(): Comparator<K> {
    return this.keys.comparator();
  }

  firstKey(): K {
    return this.keys.first();
  }

  lastKey(): K {
    return this.keys.last();
  }

  subMap(fromKey: K, toKey: K): SortedMap<K, V> {
    return new ReversedSortedMap(this.base, this.keys.subSet(fromKey, toKey));
  }

  headMap(toKey: K): SortedMap<K, V> {
    return new ReversedSortedMap(this.base, this.keys.headSet(toKey));
  }

  tailMap(fromKey: K): SortedMap<K, V> {
    return new ReversedSortedMap(this.base, this.keys.tailSet(fromKey));
  }

  override containsKey(key: unknown): boolean {
    return this.keys.contains(key);
  }

  override get(key: unknown): V | null {
    return this.keys.contains(key) ? this.base.get(key) : null;
  }

  override remove(key: unknown): V | null {
    return this.keys.covers(key as K) ? this.base.remove(key) : null;
  }

  override putAll(other: JavaMap<K, V>): void {
    if (this.keys.isWhole()) this.base.putAll(other);
    else super.putAll(other);
  }

  override clear(): void {
    if (this.keys.isWhole()) this.base.clear();
    else super.clear();
  }

  override put(key: K, value: V): V | null {
    return this.base.put(this.keys.covered(key), value);
  }

  override keySet(): JavaSet<K> {
    return this.keys.isWhole() ? new ReversedKeys<K, V>(this) : super.keySet();
  }

  override values(): Collection<V> {
    return this.keys.isWhole() ? new ReversedValues<K, V>(this) : super.values();
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntriesByKey(this.base, this.keys);
  }
}
defineClass(ReversedSortedMap, "java.util.ReverseOrderSortedMapView", { implements: [SortedMap] });

class ReversedKeys<K, V> extends KeyView<K, V, SortedMap<K, V>> {
  override remove(key: unknown): boolean {
    return this.map.reversed().keySet().remove(key);
  }
}
defineClass(ReversedKeys, "java.util.ReverseOrderSortedMapView$1");

class ReversedValues<K, V> extends ValueView<K, V, SortedMap<K, V>> {
  override remove(value: unknown): boolean {
    return this.map.reversed().values().remove(value);
  }
}
defineClass(ReversedValues, "java.util.ReverseOrderSortedMapView$2");

class EntriesByKey<K, V> extends AbstractSet<MapEntry<K, V>> {
  private readonly map: JavaMap<K, V>;
  private readonly keys: ReversedSortedSet<K>;

  constructor(map: JavaMap<K, V>, keys: ReversedSortedSet<K>) {
    super();
    this.map = map;
    this.keys = keys;
  }

  size(): int {
    return this.keys.size();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return new MappedIterator(this.keys.iterator(), (key) => new WritingEntry(this.map, key));
  }

  override contains(entry: unknown): boolean {
    return this.keys.isWhole() ? this.map.entrySet().contains(entry) : super.contains(entry);
  }

  override remove(entry: unknown): boolean {
    return this.keys.isWhole() ? this.map.entrySet().remove(entry) : super.remove(entry);
  }
}
defineClass(EntriesByKey, "java.util.ReverseOrderSortedMapView$Entries");

class WritingEntry<K, V> extends BasicEntry<K, V> {
  private readonly map: JavaMap<K, V>;

  constructor(map: JavaMap<K, V>, key: K) {
    super(key, map.get(key) as V);
    this.map = map;
  }

  override setValue(value: V): V {
    this.map.put(this.$key, value);
    return super.setValue(value);
  }
}
defineClass(WritingEntry, "java.util.ReverseOrderSortedMapView$ViewEntry");
