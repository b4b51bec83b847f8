import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { floatToString } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { float, int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { equals, JavaObject } from "../lang/Object.ts";
import { AbstractMap } from "./AbstractMap.ts";
import type { Collection } from "./Collection.ts";
import { Dictionary } from "./Dictionary.ts";
import { Enumeration } from "./Enumeration.ts";
import { BiConsumer, type BiConsumerLike } from "./function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "./function/BiFunction.ts";
import { JavaFunction, type JavaFunctionLike } from "./function/Function.ts";
import { HashNode } from "./hash-views.ts";
import { IteratorEnumeration } from "./iterator-enumeration.ts";
import { JavaIterator } from "./Iterator.ts";
import { FixedIterator } from "./iterators.ts";
import { keyHash } from "./key-hash.ts";
import { LookupEntries, LookupKeys } from "./lookup-views.ts";
import { keyOf, valueOfEntry, ValueView } from "./map-views.ts";
import { JavaMap } from "./Map.ts";
import type { MapEntry } from "./MapEntry.ts";
import { checkModCount } from "./mod-count.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import type { JavaSet } from "./Set.ts";
import { forEachEntryOfSnapshot, holding } from "./snapshots.ts";

const END_MESSAGE = "Hashtable Enumerator";

type Chain<K, V> = HashNode<K, V> | null;

export interface Hashtable<K, V> extends JavaMap<K, V> {}

/** Chains that grow at the head, in a table that is walked from its end, which gives the JVM's order. */
export class Hashtable<K, V> extends Dictionary<K, V> implements JavaMap<K, V> {
  $table: Chain<K, V>[];
  $modCount: int = 0;
  private $count: int = 0;
  private readonly $loadFactor: float;
  private $views: { keys?: JavaSet<K>; values?: Collection<V>; entries?: JavaSet<MapEntry<K, V>> } = {};

  constructor(source: int | JavaMap<K, V> = 11, loadFactor: float = 0.75) {
    super();
    const capacity = typeof source === "number" ? source : Math.max(2 * source.size(), 11);
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Capacity: ${capacity}`);
    if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal Load: ${floatToString(loadFactor)}`);
    this.$loadFactor = loadFactor;
    this.$table = new Array<Chain<K, V>>(capacity || 1).fill(null);
    if (typeof source !== "number") this.putAll(source);
  }

  size(): int {
    return this.$count;
  }

  isEmpty(): boolean {
    return this.$count === 0;
  }

  keys(): Enumeration<K> {
    return this.$enumerate(keyOf);
  }

  elements(): Enumeration<V> {
    return this.$enumerate(valueOfEntry);
  }

  contains(value: unknown): boolean {
    nonNull(value);
    for (const node of new TableIterator(this)) if (equals(node.$value, value)) return true;
    return false;
  }

  containsValue(value: unknown): boolean {
    return this.contains(value);
  }

  containsKey(key: unknown): boolean {
    return this.$find(key) !== null;
  }

  get(key: unknown): V | null {
    return this.$find(key)?.$value ?? null;
  }

  getOrDefault(key: unknown, defaultValue: V): V {
    return this.get(key) ?? defaultValue;
  }

  put(key: K, value: V): V | null {
    nonNull(value);
    const node = this.$find(key);
    if (node !== null) return node.setValue(value);
    this.$add(key, value);
    return null;
  }

  putIfAbsent(key: K, value: V): V | null {
    nonNull(value);
    const node = this.$find(key);
    if (node === null) this.$add(key, value);
    return node?.$value ?? null;
  }

  putAll(other: JavaMap<K, V>): void {
    for (const entry of other.entrySet()) this.put(entry.getKey(), entry.getValue());
  }

  remove(key: unknown): V | null {
    const node = this.$find(key);
    return node === null ? null : this.$discard(node);
  }

  remove_Object_Object(key: unknown, value: unknown): boolean {
    const node = this.$findMapping(key, value);
    if (node !== null) this.$discard(node);
    return node !== null;
  }

  replace(key: K, value: V): V | null {
    nonNull(value);
    return this.$find(key)?.setValue(value) ?? null;
  }

  replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean {
    nonNull(newValue);
    return this.$findMapping(key, oldValue)?.setValue(newValue) !== undefined;
  }

  clear(): void {
    this.$table.fill(null);
    this.$modCount++;
    this.$count = 0;
  }

  computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    const map = JavaFunction.lambda(nonNull(mapping));
    return this.$find(key)?.$value ?? this.$compute(null, key, () => map.apply(key));
  }

  computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    const node = this.$find(key);
    return node === null ? null : this.$compute(node, key, () => remap.apply(key, node.$value));
  }

  compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    const node = this.$find(key);
    return this.$compute(node, key, () => remap.apply(key, (node?.$value ?? null) as V));
  }

  merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    const node = this.$find(key);
    return this.$compute(node, key, () => (node === null ? value : remap.apply(node.$value, value)));
  }

  forEach(action: BiConsumerLike<K, V>): void {
    const consumer = BiConsumer.lambda(nonNull(action));
    this.$forEachNode((node) => consumer.accept(node.$key, node.$value));
  }

  computeIfAbsent$(key: K, mapping: JavaFunctionLike<K, V>): Steps<V | null> {
    return holding(this, JavaMap.prototype.computeIfAbsent$.call(this, key, mapping) as Steps<V | null>);
  }

  compute$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    return holding(this, JavaMap.prototype.compute$.call(this, key, remapping) as Steps<V | null>);
  }

  forEach$(action: BiConsumerLike<K, V>): Steps<void> {
    const snapshot: MapEntry<K, V>[] = [];
    this.$forEachNode((node) => snapshot.push(node));
    return forEachEntryOfSnapshot({ entrySet: () => snapshot }, action);
  }

  replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    const replace = BiFunction.lambda(nonNull(replacement));
    this.$forEachNode((node) => node.setValue(replace.apply(node.$key, node.$value)));
  }

  keySet(): JavaSet<K> {
    return (this.$views.keys ??= new LookupKeys<K, V>(this));
  }

  values(): Collection<V> {
    return (this.$views.values ??= new ValueView<K, V>(this));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return (this.$views.entries ??= new TableEntries<K, V>(this));
  }

  override equals(other: unknown): boolean {
    return AbstractMap.prototype.equals.call(this, other);
  }

  override hashCode(): int {
    return AbstractMap.prototype.hashCode.call(this);
  }

  override toString(): string {
    return AbstractMap.prototype.toString.call(this);
  }

  clone(): unknown {
    const copy = cloneObject(this) as Hashtable<K, V>;
    const copyChain = (node: Chain<K, V>): Chain<K, V> =>
      node && new TableNode(node.hash, node.$key, node.$value, copyChain(node.next));
    copy.$table = this.$table.map(copyChain);
    copy.$views = {};
    return copy;
  }

  rehash(): void {
    const nodes = [...new TableIterator(this)];
    this.$modCount++;
    this.$table = new Array<Chain<K, V>>(2 * this.$table.length + 1).fill(null);
    for (const node of nodes) this.$link(node);
  }

  $unlink(node: HashNode<K, V>): void {
    const index = node.hash % this.$table.length;
    let previous = this.$table[index]!;
    if (previous === node) {
      this.$table[index] = node.next;
    } else {
      while (previous.next !== node) previous = previous.next!;
      previous.next = node.next;
    }
    this.$modCount++;
    this.$count--;
  }

  /** An entry or an enumeration that still holds the node finds null in it, as on the JVM. */
  private $discard(node: HashNode<K, V>): V {
    const value = node.$value;
    this.$unlink(node);
    node.$value = null as V;
    return value;
  }

  private $find(key: unknown): Chain<K, V> {
    const hash = tableHash(key);
    let node = this.$table[hash % this.$table.length];
    while (node !== null && !(node.hash === hash && equals(node.$key, key))) node = node.next;
    return node;
  }

  private $findMapping(key: unknown, value: unknown): Chain<K, V> {
    nonNull(value);
    const node = this.$find(key);
    return node !== null && equals(node.$value, value) ? node : null;
  }

  private $add(key: K, value: V): void {
    if (this.$count >= Math.trunc(Math.fround(this.$table.length * this.$loadFactor))) this.rehash();
    this.$link(new TableNode(tableHash(key), key, value, null));
    this.$modCount++;
    this.$count++;
  }

  private $link(node: HashNode<K, V>): void {
    const index = node.hash % this.$table.length;
    node.next = this.$table[index];
    this.$table[index] = node;
  }

  private $compute(node: Chain<K, V>, key: K, compute: () => V | null): V | null {
    const modCount = this.$modCount;
    const value = compute();
    checkModCount(this.$modCount, modCount);
    if (value === null) {
      if (node !== null) this.$unlink(node);
    } else if (node === null) {
      this.$add(key, value);
    } else {
      node.$value = value;
    }
    return value;
  }

  /** Unlike the iterators, this walks the table from its start. */
  private $forEachNode(action: (node: HashNode<K, V>) => unknown): void {
    const modCount = this.$modCount;
    for (const head of this.$table) {
      for (let node = head; node !== null; node = node.next) {
        action(node);
        checkModCount(this.$modCount, modCount);
      }
    }
  }

  /** An enumeration is not fail-fast. */
  private $enumerate<E>(part: (entry: MapEntry<K, V>) => E): Enumeration<E> {
    if (this.$count === 0) return new TableEnd();
    const nodes = new TableIterator(this);
    return new IteratorEnumeration({ hasNext: () => nodes.hasNext(), next: () => part(nodes.advance()) }, END_MESSAGE);
  }
}
defineClass(Hashtable, "java.util.Hashtable", { implements: [JavaMap, Cloneable, Serializable] });

