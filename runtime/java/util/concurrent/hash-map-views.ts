/** The key, value and entry views of a `ConcurrentHashMap`. */
import { cast, isInstance } from "../../../core/casts.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { Serializable } from "../../io/Serializable.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { AbstractCollection } from "../AbstractCollection.ts";
import { AbstractSet, removeEach } from "../AbstractSet.ts";
import { CONCURRENT, DISTINCT, NONNULL } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import { CollectionCursor } from "../cursors.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import type { JavaIterator } from "../Iterator.ts";
import { LookupEntries } from "../lookup-views.ts";
import { ValueView } from "../map-views.ts";
import type { JavaMap } from "../Map.ts";
import { BasicEntry, MapEntry } from "../MapEntry.ts";
import { JavaSet } from "../Set.ts";
import type { Spliterator } from "../Spliterator.ts";
import { PlainCollection } from "./plain-collection.ts";
import type { ConcurrentHashMap } from "./ConcurrentHashMap.ts";

export class ConcurrentHashMapKeySetView<K, V> extends PlainCollection<K> {
  private readonly map: ConcurrentHashMap<K, V>;
  private readonly mappedValue: V | null;

  constructor(map: ConcurrentHashMap<K, V>, mappedValue: V | null) {
    super();
    this.map = map;
    this.mappedValue = mappedValue;
  }

  getMap(): ConcurrentHashMap<K, V> {
    return this.map;
  }

  getMappedValue(): V | null {
    return this.mappedValue;
  }

  override add(key: K): boolean {
    const value = this.valueToAdd();
    return this.map.$bins.update(key, true, (old) => old ?? value) === null;
  }

  override addAll(other: Collection<K>): boolean {
    this.valueToAdd();
    return AbstractCollection.prototype.addAll.call(this, other);
  }

  override size(): int {
    return this.map.size();
  }

  override iterator(): JavaIterator<K> {
    return this.map.$iterator((node) => node.key);
  }

  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  override remove(key: unknown): boolean {
    return this.map.remove(key) !== null;
  }

  override removeAll(other: Collection<unknown>): boolean {
    nonNull(other);
    if (this.map.$bins.capacity === 0) return false;
    if (isInstance(other, JavaSet) && other.size() > this.map.$bins.capacity)
      return this.removeIf((key) => other.contains(key));
    return removeEach(this, other);
  }

  override retainAll(other: Collection<unknown>): boolean {
    return AbstractCollection.prototype.retainAll.call(this, other);
  }

  override clear(): void {
    this.map.clear();
  }

  override equals(other: unknown): boolean {
    return haveSameElements(this, other);
  }

  override hashCode(): int {
    return AbstractSet.prototype.hashCode.call(this);
  }

  override containsAll(other: Collection<unknown>): boolean {
    return holdsAll(this, other);
  }

  override forEach(action: ConsumerLike<K>): void {
    this.map.forEachKey(0n, action);
  }

  override *forEach$(action: ConsumerLike<K>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.map.$bins.nodes()) yield* invoke(consumer, "accept", node.key);
  }

  override spliterator(): Spliterator<K> {
    return new CollectionCursor(this, DISTINCT | NONNULL | CONCURRENT);
  }

  private valueToAdd(): V {
    if (this.mappedValue === null) throw new UnsupportedOperationException();
    return this.mappedValue;
  }
}
defineClass(ConcurrentHashMapKeySetView, "java.util.concurrent.ConcurrentHashMap$KeySetView", {
  implements: [JavaSet, Serializable],
});

/** A view holds no null, though it refuses to look for one. */
function holdsAll(view: Collection<unknown>, other: Collection<unknown>): boolean {
  for (const element of other) if (element === null || !view.contains(element)) return false;
  return true;
}

/** Each set is asked about the other's elements, so both ideas of equality must agree. */
function haveSameElements(set: JavaSet<unknown>, other: unknown): boolean {
  return (
    other === set ||
    (isInstance(other, JavaSet) &&
      set.containsAll(other as JavaSet<unknown>) &&
      (other as JavaSet<unknown>).containsAll(set))
  );
}

export class ValuesView<K, V> extends ValueView<K, V, ConcurrentHashMap<K, V>> {
  override iterator(): JavaIterator<V> {
    return this.map.$iterator((node) => node.value);
  }

  override containsAll(other: Collection<unknown>): boolean {
    return holdsAll(this, other);
  }

  override forEach(action: ConsumerLike<V>): void {
    this.map.forEachValue(0n, action);
  }

  override *forEach$(action: ConsumerLike<V>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.map.$bins.nodes()) yield* invoke(consumer, "accept", node.value);
  }

  override addAll(_other: Collection<V>): boolean {
    throw new UnsupportedOperationException();
  }

  override spliterator(): Spliterator<V> {
    return new CollectionCursor(this, NONNULL | CONCURRENT);
  }
}
defineClass(ValuesView, "java.util.concurrent.ConcurrentHashMap$ValuesView", { implements: [Serializable] });

export class EntrySetView<K, V> extends LookupEntries<K, V, ConcurrentHashMap<K, V>> {
  iterator(): JavaIterator<MapEntry<K, V>> {
    return this.map.$iterator<MapEntry<K, V>>((node) => new WriteThroughEntry(this.map, node.key, node.value));
  }

  override forEach(action: ConsumerLike<MapEntry<K, V>>): void {
    const consumer = Consumer.lambda(nonNull(action));
    this.map.forEach((key, value) => consumer.accept(new WriteThroughEntry(this.map, key, value)));
  }

  override *forEach$(action: ConsumerLike<MapEntry<K, V>>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.map.$bins.nodes())
      yield* invoke(consumer, "accept", new WriteThroughEntry(this.map, node.key, node.value));
  }

  override add(entry: MapEntry<K, V>): boolean {
    cast(entry, MapEntry);
    return this.map.put(entry.getKey(), entry.getValue()) === null;
  }

  override spliterator(): Spliterator<MapEntry<K, V>> {
    return new CollectionCursor(this, DISTINCT | NONNULL | CONCURRENT);
  }

  protected override holds(key: unknown, value: unknown): boolean {
    return key !== null && super.holds(key, value);
  }
}
defineClass(EntrySetView, "java.util.concurrent.ConcurrentHashMap$EntrySetView", { implements: [Serializable] });

class WriteThroughEntry<K, V> extends BasicEntry<K, V> {
  private readonly map: JavaMap<K, V>;

  constructor(map: JavaMap<K, V>, key: K, value: V) {
    super(key, value);
    this.map = map;
  }

  override setValue(value: V): V {
    this.map.put(this.$key, value);
    return super.setValue(value);
  }
}
defineClass(WriteThroughEntry, "java.util.concurrent.ConcurrentHashMap$MapEntry");
