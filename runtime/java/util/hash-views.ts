import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke } from "../../threads/twins.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { DISTINCT, SIZED } from "./characteristics.ts";
import { FailFastCursor } from "./cursors.ts";
import { itself, present } from "./elements.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import type { HashMap } from "./HashMap.ts";
import { JavaIterator } from "./Iterator.ts";
import { keyOf, KeyView, valueOfEntry, ValueView } from "./map-views.ts";
import { asEntry, BasicEntry, type MapEntry } from "./MapEntry.ts";
import type { Spliterator } from "./Spliterator.ts";

export class HashNode<K, V> extends BasicEntry<K, V> {
  declare readonly hash: int;
  declare next: HashNode<K, V> | null;

  constructor(hash: int, key: K, value: V, next: HashNode<K, V> | null) {
    super(key, value);
    this.hash = hash;
    this.next = next;
  }
}
defineClass(HashNode, "java.util.HashMap$Node");

export function unlinkNode<K, V>(table: (HashNode<K, V> | null)[], node: HashNode<K, V>): void {
  const index = node.hash & (table.length - 1);
  let previous = table[index];
  if (previous === node) {
    table[index] = node.next;
  } else {
    while (previous !== null && previous.next !== node) previous = previous.next;
    if (previous !== null) previous.next = node.next;
  }
}

export interface HashIterator<K, V, E> extends JavaIterator<E> {}
/** Walks the nodes of a map, and shows a part of each. */
export class HashIterator<K, V, E> extends JavaObject {
  private readonly map: HashMap<K, V>;
  private readonly part: (node: HashNode<K, V>) => E;
  private upcoming: HashNode<K, V> | null;
  private current: HashNode<K, V> | null = null;
  private expectedModCount: int;
  /** Where `upcoming` was found. A `compute` that adds nothing may move it by growing the table. */
  private bucket: int;

  constructor(map: HashMap<K, V>, part: (node: HashNode<K, V>) => E, first = map.$first()) {
    super();
    this.map = map;
    this.part = part;
    this.upcoming = first;
    this.bucket = first === null ? 0 : map.$bucketOf(first);
    this.expectedModCount = map.$modCount;
  }

  hasNext(): boolean {
    return this.upcoming !== null;
  }

  next(): E {
    this.map.$checkUnchanged(this.expectedModCount);
    const node = present(this.upcoming);
    this.current = node;
    this.upcoming = this.step(node);
    return this.part(node);
  }

  remove(): void {
    if (this.current === null) throw new IllegalStateException();
    this.map.$checkUnchanged(this.expectedModCount);
    this.map.$unlink(this.current);
    this.current = null;
    this.expectedModCount = this.map.$modCount;
  }

  protected step(node: HashNode<K, V>): HashNode<K, V> | null {
    const next = this.map.$after(node, this.bucket);
    if (next !== null && next !== node.next) this.bucket = this.map.$bucketOf(next);
    return next;
  }
}
defineClass(HashIterator, "java.util.HashMap$HashIterator", { implements: [JavaIterator] });

export class HashKeys<K, V> extends KeyView<K, V, HashMap<K, V>> {
  override size(): int {
    return this.map.$size;
  }

  override iterator(): JavaIterator<K> {
    return new HashIterator<K, V, K>(this.map, keyOf);
  }

  override remove(key: unknown): boolean {
    const node = this.map.$lookUp(key);
    if (node !== null) this.map.$unlink(node);
    return node !== null;
  }

  override forEach(action: ConsumerLike<K>): void {
    const consumer = Consumer.lambda(nonNull(action));
    this.map.$forEachNode((node) => consumer.accept(node.$key));
  }

  override *forEach$(action: ConsumerLike<K>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.map.$nodes()) yield* invoke(consumer, "accept", node.$key);
  }

  override spliterator(): Spliterator<K> {
    return new FailFastCursor(this, DISTINCT | SIZED, () => this.map.$modCount);
  }
}
defineClass(HashKeys, "java.util.HashMap$KeySet");

export class HashValues<K, V> extends ValueView<K, V, HashMap<K, V>> {
  override size(): int {
    return this.map.$size;
  }

  override iterator(): JavaIterator<V> {
    return new HashIterator<K, V, V>(this.map, valueOfEntry);
  }

  override forEach(action: ConsumerLike<V>): void {
    const consumer = Consumer.lambda(nonNull(action));
    this.map.$forEachNode((node) => consumer.accept(node.$value));
  }

  override *forEach$(action: ConsumerLike<V>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.map.$nodes()) yield* invoke(consumer, "accept", node.$value);
  }

  override spliterator(): Spliterator<V> {
    return new FailFastCursor(this, SIZED, () => this.map.$modCount);
  }
}
defineClass(HashValues, "java.util.HashMap$Values");

export class HashEntries<K, V> extends AbstractSet<MapEntry<K, V>> {
  protected readonly map: HashMap<K, V>;

  constructor(map: HashMap<K, V>) {
    super();
    this.map = map;
  }

  size(): int {
    return this.map.$size;
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return new HashIterator<K, V, MapEntry<K, V>>(this.map, itself);
  }

  override contains(entry: unknown): boolean {
    return this.nodeFor(entry) !== null;
  }

  override remove(entry: unknown): boolean {
    const node = this.nodeFor(entry);
    if (node !== null) this.map.$unlink(node);
    return node !== null;
  }

  override clear(): void {
    this.map.clear();
  }

  override forEach(action: ConsumerLike<MapEntry<K, V>>): void {
    const consumer = Consumer.lambda(nonNull(action));
    this.map.$forEachNode((node) => consumer.accept(node));
  }

  override *forEach$(action: ConsumerLike<MapEntry<K, V>>): Steps<void> {
    const consumer = Consumer.lambda(nonNull(action));
    for (const node of this.map.$nodes()) yield* invoke(consumer, "accept", node);
  }

  override spliterator(): Spliterator<MapEntry<K, V>> {
    return new FailFastCursor(this, DISTINCT | SIZED, () => this.map.$modCount);
  }

  private nodeFor(value: unknown): HashNode<K, V> | null {
    const entry = asEntry(value);
    const node = entry === null ? null : this.map.$lookUp(entry.getKey());
    return node !== null && node.equals(entry) ? node : null;
  }
}
defineClass(HashEntries, "java.util.HashMap$EntrySet");