function tableHash(key: unknown): int {
  return keyHash(nonNull(key)) & 0x7fffffff;
}

class TableNode<K, V> extends HashNode<K, V> {
  override setValue(value: V): V {
    return super.setValue(nonNull(value));
  }
}
defineClass(TableNode, "java.util.Hashtable$Entry");

class TableEntries<K, V> extends LookupEntries<K, V, Hashtable<K, V>> {
  iterator(): JavaIterator<MapEntry<K, V>> {
    return this.map.isEmpty() ? new TableEnd() : new TableIterator(this.map);
  }
}
defineClass(TableEntries, "java.util.Hashtable$EntrySet");

/** What an empty table gives for an iterator or an enumeration: one that no later change disturbs. */
class TableEnd<E> extends FixedIterator<E> {
  constructor() {
    super([]);
  }

  override remove(): void {
    throw new IllegalStateException();
  }

  hasMoreElements(): boolean {
    return false;
  }

  nextElement(): E {
    return this.next();
  }

  asIterator(): JavaIterator<E> {
    return this;
  }
}
defineClass(TableEnd, "java.util.Hashtable$EmptyIterator", { implements: [Enumeration] });

interface TableIterator<K, V> extends JavaIterator<HashNode<K, V>> {}
class TableIterator<K, V> extends JavaObject {
  private readonly map: Hashtable<K, V>;
  private readonly table: readonly Chain<K, V>[];
  private index: int;
  private upcoming: Chain<K, V> = null;
  private current: Chain<K, V> = null;
  private expectedModCount: int;

  constructor(map: Hashtable<K, V>) {
    super();
    this.map = map;
    this.table = map.$table;
    this.index = this.table.length;
    this.expectedModCount = map.$modCount;
  }

  hasNext(): boolean {
    while (this.upcoming === null && this.index > 0) this.upcoming = this.table[--this.index];
    return this.upcoming !== null;
  }

  next(): HashNode<K, V> {
    checkModCount(this.map.$modCount, this.expectedModCount);
    return this.advance();
  }

  advance(): HashNode<K, V> {
    if (!this.hasNext()) throw new NoSuchElementException(END_MESSAGE);
    const node = (this.current = this.upcoming!);
    this.upcoming = node.next;
    return node;
  }

  remove(): void {
    if (this.current === null) throw new IllegalStateException(END_MESSAGE);
    checkModCount(this.map.$modCount, this.expectedModCount);
    this.map.$unlink(this.current);
    this.expectedModCount++;
    this.current = null;
  }

  *[Symbol.iterator](): Generator<HashNode<K, V>> {
    while (this.hasNext()) yield this.advance();
  }
}
defineClass(TableIterator, "java.util.Hashtable$Enumerator", { implements: [JavaIterator] });
