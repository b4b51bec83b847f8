import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { AbstractMap, AbstractMapSimpleImmutableEntry } from "./AbstractMap.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { DISTINCT, ORDERED, SIZED, SORTED } from "./characteristics.ts";
import { type Collection, removeMatching } from "./Collection.ts";
import { Comparator, reverseOf } from "./Comparator.ts";
import { comparisonOf } from "./ordering.ts";
import { FailFastCursor } from "./cursors.ts";
import { areEqual, present } from "./elements.ts";
import { BiConsumer, type BiConsumerLike } from "./function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "./function/BiFunction.ts";
import { JavaFunction, type JavaFunctionLike } from "./function/Function.ts";
import type { JavaIterator } from "./Iterator.ts";
import { ValueView } from "./map-views.ts";
import { asEntry, type MapEntry } from "./MapEntry.ts";
import { NavigableKeys } from "./navigable-keys.ts";
import { NavigableMap } from "./NavigableMap.ts";
import type { NavigableSet } from "./NavigableSet.ts";
import { type Direction, opposite, type TreeNode } from "./red-black-tree.ts";
import type { JavaSet } from "./Set.ts";
import type { SortedMap } from "./SortedMap.ts";
import type { Spliterator } from "./Spliterator.ts";
import { type Bound, TreeIterator, type TreeRange } from "./tree-range.ts";

export interface TreeView<K, V> extends NavigableMap<K, V> {}

/** A range of a tree as a map, in either direction. A `TreeMap` is the whole of its tree, ascending. */
export class TreeView<K, V> extends AbstractMap<K, V> {
  $range: TreeRange<K, V>;
  readonly $forward: Direction;

  constructor(range: TreeRange<K, V>, forward: Direction) {
    super();
    this.$range = range;
    this.$forward = forward;
  }

  comparator(): Comparator<K> | null {
    const { comparator } = this.$range.tree;
    return this.$forward > 0 ? comparator : reverseOf(comparator);
  }

  override size(): int {
    return this.$range.size();
  }

  override isEmpty(): boolean {
    return this.$range.isWhole ? this.size() === 0 : this.$range.end(-1) === null;
  }

  override containsKey(key: unknown): boolean {
    return this.$range.find(key as K) !== null;
  }

  override get(key: unknown): V | null {
    return this.$range.find(key as K)?.$value ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$insert(key, value)?.setValue(value) ?? null;
  }

  override remove(key: unknown): V | null {
    const node = this.$range.find(key as K);
    if (node === null) return null;
    const value = node.$value;
    this.$range.tree.delete(node);
    return value;
  }

  override clear(): void {
    if (this.$range.isWhole) this.$range.tree.clear();
    else removeMatching(this.entrySet().iterator(), () => true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    const node = this.$insert(key, value);
    return node === null ? null : (node.$value ?? node.setValue(value));
  }

  override computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    const map = JavaFunction.lambda(nonNull(mapping));
    const node = this.$findForCompute(key);
    if (node !== null && node.$value !== null) return node.$value;
    const value = this.$guarded(() => map.apply(key));
    return value === null ? null : this.$store(node, key, value);
  }

