import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { float, int } from "../../core/primitives.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { AbstractMap } from "./AbstractMap.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { DISTINCT, EXACT, ORDERED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import { CollectionCursor } from "./cursors.ts";
import { itself } from "./elements.ts";
import { forward, mapLookups } from "./forwarding.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { HashEntries, HashIterator, HashKeys, HashNode, HashValues } from "./hash-views.ts";
import { capacityFor, HashMap } from "./HashMap.ts";
import type { JavaIterator } from "./Iterator.ts";
import { keyOf, valueOfEntry } from "./map-views.ts";
import type { JavaMap } from "./Map.ts";
import type { MapEntry } from "./MapEntry.ts";
import { mapMutators } from "./read-only.ts";
import { SequencedCollection } from "./SequencedCollection.ts";
import { SequencedMap } from "./SequencedMap.ts";
import { SequencedSet } from "./SequencedSet.ts";
import type { JavaSet } from "./Set.ts";
import type { Spliterator } from "./Spliterator.ts";

export interface LinkedHashMap<K, V> extends SequencedMap<K, V> {}
export class LinkedHashMap<K, V> extends HashMap<K, V> {
  $eldest: LinkedNode<K, V> | null = null;
  $youngest: LinkedNode<K, V> | null = null;
  private readonly $accessOrder: boolean;
  /** Where `putFirst` or `putLast`, while it runs, wants the mapping. */
  private $placement: "first" | "last" | null = null;

  constructor(source?: int | JavaMap<K, V>, loadFactor?: float, accessOrder: boolean = false) {
    super(typeof source === "number" ? source : undefined, loadFactor);
    this.$accessOrder = accessOrder;
    if (typeof source === "object") this.$putAll(source, false);
  }

  static newLinkedHashMap<K, V>(numMappings: int): LinkedHashMap<K, V> {
    return new LinkedHashMap(capacityFor(numMappings, "mappings"));
  }

  override get(key: unknown): V | null {
    return this.$use(key)?.$value ?? null;
  }

  override getOrDefault(key: unknown, defaultValue: V): V {
    const node = this.$use(key);
    return node === null ? defaultValue : node.$value;
  }

  putFirst(key: K, value: V): V | null {
    return this.$putAt("first", key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.$putAt("last", key, value);
  }

  override clear(): void {
    super.clear();
    this.$eldest = this.$youngest = null;
  }

  override keySet(): JavaSet<K> {
    return this.sequencedKeySet();
  }

  override values(): Collection<V> {
    return this.sequencedValues();
  }

  override entrySet(): JavaSet<MapEntry<K, V>> {
    return this.sequencedEntrySet();
  }

  sequencedKeySet(): SequencedSet<K> {
    return (this.$keySet ??= new LinkedKeys(this, false)) as SequencedSet<K>;
  }

  sequencedValues(): SequencedCollection<V> {
    return (this.$values ??= new LinkedValues(this, false)) as SequencedCollection<V>;
  }

  sequencedEntrySet(): SequencedSet<MapEntry<K, V>> {
    return (this.$entrySet ??= new LinkedEntries(this, false)) as SequencedSet<MapEntry<K, V>>;
  }

  reversed(): SequencedMap<K, V> {
    return new ReversedLinkedHashMap(this);
  }

  removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  override $first(): HashNode<K, V> | null {
    return this.$eldest;
  }

  override $after(node: HashNode<K, V>): HashNode<K, V> | null {
    return (node as LinkedNode<K, V>).younger;
  }

  override $forEachNode(action: (node: HashNode<K, V>) => void): void {
    const modCount = this.$modCount;
    for (let node = this.$eldest; node !== null; node = node.younger) action(node);
    this.$checkUnchanged(modCount);
  }

  override *$nodes(): Generator<HashNode<K, V>, void> {
    const modCount = this.$modCount;
    for (let node = this.$eldest; node !== null; node = node.younger) yield node;
    this.$checkUnchanged(modCount);
  }

  override $unlink(node: HashNode<K, V>): void {
    super.$unlink(node);
    this.$detach(node as LinkedNode<K, V>);
  }

  protected override $newNode(hash: int, key: K, value: V, next: HashNode<K, V> | null): HashNode<K, V> {
    const node = new LinkedNode(hash, key, value, next);
    this.$attach(node);
    return node;
  }

  protected override $accessed(node: HashNode<K, V>): void {
    if (!this.$accessOrder && this.$placement === null) return;
    if (node === (this.$placement === "first" ? this.$eldest : this.$youngest)) return;
    this.$detach(node as LinkedNode<K, V>);
    this.$attach(node as LinkedNode<K, V>);
    this.$modCount++;
  }

  protected override $inserted(): void {
    const eldest = this.$eldest;
    const node = eldest !== null && this.removeEldestEntry(eldest) ? this.$lookUp(eldest.$key) : null;
    if (node !== null) this.$unlink(node);
  }

  protected override $reset(): void {
    super.$reset();
    this.$eldest = this.$youngest = null;
  }

  private $use(key: unknown): HashNode<K, V> | null {
    const node = this.$lookUp(key);
    if (node !== null && this.$accessOrder) this.$accessed(node);
    return node;
  }

  private $putAt(placement: "first" | "last", key: K, value: V): V | null {
    this.$placement = placement;
    try {
      return this.put(key, value);
    } finally {
      this.$placement = null;
    }
  }

  private $attach(node: LinkedNode<K, V>): void {
    if (this.$placement === "first") node.younger = this.$eldest;
    else node.elder = this.$youngest;
    if (node.elder === null) this.$eldest = node;
    else node.elder.younger = node;
    if (node.younger === null) this.$youngest = node;
    else node.younger.elder = node;
  }

  private $detach(node: LinkedNode<K, V>): void {
    const { elder, younger } = node;
    if (elder === null) this.$eldest = younger;
    else elder.younger = younger;
    if (younger === null) this.$youngest = elder;
    else younger.elder = elder;
    node.elder = node.younger = null;
  }
}
defineClass(LinkedHashMap, "java.util.LinkedHashMap", { implements: [SequencedMap] });

class LinkedNode<K, V> extends HashNode<K, V> {
  elder: LinkedNode<K, V> | null = null;
  younger: LinkedNode<K, V> | null = null;
}
defineClass(LinkedNode, "java.util.LinkedHashMap$Entry");

class BackwardIterator<K, V, E> extends HashIterator<K, V, E> {
  protected override step(node: HashNode<K, V>): HashNode<K, V> | null {
    return (node as LinkedNode<K, V>).elder;
  }
}
defineClass(BackwardIterator, "java.util.LinkedHashMap$LinkedHashIterator");

interface LinkedView<K, V, E> extends SequencedCollection<E> {}

/** A view in either direction. What does not depend on the order goes to `HashMap`'s view of the same part. */
abstract class LinkedView<K, V, E> extends AbstractCollection<E> {
  protected readonly map: LinkedHashMap<K, V>;
  protected readonly isReversed: boolean;
  private readonly unordered: Collection<E>;
  private readonly part: (node: HashNode<K, V>) => E;

  constructor(
    map: LinkedHashMap<K, V>,
    isReversed: boolean,
    unordered: Collection<E>,
    part: (node: HashNode<K, V>) => E,
  ) {
    super();
    this.map = map;
    this.isReversed = isReversed;
    this.unordered = unordered;
    this.part = part;
  }

  size(): int {
    return this.map.$size;
  }

  iterator(): JavaIterator<E> {
    const { map, part } = this;
    return this.isReversed ? new BackwardIterator(map, part, map.$youngest) : new HashIterator(map, part);
  }

  override contains(element: unknown): boolean {
    return this.unordered.contains(element);
  }

  override remove(element: unknown): boolean {
    return this.unordered instanceof HashValues ? super.remove(element) : this.unordered.remove(element);
  }

  override clear(): void {
    this.map.clear();
  }

  override forEach(action: ConsumerLike<E>): void {
    if (!this.isReversed) return this.unordered.forEach(action);
    const consumer = Consumer.lambda(nonNull(action));
    const modCount = this.map.$modCount;
    for (let node = this.map.$youngest; node !== null; node = node.elder) consumer.accept(this.part(node));
    this.map.$checkUnchanged(modCount);
  }
}
defineClass(LinkedView, "java.util.LinkedHashMap$LinkedView", { implements: [SequencedCollection] });

class LinkedValues<K, V> extends LinkedView<K, V, V> {
  constructor(map: LinkedHashMap<K, V>, isReversed: boolean) {
    super(map, isReversed, new HashValues(map), valueOfEntry);
  }

  override reversed(): SequencedCollection<V> {
    return new LinkedValues(this.map, !this.isReversed);
  }

  override spliterator(): Spliterator<V> {
    return new CollectionCursor(this, ORDERED | EXACT);
  }
}
defineClass(LinkedValues, "java.util.LinkedHashMap$LinkedValues");

abstract class LinkedSetView<K, V, E> extends LinkedView<K, V, E> {
  override equals(other: unknown): boolean {
    return AbstractSet.prototype.equals.call(this, other);
  }

  override hashCode(): int {
    return AbstractSet.prototype.hashCode.call(this);
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, DISTINCT | ORDERED | EXACT);
  }
}
defineClass(LinkedSetView, "java.util.LinkedHashMap$LinkedSetView", { implements: [SequencedSet] });

class LinkedKeys<K, V> extends LinkedSetView<K, V, K> {
  constructor(map: LinkedHashMap<K, V>, isReversed: boolean) {
    super(map, isReversed, new HashKeys(map), keyOf);
  }

  override reversed(): SequencedSet<K> {
    return new LinkedKeys(this.map, !this.isReversed);
  }
}
defineClass(LinkedKeys, "java.util.LinkedHashMap$LinkedKeySet");

class LinkedEntries<K, V> extends LinkedSetView<K, V, MapEntry<K, V>> {
  constructor(map: LinkedHashMap<K, V>, isReversed: boolean) {
    super(map, isReversed, new HashEntries(map), itself);
  }

  override reversed(): SequencedSet<MapEntry<K, V>> {
    return new LinkedEntries(this.map, !this.isReversed);
  }
}
defineClass(LinkedEntries, "java.util.LinkedHashMap$LinkedEntrySet");

interface ReversedLinkedHashMap<K, V> extends SequencedMap<K, V> {}
class ReversedLinkedHashMap<K, V> extends AbstractMap<K, V> {
  private readonly base: LinkedHashMap<K, V>;

  constructor(base: LinkedHashMap<K, V>) {
    super();
    this.base = base;
  }

  reversed(): SequencedMap<K, V> {
    return this.base;
  }

  override keySet(): JavaSet<K> {
    return this.base.sequencedKeySet().reversed();
  }

  override values(): Collection<V> {
    return this.base.sequencedValues().reversed();
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return this.base.sequencedEntrySet().reversed();
  }

  putFirst(key: K, value: V): V | null {
    return this.base.putLast(key, value);
  }

  putLast(key: K, value: V): V | null {
    return this.base.putFirst(key, value);
  }
}
forward(ReversedLinkedHashMap, "base", [...mapLookups, ...mapMutators.filter((method) => method !== "replaceAll")]);
defineClass(ReversedLinkedHashMap, "java.util.LinkedHashMap$ReversedLinkedHashMapView", { implements: [SequencedMap] });
