import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { CONCURRENT, DISTINCT, NONNULL, ORDERED } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import type { Comparator } from "../Comparator.ts";
import { CollectionCursor } from "../cursors.ts";
import { itself } from "../elements.ts";
import type { BiConsumerLike } from "../function/BiConsumer.ts";
import type { BiFunctionLike } from "../function/BiFunction.ts";
import type { JavaFunctionLike } from "../function/Function.ts";
import type { JavaIterator } from "../Iterator.ts";
import { LookupEntries } from "../lookup-views.ts";
import { JavaMap } from "../Map.ts";
import type { MapEntry } from "../MapEntry.ts";
import type { NavigableSet } from "../NavigableSet.ts";
import { type Direction, opposite, type TreeNode } from "../red-black-tree.ts";
import type { JavaSet } from "../Set.ts";
import type { Spliterator } from "../Spliterator.ts";
import type { Bound } from "../tree-range.ts";
import { TreeView } from "../tree-view.ts";
import { ConcurrentMap } from "./ConcurrentMap.ts";
import { ConcurrentNavigableMap } from "./ConcurrentNavigableMap.ts";
import { WeakIterator } from "./weak-iterator.ts";

/** A range of a tree as a concurrent map: it refuses null, and its iterators go on from the last key that they saw. */
export class SkipListView<K, V> extends TreeView<K, V> implements ConcurrentNavigableMap<K, V> {
  override containsKey(key: unknown): boolean {
    return super.containsKey(nonNull(key));
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value));
  }

  override get(key: unknown): V | null {
    return super.get(nonNull(key));
  }

  override getOrDefault(key: unknown, defaultValue: V): V {
    return this.get(key) ?? defaultValue;
  }

  override put(key: K, value: V): V | null {
    return super.put(this.$inRange(key), nonNull(value));
  }

  override putIfAbsent(key: K, value: V): V | null {
    return super.putIfAbsent(this.$inRange(key), nonNull(value));
  }

  override remove(key: unknown): V | null {
    return super.remove(nonNull(key));
  }

  override replace(key: K, value: V): V | null {
    return super.replace(this.$inRange(key), nonNull(value));
  }

  override replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean {
    return super.replace_Object_Object_Object(this.$inRange(key), nonNull(oldValue), nonNull(newValue));
  }

  override computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    return this.$defaults().computeIfAbsent.call(this, key, mapping);
  }

  override computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    return this.$defaults().computeIfPresent.call(this, key, remapping);
  }

  override compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    return this.$defaults().compute.call(this, key, remapping);
  }

  override computeIfAbsent$(key: K, mapping: JavaFunctionLike<K, V>): Steps<V | null> {
    return this.$defaults().computeIfAbsent$.call(this, key, mapping);
  }

  override compute$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    return this.$defaults().compute$.call(this, key, remapping);
  }

  override merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    return this.$defaults().merge.call(this, key, value, remapping);
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    JavaMap.prototype.forEach.call(this, action);
  }

  override forEach$(action: BiConsumerLike<K, V>): Steps<void> {
    return JavaMap.prototype.forEach$.call(this, action);
  }

  override replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    this.$defaults().replaceAll.call(this, replacement);
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return new SkipListEntries<K, V>(this);
  }

  override keySet(): NavigableSet<K> {
    return this.navigableKeySet();
  }

  override descendingMap(): ConcurrentNavigableMap<K, V> {
    return new SkipListView(this.$range, opposite(this.$forward));
  }

  override subMap(fromKey: K, toKey: K): ConcurrentNavigableMap<K, V> {
    return this.subMap_Object_boolean_Object_boolean(fromKey, true, toKey, false);
  }

  override headMap(toKey: K): ConcurrentNavigableMap<K, V> {
    return this.headMap_Object_boolean(toKey, false);
  }

  override tailMap(fromKey: K): ConcurrentNavigableMap<K, V> {
    return this.tailMap_Object_boolean(fromKey, true);
  }

  override subMap_Object_boolean_Object_boolean(
    fromKey: K,
    fromInclusive: boolean,
    toKey: K,
    toInclusive: boolean,
  ): ConcurrentNavigableMap<K, V> {
    return this.$narrowed(
      { key: nonNull(fromKey), inclusive: fromInclusive },
      { key: nonNull(toKey), inclusive: toInclusive },
    );
  }

  override headMap_Object_boolean(toKey: K, inclusive: boolean): ConcurrentNavigableMap<K, V> {
    return this.$narrowed(null, { key: nonNull(toKey), inclusive });
  }

  override tailMap_Object_boolean(fromKey: K, inclusive: boolean): ConcurrentNavigableMap<K, V> {
    return this.$narrowed({ key: nonNull(fromKey), inclusive }, null);
  }

  protected override $nearest(key: K, direction: Direction, inclusive: boolean): TreeNode<K, V> | null {
    return super.$nearest(nonNull(key), direction, inclusive);
  }

  override $cursor<E>(view: Collection<E>, flags: int, order: Comparator<E> | null = null): Spliterator<E> {
    return new CollectionCursor(view, flags | ORDERED | CONCURRENT | NONNULL, order);
  }

  private $defaults(): ConcurrentMap<K, V> {
    return ConcurrentMap.prototype as ConcurrentMap<K, V>;
  }

  private $inRange(key: K): K {
    if (!this.$range.covers(nonNull(key))) throw new IllegalArgumentException("key out of range");
    return key;
  }

  private $narrowed(from: Bound<K> | null, to: Bound<K> | null): ConcurrentNavigableMap<K, V> {
    const range = this.$range;
    const [low, high] = this.$forward > 0 ? [from, to] : [to, from];
    if (
      (low !== null && range.isPast(low.key, -1, !low.inclusive)) ||
      (high !== null && range.isPast(high.key, 1, !high.inclusive))
    ) {
      throw new IllegalArgumentException("key out of range");
    }
    const [least, greatest] = [low ?? range.low, high ?? range.high];
    if (least !== null && greatest !== null && range.tree.compare(least.key, greatest.key) > 0)
      throw new IllegalArgumentException("inconsistent range");
    return new SkipListView(range.narrow(low, high), this.$forward);
  }
}
defineClass(SkipListView, "java.util.concurrent.ConcurrentSkipListMap$SubMap", {
  implements: [ConcurrentNavigableMap],
});

class SkipListEntries<K, V> extends LookupEntries<K, V, SkipListView<K, V>> {
  iterator(): JavaIterator<MapEntry<K, V>> {
    return new WeakIterator(this.snapshots(), itself, (entry) => this.map.remove(entry.getKey()));
  }

  private *snapshots(): Generator<MapEntry<K, V>, undefined> {
    for (let entry = this.map.firstEntry(); entry !== null; entry = this.map.higherEntry(entry.getKey())) yield entry;
  }

  override spliterator(): Spliterator<MapEntry<K, V>> {
    return new CollectionCursor(this, DISTINCT | ORDERED | CONCURRENT | NONNULL);
  }
}
defineClass(SkipListEntries, "java.util.concurrent.ConcurrentSkipListMap$EntrySet");
