import { defineClass } from "../../core/define.ts";
import { floatToString } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { float, int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { AbstractMap } from "./AbstractMap.ts";
import type { Collection } from "./Collection.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { areEqual } from "./elements.ts";
import { BiConsumer, type BiConsumerLike } from "./function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "./function/BiFunction.ts";
import { JavaFunction, type JavaFunctionLike } from "./function/Function.ts";
import { HashEntries, HashKeys, HashNode, HashValues, unlinkNode } from "./hash-views.ts";
import { keyHash } from "./key-hash.ts";
import { JavaMap } from "./Map.ts";
import type { MapEntry } from "./MapEntry.ts";
import type { JavaSet } from "./Set.ts";

const MAXIMUM_CAPACITY = 1 << 30;
const DEFAULT_CAPACITY = 16;
/** Where the JVM would turn a chain into a tree, it grows a table smaller than this instead. */
const MIN_TREE_CAPACITY = 64;
const LONG_CHAIN = 8;
const NO_TABLE: never[] = [];

/** Chains of nodes in a power-of-two table, which grows when the JVM's does, so that iteration has the JVM's order. */
export class HashMap<K, V> extends AbstractMap<K, V> {
  $size: int = 0;
  $modCount: int = 0;
  private $table: (HashNode<K, V> | null)[] = NO_TABLE;
  /** The size above which the table grows. Until there is a table, its first capacity, or 0 for the default. */
  private $threshold: int = 0;
  private readonly $loadFactor: float;
  protected $entrySet: JavaSet<MapEntry<K, V>> | null = null;

  constructor(source?: int | JavaMap<K, V>, loadFactor: float = 0.75) {
    super();
    this.$loadFactor = loadFactor;
    if (typeof source === "number") {
      if (source < 0) throw new IllegalArgumentException(`Illegal initial capacity: ${source}`);
      if (!(loadFactor > 0)) throw new IllegalArgumentException(`Illegal load factor: ${floatToString(loadFactor)}`);
      this.$threshold = tableSizeFor(source);
    } else if (source !== undefined) {
      this.$putAll(source, false);
    }
  }

  static newHashMap<K, V>(numMappings: int): HashMap<K, V> {
    return new HashMap(capacityFor(numMappings, "mappings"));
  }

  override size(): int {
    return this.$size;
  }

  override isEmpty(): boolean {
    return this.$size === 0;
  }

  override containsKey(key: unknown): boolean {
    return this.$lookUp(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    for (let node = this.$first(); node !== null; node = this.$after(node))
      if (areEqual(value, node.$value)) return true;
    return false;
  }

  override get(key: unknown): V | null {
    const node = this.$lookUp(key);
    return node === null ? null : node.$value;
  }

  override getOrDefault(key: unknown, defaultValue: V): V {
    const node = this.$lookUp(key);
    return node === null ? defaultValue : node.$value;
  }

  override put(key: K, value: V): V | null {
    return this.$put(key, value, true, true);
  }

  override putIfAbsent(key: K, value: V): V | null {
    return this.$put(key, value, false, true);
  }

  override putAll(other: JavaMap<K, V>): void {
    this.$putAll(other, true);
  }

  override remove(key: unknown): V | null {
    const node = this.$lookUp(key);
    if (node === null) return null;
    this.$unlink(node);
    return node.$value;
  }

  override remove_Object_Object(key: unknown, value: unknown): boolean {
    const node = this.$lookUp(key);
    if (node === null || !areEqual(value, node.$value)) return false;
    this.$unlink(node);
    return true;
  }

  override replace(key: K, value: V): V | null {
    const node = this.$lookUp(key);
    if (node === null) return null;
    this.$accessed(node);
    return node.setValue(value);
  }

  override replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean {
    const node = this.$lookUp(key);
    if (node === null || !areEqual(node.$value, oldValue)) return false;
    node.$value = newValue;
    this.$accessed(node);
    return true;
  }

  override clear(): void {
    this.$modCount++;
    if (this.$size > 0) this.$table.fill(null);
    this.$size = 0;
  }

  override computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    nonNull(mapping);
    const hash = spreadHash(key);
    const node = this.$prepareCompute(hash, key);
    if (node !== null && node.$value !== null) {
      this.$accessed(node);
      return node.$value;
    }
    const modCount = this.$modCount;
    const value = typeof mapping === "function" ? mapping(key) : mapping.apply(key);
    this.$checkUnchanged(modCount);
    return value === null ? null : this.$storeComputed(node, hash, key, value);
  }

  override computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    nonNull(remapping);
    const node = this.$lookUp(key);
    if (node === null || node.$value === null) return null;
    return this.$storeComputed(node, node.hash, key, this.$remap(remapping, key, node.$value));
  }

  override compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    nonNull(remapping);
    const hash = spreadHash(key);
    const node = this.$prepareCompute(hash, key);
    return this.$storeComputed(node, hash, key, this.$remap(remapping, key, (node === null ? null : node.$value) as V));
  }

  override merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    nonNull(value);
    nonNull(remapping);
    const hash = spreadHash(key);
    const node = this.$prepareCompute(hash, key);
    const merged = node === null || node.$value === null ? value : this.$remap(remapping, node.$value, value);
    return this.$storeComputed(node, hash, key, merged);
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    const consumer = BiConsumer.lambda(nonNull(action));
    this.$forEachNode((node) => consumer.accept(node.$key, node.$value));
  }

  override *computeIfAbsent$(key: K, mapping: JavaFunctionLike<K, V>): Steps<V | null> {
    const map = JavaFunction.lambda(nonNull(mapping));
    const modCount = this.$modCount;
    const value = (HashMap.prototype.get.call(this, key) as V | null) ?? (yield* invoke(map, "apply", key));
    this.$checkUnchanged(modCount);
    return HashMap.prototype.computeIfAbsent.call(this, key, () => value) as V | null;
  }

  override *compute$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    const remap = BiFunction.lambda(nonNull(remapping));
    const present = HashMap.prototype.get.call(this, key) as V;
    const modCount = this.$modCount;
    const value = yield* invoke(remap, "apply", key, present);
    this.$checkUnchanged(modCount);
    return HashMap.prototype.compute.call(this, key, () => value) as V | null;
  }

  override *forEach$(action: BiConsumerLike<K, V>): Steps<void> {
    const consumer = BiConsumer.lambda(nonNull(action));
    for (const node of this.$nodes()) yield* invoke(consumer, "accept", node.$key, node.$value);
  }

  override replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    const replace = BiFunction.lambda(nonNull(replacement));
    this.$forEachNode((node) => node.setValue(replace.apply(node.$key, node.$value)));
  }

  override keySet(): JavaSet<K> {
    return (this.$keySet ??= new HashKeys(this));
  }

  override values(): Collection<V> {
    return (this.$values ??= new HashValues(this));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return (this.$entrySet ??= new HashEntries(this));
  }

  override clone(): unknown {
    const copy = super.clone() as HashMap<K, V>;
    copy.$reset();
    copy.$putAll(this, false);
    return copy;
  }

  $lookUp(key: unknown): HashNode<K, V> | null {
    return this.$size === 0 ? null : this.$find(spreadHash(key), key);
  }

  $unlink(node: HashNode<K, V>): void {
    unlinkNode(this.$table, node);
    this.$modCount++;
    this.$size--;
  }

  /** The first node in iteration order. */
  $first(): HashNode<K, V> | null {
    return this.$size === 0 ? null : this.$firstFrom(0);
  }

  /** The next node in iteration order. */
  $after(node: HashNode<K, V>, bucket: int = this.$bucketOf(node)): HashNode<K, V> | null {
    return node.next ?? this.$firstFrom(bucket + 1);
  }

  $bucketOf(node: HashNode<K, V>): int {
    return node.hash & (this.$table.length - 1);
  }

  /** Like the JVM, this reports a change to the map only after the last node. */
  $forEachNode(action: (node: HashNode<K, V>) => void): void {
    const modCount = this.$modCount;
    for (const head of this.$table) for (let node = head; node !== null; node = node.next) action(node);
    this.$checkUnchanged(modCount);
  }

  /** The same walk, for a caller that can suspend. */
  *$nodes(): Generator<HashNode<K, V>, void> {
    const modCount = this.$modCount;
    for (const head of this.$table) for (let node = head; node !== null; node = node.next) yield node;
    this.$checkUnchanged(modCount);
  }

  $checkUnchanged(modCount: int): void {
    if (this.$modCount !== modCount) throw new ConcurrentModificationException();
  }

  protected $newNode(hash: int, key: K, value: V, next: HashNode<K, V> | null): HashNode<K, V> {
    return new HashNode(hash, key, value, next);
  }

  /** Told when a mapping is used, for `LinkedHashMap`'s access order. */
  protected $accessed(_node: HashNode<K, V>): void {}

  /** Told when a mapping is added other than by copying a map, for `LinkedHashMap`'s eviction. */
  protected $inserted(): void {}

  protected $reset(): void {
    this.$table = NO_TABLE;
    this.$entrySet = null;
    this.$size = this.$modCount = this.$threshold = 0;
  }

  protected $putAll(source: JavaMap<K, V>, mayEvict: boolean): void {
    const count = source.size();
    if (count === 0) return;
    if (this.$table.length === 0) {
      this.$threshold = Math.max(this.$threshold, tableSizeFor(Math.ceil(count / this.$loadFactor)));
    } else {
      while (count > this.$threshold && this.$table.length < MAXIMUM_CAPACITY) this.$grow();
    }
    for (const entry of source.entrySet()) this.$put(entry.getKey(), entry.getValue(), true, mayEvict);
  }

  private $find(hash: int, key: unknown): HashNode<K, V> | null {
    const table = this.$table;
    let node = table[hash & (table.length - 1)];
    while (node !== null && !(node.hash === hash && areEqual(key, node.$key))) node = node.next;
    return node;
  }

  private $firstFrom(start: int): HashNode<K, V> | null {
    const table = this.$table;
    for (let i = start; i < table.length; i++) if (table[i] !== null) return table[i];
    return null;
  }

  private $put(key: K, value: V, overwrites: boolean, mayEvict: boolean): V | null {
    const hash = spreadHash(key);
    if (this.$table.length === 0) this.$grow();
    const table = this.$table;
    const index = hash & (table.length - 1);
    let last: HashNode<K, V> | null = null;
    let chainLength = 0;
    for (let node = table[index]; node !== null; node = node.next) {
      if (node.hash === hash && areEqual(key, node.$key)) {
        const previous = node.$value;
        if (overwrites || previous === null) node.$value = value;
        this.$accessed(node);
        return previous;
      }
      last = node;
      chainLength++;
    }
    const added = this.$newNode(hash, key, value, null);
    if (last === null) table[index] = added;
    else last.next = added;
    if (chainLength >= LONG_CHAIN && table.length < MIN_TREE_CAPACITY) this.$grow();
    this.$modCount++;
    if (++this.$size > this.$threshold) this.$grow();
    if (mayEvict) this.$inserted();
    return null;
  }

  /** The computing methods grow the table before they look, where `put` grows it after it adds. */
  private $prepareCompute(hash: int, key: K): HashNode<K, V> | null {
    if (this.$size > this.$threshold || this.$table.length === 0) this.$grow();
    return this.$find(hash, key);
  }

  private $remap<T>(remapping: BiFunctionLike<T, V, V>, first: T, second: V): V {
    const modCount = this.$modCount;
    const value = typeof remapping === "function" ? remapping(first, second) : remapping.apply(first, second);
    this.$checkUnchanged(modCount);
    return value;
  }

  /** The computing methods add at the head of a chain, where `put` adds at its tail. */
  private $storeComputed(node: HashNode<K, V> | null, hash: int, key: K, value: V | null): V | null {
    if (value === null) {
      if (node !== null) this.$unlink(node);
    } else if (node !== null) {
      node.$value = value;
      this.$accessed(node);
    } else {
      const table = this.$table;
      const index = hash & (table.length - 1);
      const head = (table[index] = this.$newNode(hash, key, value, table[index]));
      if (table.length < MIN_TREE_CAPACITY && lengthOfChain(head) >= LONG_CHAIN) this.$grow();
      this.$modCount++;
      this.$size++;
      this.$inserted();
    }
    return value;
  }

  /** Doubles the table. Each chain splits in two, and both halves keep their order. */
  private $grow(): void {
    const old = this.$table;
    const capacity = old.length * 2 || this.$threshold || DEFAULT_CAPACITY;
    this.$threshold =
      old.length >= DEFAULT_CAPACITY && this.$threshold > 0
        ? this.$threshold * 2
        : Math.trunc(Math.fround(capacity * this.$loadFactor));
    const table = (this.$table = new Array<HashNode<K, V> | null>(capacity).fill(null));
    for (let i = 0; i < old.length; i++) {
      let lowTail: HashNode<K, V> | null = null;
      let highTail: HashNode<K, V> | null = null;
      for (let node = old[i]; node !== null; node = node.next) {
        if ((node.hash & old.length) === 0) {
          if (lowTail === null) table[i] = node;
          else lowTail.next = node;
          lowTail = node;
        } else {
          if (highTail === null) table[i + old.length] = node;
          else highTail.next = node;
          highTail = node;
        }
      }
      if (lowTail !== null) lowTail.next = null;
      if (highTail !== null) highTail.next = null;
    }
  }
}
defineClass(HashMap, "java.util.HashMap", { implements: [JavaMap, Cloneable, Serializable] });

function spreadHash(key: unknown): int {
  const hash = keyHash(key);
  return hash ^ (hash >>> 16);
}

function lengthOfChain<K, V>(head: HashNode<K, V> | null): int {
  let length = 0;
  for (let node = head; node !== null; node = node.next) length++;
  return length;
}

/** The smallest power of two that is at least `capacity`. */
export function tableSizeFor(capacity: number): int {
  return capacity <= 1 ? 1 : capacity >= MAXIMUM_CAPACITY ? MAXIMUM_CAPACITY : 1 << (32 - Math.clz32(capacity - 1));
}

/** The initial capacity that holds `count` mappings or elements without growing. */
export function capacityFor(count: int, what: "mappings" | "elements"): int {
  if (count < 0) throw new IllegalArgumentException(`Negative number of ${what}: ${count}`);
  return Math.min(Math.ceil(count / 0.75), MAXIMUM_CAPACITY);
}
