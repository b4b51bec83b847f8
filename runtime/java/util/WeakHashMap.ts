import { defineClass } from "../../core/define.ts";
import { floatToString } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { float, int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractMap } from "./AbstractMap.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { areEqual, hashOf, present } from "./elements.ts";
import { BiConsumer, type BiConsumerLike } from "./function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "./function/BiFunction.ts";
import { HashNode, unlinkNode } from "./hash-views.ts";
import { capacityFor, tableSizeFor } from "./HashMap.ts";
import { JavaIterator } from "./Iterator.ts";
import { LookupEntries } from "./lookup-views.ts";
import { KeyView } from "./map-views.ts";
import { JavaMap } from "./Map.ts";
import type { MapEntry } from "./MapEntry.ts";
import type { JavaSet } from "./Set.ts";

/**
 * Holds its keys strongly, as a JVM that has not yet collected garbage does. Its order is the JVM's: buckets from last
 * to first, and the newest mapping of a bucket first.
 */
export class WeakHashMap<K, V> extends AbstractMap<K, V> {
  $table: (HashNode<K, V> | null)[];
  $size: int = 0;
  $modCount: int = 0;
  private readonly $loadFactor: float;

  constructor(source: int | JavaMap<K, V> = 16, loadFactor: float = 0.75) {
    super();
    const capacity = typeof source === "number" ? source : Math.max(capacityFor(source.size(), "mappings"), 16);
    if (capacity < 0) throw new IllegalArgumentException(`Illegal Initial Capacity: ${capacity}`);
    if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal Load factor: ${floatToString(loadFactor)}`);
    this.$table = new Array<HashNode<K, V> | null>(tableSizeFor(capacity)).fill(null);
    this.$loadFactor = loadFactor;
    if (typeof source !== "number") this.putAll(source);
  }

  static newWeakHashMap<K, V>(numMappings: int): WeakHashMap<K, V> {
    return new WeakHashMap(capacityFor(numMappings, "mappings"));
  }

  override size(): int {
    return this.$size;
  }

  override containsKey(key: unknown): boolean {
    return this.$find(mixedHash(key), key) !== null;
  }

  override get(key: unknown): V | null {
    return this.$find(mixedHash(key), key)?.$value ?? null;
  }

  override put(key: K, value: V): V | null {
    const hash = mixedHash(key);
    const node = this.$find(hash, key);
    if (node !== null) return node.setValue(value);
    this.$modCount++;
    this.$link(new HashNode(hash, key, value, null));
    if (++this.$size > this.$threshold()) this.$resize(this.$table.length * 2);
    return null;
  }

  override putAll(other: JavaMap<K, V>): void {
    if (other.size() > this.$threshold()) {
      const capacity = tableSizeFor(Math.ceil(other.size() / this.$loadFactor));
      if (capacity > this.$table.length) this.$resize(capacity);
    }
    super.putAll(other);
  }

  override remove(key: unknown): V | null {
    const node = this.$find(mixedHash(key), key);
    if (node === null) return null;
    unlinkNode(this.$table, node);
    this.$modCount++;
    this.$size--;
    return node.$value;
  }

  override clear(): void {
    this.$modCount++;
    this.$table.fill(null);
    this.$size = 0;
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    const consumer = BiConsumer.lambda(nonNull(action));
    this.$forEachNode((node) => consumer.accept(node.$key, node.$value));
  }

  override replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    const replace = BiFunction.lambda(nonNull(replacement));
    this.$forEachNode((node) => node.setValue(replace.apply(node.$key, node.$value)));
  }

  override keySet(): JavaSet<K> {
    return (this.$keySet ??= new WeakKeys(this));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new WeakEntries(this);
  }

  /** Unlike the iterators, this goes from the first bucket to the last. */
  private $forEachNode(action: (node: HashNode<K, V>) => void): void {
    const modCount = this.$modCount;
    for (const head of this.$table) {
      for (let node = head; node !== null; node = node.next) {
        action(node);
        if (this.$modCount !== modCount) throw new ConcurrentModificationException();
      }
    }
  }

  private $threshold(): int {
    return Math.trunc(Math.fround(this.$table.length * this.$loadFactor));
  }

  private $find(hash: int, key: unknown): HashNode<K, V> | null {
    let node = this.$table[hash & (this.$table.length - 1)];
    while (node !== null && !(node.hash === hash && areEqual(key, node.$key))) node = node.next;
    return node;
  }

  private $link(node: HashNode<K, V>): void {
    const index = node.hash & (this.$table.length - 1);
    node.next = this.$table[index];
    this.$table[index] = node;
  }

  /** The JVM takes back a resize that leaves the table mostly empty, which still reorders the buckets. */
  private $resize(capacity: int): void {
    const oldCapacity = this.$table.length;
    const isSparse = this.$size < this.$threshold() >> 1;
    this.$rehash(capacity);
    if (isSparse) this.$rehash(oldCapacity);
  }

  private $rehash(capacity: int): void {
    const nodes: HashNode<K, V>[] = [];
    this.$forEachNode((node) => nodes.push(node));
    this.$table = new Array<HashNode<K, V> | null>(capacity).fill(null);
    for (const node of nodes) this.$link(node);
  }
}
defineClass(WeakHashMap, "java.util.WeakHashMap", { implements: [JavaMap] });

function mixedHash(key: unknown): int {
  let hash = hashOf(key);
  hash ^= (hash >>> 20) ^ (hash >>> 12);
  return hash ^ (hash >>> 7) ^ (hash >>> 4);
}

class WeakKeys<K, V> extends KeyView<K, V> {
  override remove(key: unknown): boolean {
    const isPresent = this.map.containsKey(key);
    if (isPresent) this.map.remove(key);
    return isPresent;
  }
}
defineClass(WeakKeys, "java.util.WeakHashMap$KeySet");

class WeakEntries<K, V> extends LookupEntries<K, V, WeakHashMap<K, V>> {
  iterator(): JavaIterator<MapEntry<K, V>> {
    return new WeakIterator(this.map);
  }
}
defineClass(WeakEntries, "java.util.WeakHashMap$EntrySet");

interface WeakIterator<K, V> extends JavaIterator<MapEntry<K, V>> {}
class WeakIterator<K, V> extends JavaObject {
  private readonly map: WeakHashMap<K, V>;
  private bucket: int;
  private upcoming: HashNode<K, V> | null = null;
  private current: HashNode<K, V> | null = null;
  private currentKey: K | null = null;
  private expectedModCount: int;

  constructor(map: WeakHashMap<K, V>) {
    super();
    this.map = map;
    this.bucket = map.$size === 0 ? 0 : map.$table.length;
    this.expectedModCount = map.$modCount;
  }

  hasNext(): boolean {
    while (this.upcoming === null && this.bucket > 0) this.upcoming = this.map.$table[--this.bucket];
    // As on the JVM, reaching the end forgets the key, so that `remove` then takes the null key.
    if (this.upcoming === null) this.currentKey = null;
    return this.upcoming !== null;
  }

  next(): MapEntry<K, V> {
    this.checkUnchanged();
    this.hasNext();
    this.current = present(this.upcoming);
    this.currentKey = this.current.$key;
    this.upcoming = this.current.next;
    return this.current;
  }

  remove(): void {
    if (this.current === null) throw new IllegalStateException();
    this.checkUnchanged();
    this.map.remove(this.currentKey);
    this.current = null;
    this.expectedModCount = this.map.$modCount;
  }

  private checkUnchanged(): void {
    if (this.map.$modCount !== this.expectedModCount) throw new ConcurrentModificationException();
  }
}
defineClass(WeakIterator, "java.util.WeakHashMap$HashIterator", { implements: [JavaIterator] });