  override computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    const node = this.$range.find(key);
    if (node === null || node.$value === null) return null;
    const value = this.$guarded(() => remap.apply(key, node.$value));
    return this.$store(node, key, value);
  }

  override compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    const node = this.$findForCompute(key);
    const value = this.$guarded(() => remap.apply(key, (node?.$value ?? null) as V));
    return this.$store(node, key, value);
  }

  override merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    if (this.$range.covers(key)) nonNull(value);
    const node = this.$insert(key, value);
    if (node === null) return value;
    return this.$store(node, key, node.$value === null ? value : this.$guarded(() => remap.apply(node.$value, value)));
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    const consumer = BiConsumer.lambda(nonNull(action));
    this.$forEachEntry((entry) => consumer.accept(entry.getKey(), entry.getValue()));
  }

  override replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    const replace = BiFunction.lambda(nonNull(replacement));
    this.$forEachEntry((entry) => entry.setValue(replace.apply(entry.getKey(), entry.getValue())));
  }

  firstKey(): K {
    return present(this.$end(-1)).$key;
  }

  lastKey(): K {
    return present(this.$end(1)).$key;
  }

  firstEntry(): MapEntry<K, V> | null {
    return snapshot(this.$end(-1));
  }

  lastEntry(): MapEntry<K, V> | null {
    return snapshot(this.$end(1));
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    return this.$poll(this.$end(-1));
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return this.$poll(this.$end(1));
  }

  lowerEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$nearest(key, -1, false));
  }

  floorEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$nearest(key, -1, true));
  }

  ceilingEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$nearest(key, 1, true));
  }

  higherEntry(key: K): MapEntry<K, V> | null {
    return snapshot(this.$nearest(key, 1, false));
  }

  lowerKey(key: K): K | null {
    return this.$nearest(key, -1, false)?.$key ?? null;
  }

  floorKey(key: K): K | null {
    return this.$nearest(key, -1, true)?.$key ?? null;
  }

  ceilingKey(key: K): K | null {
    return this.$nearest(key, 1, true)?.$key ?? null;
  }

  higherKey(key: K): K | null {
    return this.$nearest(key, 1, false)?.$key ?? null;
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new TreeEntries(this);
  }

  override keySet(): JavaSet<K> {
    return this.navigableKeySet();
  }

  navigableKeySet(): NavigableSet<K> {
    return (this.$keySet ??= new NavigableKeys<K>(this)) as NavigableSet<K>;
  }

  descendingKeySet(): NavigableSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  descendingMap(): NavigableMap<K, V> {
    return new TreeView(this.$range, opposite(this.$forward));
  }

  subMap(fromKey: K, toKey: K): SortedMap<K, V> {
    return this.subMap_Object_boolean_Object_boolean(fromKey, true, toKey, false);
  }

  headMap(toKey: K): SortedMap<K, V> {
    return this.headMap_Object_boolean(toKey, false);
  }

  tailMap(fromKey: K): SortedMap<K, V> {
    return this.tailMap_Object_boolean(fromKey, true);
  }

  subMap_Object_boolean_Object_boolean(
    fromKey: K,
    fromInclusive: boolean,
    toKey: K,
    toInclusive: boolean,
  ): NavigableMap<K, V> {
    return this.$between({ key: fromKey, inclusive: fromInclusive }, { key: toKey, inclusive: toInclusive });
  }

  headMap_Object_boolean(toKey: K, inclusive: boolean): NavigableMap<K, V> {
    return this.$between(null, { key: toKey, inclusive });
  }

  tailMap_Object_boolean(fromKey: K, inclusive: boolean): NavigableMap<K, V> {
    return this.$between({ key: fromKey, inclusive }, null);
  }

  override values(): Collection<V> {
    return (this.$values ??= new TreeValues(this));
  }

  $keySpliterator(keys: Collection<K>): Spliterator<K> {
    return this.$forward > 0 ? this.$cursor(keys, DISTINCT | SORTED, this.comparator()) : this.$cursor(keys, DISTINCT);
  }

  $cursor<E>(view: Collection<E>, flags: int, order: Comparator<E> | null = null): Spliterator<E> {
    const { tree, isWhole } = this.$range;
    return new FailFastCursor(view, flags | ORDERED | (isWhole ? SIZED : 0), () => tree.modCount, order);
  }

  private $between(from: Bound<K> | null, to: Bound<K> | null): NavigableMap<K, V> {
    const range = this.$range;
    if (from !== null && !range.admits(from)) throw new IllegalArgumentException("fromKey out of range");
    if (to !== null && !range.admits(to)) throw new IllegalArgumentException("toKey out of range");
    return new TreeView(this.$forward > 0 ? range.narrow(from, to) : range.narrow(to, from), this.$forward);
  }

  private $end(side: Direction): TreeNode<K, V> | null {
    return this.$range.end((side * this.$forward) as Direction);
  }

  protected $nearest(key: K, direction: Direction, inclusive: boolean): TreeNode<K, V> | null {
    return this.$range.nearest(key, (direction * this.$forward) as Direction, inclusive);
  }

  private $poll(node: TreeNode<K, V> | null): MapEntry<K, V> | null {
    const entry = snapshot(node);
    if (node !== null) this.$range.tree.delete(node);
    return entry;
  }

  /** An empty tree looks at the key only if there is a value to store. */
  private $findForCompute(key: K): TreeNode<K, V> | null {
    return this.$range.isWhole && this.$range.tree.size === 0 ? null : this.$range.find(key);
  }

  private $insert(key: K, value: V): TreeNode<K, V> | null {
    if (!this.$range.covers(key)) throw new IllegalArgumentException("key out of range");
    return this.$range.tree.insert(key, value);
  }

  private $store(node: TreeNode<K, V> | null, key: K, value: V | null): V | null {
    if (value === null) {
      if (node !== null) this.$range.tree.delete(node);
    } else if (node === null) {
      this.$insert(key, value);
    } else {
      node.$value = value;
    }
    return value;
  }

  /** Runs the caller's function, which may not add or remove mappings. */
  private $guarded<T>(action: () => T): T {
    const { tree } = this.$range;
    const modCount = tree.modCount;
    const result = action();
    tree.checkUnchanged(modCount);
    return result;
  }

  private $forEachEntry(action: (entry: MapEntry<K, V>) => void): void {
    this.$guarded(() => new TreeIterator(this.$range, this.$forward).forEachRemaining(action));
  }
}
defineClass(TreeView, "java.util.TreeMap$NavigableSubMap", { implements: [NavigableMap, Serializable] });

function snapshot<K, V>(node: TreeNode<K, V> | null): MapEntry<K, V> | null {
  return node === null ? null : new AbstractMapSimpleImmutableEntry(node.$key, node.$value);
}

class TreeEntries<K, V> extends AbstractSet<MapEntry<K, V>> {
  private readonly map: TreeView<K, V>;

  constructor(map: TreeView<K, V>) {
    super();
    this.map = map;
  }

  size(): int {
    return this.map.size();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return new TreeIterator(this.map.$range, this.map.$forward);
  }

  override contains(entry: unknown): boolean {
    return this.nodeFor(entry) !== null;
  }

  override remove(entry: unknown): boolean {
    const node = this.nodeFor(entry);
    if (node !== null) this.map.$range.tree.delete(node);
    return node !== null;
  }

  override clear(): void {
    this.map.clear();
  }

  override spliterator(): Spliterator<MapEntry<K, V>> {
    const compare = comparisonOf(this.map.comparator());
    const byKey = Comparator.lambda<MapEntry<K, V>>((a, b) => compare(a.getKey(), b.getKey()));
    return this.map.$cursor(this, DISTINCT | SORTED, byKey);
  }

  private nodeFor(value: unknown): TreeNode<K, V> | null {
    const entry = asEntry(value);
    if (entry === null) return null;
    const node = this.map.$range.find(entry.getKey() as K);
    return node !== null && areEqual(node.$value, entry.getValue()) ? node : null;
  }
}
defineClass(TreeEntries, "java.util.TreeMap$EntrySet");

class TreeValues<K, V> extends ValueView<K, V, TreeView<K, V>> {
  override spliterator(): Spliterator<V> {
    return this.map.$cursor(this, 0);
  }
}
defineClass(TreeValues, "java.util.TreeMap$Values");
