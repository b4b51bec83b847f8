import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { double, float, int, long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { Serializable } from "../../io/Serializable.ts";
import { JavaBoolean } from "../../lang/Boolean.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { AbstractMap, AbstractMapSimpleImmutableEntry } from "../AbstractMap.ts";
import type { Collection } from "../Collection.ts";
import { areEqual, itself } from "../elements.ts";
import type { Enumeration } from "../Enumeration.ts";
import { BiConsumer, type BiConsumerLike } from "../function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.ts";
import type { ConsumerLike } from "../function/Consumer.ts";
import type { DoubleBinaryOperatorLike } from "../function/DoubleBinaryOperator.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import type { IntBinaryOperatorLike } from "../function/IntBinaryOperator.ts";
import type { LongBinaryOperatorLike } from "../function/LongBinaryOperator.ts";
import { ToDoubleBiFunction, type ToDoubleBiFunctionLike } from "../function/ToDoubleBiFunction.ts";
import type { ToDoubleFunctionLike } from "../function/ToDoubleFunction.ts";
import { ToIntBiFunction, type ToIntBiFunctionLike } from "../function/ToIntBiFunction.ts";
import type { ToIntFunctionLike } from "../function/ToIntFunction.ts";
import { ToLongBiFunction, type ToLongBiFunctionLike } from "../function/ToLongBiFunction.ts";
import type { ToLongFunctionLike } from "../function/ToLongFunction.ts";
import { tableSizeFor } from "../HashMap.ts";
import { IteratorEnumeration } from "../iterator-enumeration.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { JavaMap } from "../Map.ts";
import { MapEntry } from "../MapEntry.ts";
import { JavaSet } from "../Set.ts";
import { BinMap } from "./bin-map.ts";
import type { BinNode } from "./bins.ts";
import { Bulk } from "./bulk-operations.ts";
import { ConcurrentMap } from "./ConcurrentMap.ts";
import { WeakIterator } from "./weak-iterator.ts";
import { ConcurrentHashMapKeySetView, EntrySetView, ValuesView } from "./hash-map-views.ts";

export interface ConcurrentHashMap<K, V> extends ConcurrentMap<K, V> {}

/** The bulk operations run in order on the calling thread, whatever their threshold of parallelism. */
export class ConcurrentHashMap<K, V> extends AbstractMap<K, V> {
  readonly $bins: BinMap<K, V>;

  constructor(source?: int | JavaMap<K, V>, loadFactor: float = 0.75, concurrencyLevel: int = 1) {
    super();
    if (source === undefined) {
      this.$bins = new BinMap();
      return;
    }
    const count = typeof source === "number" ? source : source.size();
    if (count < 0 || !(loadFactor > 0) || concurrencyLevel <= 0) throw new IllegalArgumentException();
    this.$bins = new BinMap(tableSizeFor(Math.trunc(1 + Math.fround(Math.max(count, concurrencyLevel) / loadFactor))));
    if (typeof source !== "number") this.putAll(source);
  }

  static newKeySet<K>(initialCapacity?: int): ConcurrentHashMapKeySetView<K, JavaBoolean> {
    return new ConcurrentHashMapKeySetView(new ConcurrentHashMap<K, JavaBoolean>(initialCapacity), JavaBoolean.TRUE);
  }

  override size(): int {
    return this.$bins.size;
  }

  mappingCount(): long {
    return BigInt(this.$bins.size);
  }

  override get(key: unknown): V | null {
    return this.$bins.get(key);
  }

  override getOrDefault(key: unknown, defaultValue: V): V {
    return this.get(key) ?? defaultValue;
  }

  override containsKey(key: unknown): boolean {
    return this.get(key) !== null;
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value));
  }

  contains(value: unknown): boolean {
    return this.containsValue(value);
  }

  override put(key: K, value: V): V | null {
    nonNull(value);
    return this.$bins.update(key, true, () => value);
  }

  override putIfAbsent(key: K, value: V): V | null {
    nonNull(value);
    return this.$bins.update(key, true, (old) => old ?? value);
  }

  override putAll(other: JavaMap<K, V>): void {
    if (this.$bins.capacity > 0) this.$bins.presize(this.$bins.size + other.size());
    for (const entry of other.entrySet()) {
      const value = nonNull(entry.getValue());
      this.$bins.update(entry.getKey(), true, () => value);
    }
  }

  override remove(key: unknown): V | null {
    return this.$bins.update(key as K, false, () => null);
  }

  override remove_Object_Object(key: unknown, value: unknown): boolean {
    nonNull(key);
    return value !== null && this.$swap(key as K, value, null);
  }

  override replace(key: K, value: V): V | null {
    nonNull(value);
    return this.$bins.update(key, false, () => value);
  }

  override replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean {
    return this.$swap(key, nonNull(oldValue), nonNull(newValue));
  }

  override clear(): void {
    this.$bins.clear();
  }

  override computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    const map = JavaFunction.lambda(nonNull(mapping));
    return this.$bins.compute(key, true, (old) => old ?? map.apply(key));
  }

  override computeIfAbsent$(key: K, mapping: JavaFunctionLike<K, V>): Steps<V | null> {
    const map = JavaFunction.lambda(nonNull(mapping));
    return this.$bins.compute$(key, function* (old) {
      return old ?? (yield* invoke(map, "apply", key));
    });
  }

  override computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    nonNull(key);
    this.$bins.allocate(); // As on the JVM, where it decides how a later `putAll` sizes the table.
    return this.$bins.compute(key, false, (old) => remap.apply(key, old as V));
  }

  // `invoke` takes a twin only from beside its method.
  override computeIfPresent$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    return super.computeIfPresent$(key, remapping);
  }

  override compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    return this.$bins.compute(key, true, (old) => remap.apply(key, old as V));
  }

  override compute$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    const remap = BiFunction.lambda(nonNull(remapping));
    return this.$bins.compute$(key, (old) => invoke(remap, "apply", key, old as V));
  }

  override merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    nonNull(value);
    return this.$bins.compute(key, true, (old) => (old === null ? value : remap.apply(old, value)));
  }

  override merge$(key: K, value: V, remapping: BiFunctionLike<V, V, V>): Steps<V | null> {
    return super.merge$(key, value, remapping);
  }

  override forEach(action: BiConsumerLike<K, V>): void {
    const consumer = BiConsumer.lambda(nonNull(action));
    for (const node of this.$bins.nodes()) consumer.accept(node.key, node.value);
  }

  override *forEach$(action: BiConsumerLike<K, V>): Steps<void> {
    const consumer = BiConsumer.lambda(nonNull(action));
    for (const node of this.$bins.nodes()) yield* invoke(consumer, "accept", node.key, node.value);
  }

  override replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    ConcurrentMap.prototype.replaceAll.call(this, replacement);
  }

  override keySet(): ConcurrentHashMapKeySetView<K, V> {
    return (this.$keySet ??= new ConcurrentHashMapKeySetView<K, V>(this, null)) as ConcurrentHashMapKeySetView<K, V>;
  }

  keySet_Object(mappedValue: V): ConcurrentHashMapKeySetView<K, V> {
    return new ConcurrentHashMapKeySetView<K, V>(this, nonNull(mappedValue));
  }

  override values(): Collection<V> {
    return (this.$values ??= new ValuesView<K, V>(this));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntrySetView<K, V>(this);
  }

  keys(): Enumeration<K> {
    return new IteratorEnumeration(this.$iterator((node) => node.key));
  }

  elements(): Enumeration<V> {
    return new IteratorEnumeration(this.$iterator((node) => node.value));
  }

  forEach_long_BiConsumer(_threshold: long, action: BiConsumerLike<K, V>): void {
    this.forEach(action);
  }

  forEach_long_BiFunction_Consumer<U>(
    _threshold: long,
    transformer: BiFunctionLike<K, V, U>,
    action: ConsumerLike<U>,
  ): void {
    this.$bulkPairs(transformer).forEach(action);
  }

  search<U>(_threshold: long, search: BiFunctionLike<K, V, U>): U | null {
    return this.$bulkPairs(search).first();
  }

  reduce<U>(_threshold: long, transformer: BiFunctionLike<K, V, U>, reducer: BiFunctionLike<U, U, U>): U | null {
    return this.$bulkPairs(transformer).reduce(reducer);
  }

  forEachKey(_threshold: long, action: ConsumerLike<K>): void {
    this.$bulkKeys().forEach(action);
  }

  forEachKey_long_Function_Consumer<U>(
    _threshold: long,
    transformer: JavaFunctionLike<K, U>,
    action: ConsumerLike<U>,
  ): void {
    this.$bulkKeys().map(transformer).forEach(action);
  }

  searchKeys<U>(_threshold: long, search: JavaFunctionLike<K, U>): U | null {
    return this.$bulkKeys().map(search).first();
  }

  reduceKeys(_threshold: long, reducer: BiFunctionLike<K, K, K>): K | null {
    return this.$bulkKeys().reduce(reducer);
  }

  reduceKeys_long_Function_BiFunction<U>(
    _threshold: long,
    transformer: JavaFunctionLike<K, U>,
    reducer: BiFunctionLike<U, U, U>,
  ): U | null {
    return this.$bulkKeys().map(transformer).reduce(reducer);
  }

  reduceKeysToInt(
    _threshold: long,
    transformer: ToIntFunctionLike<K>,
    basis: int,
    reducer: IntBinaryOperatorLike,
  ): int {
    return this.$bulkKeys().toInt(transformer, basis, reducer);
  }

  reduceKeysToLong(
    _threshold: long,
    transformer: ToLongFunctionLike<K>,
    basis: long,
    reducer: LongBinaryOperatorLike,
  ): long {
    return this.$bulkKeys().toLong(transformer, basis, reducer);
  }

  reduceKeysToDouble(
    _threshold: long,
    transformer: ToDoubleFunctionLike<K>,
    basis: double,
    reducer: DoubleBinaryOperatorLike,
  ): double {
    return this.$bulkKeys().toDouble(transformer, basis, reducer);
  }

  forEachValue(_threshold: long, action: ConsumerLike<V>): void {
    this.$bulkValues().forEach(action);
  }

  forEachValue_long_Function_Consumer<U>(
    _threshold: long,
    transformer: JavaFunctionLike<V, U>,
    action: ConsumerLike<U>,
  ): void {
    this.$bulkValues().map(transformer).forEach(action);
  }

  searchValues<U>(_threshold: long, search: JavaFunctionLike<V, U>): U | null {
    return this.$bulkValues().map(search).first();
  }

  reduceValues(_threshold: long, reducer: BiFunctionLike<V, V, V>): V | null {
    return this.$bulkValues().reduce(reducer);
  }

  reduceValues_long_Function_BiFunction<U>(
    _threshold: long,
    transformer: JavaFunctionLike<V, U>,
    reducer: BiFunctionLike<U, U, U>,
  ): U | null {
    return this.$bulkValues().map(transformer).reduce(reducer);
  }

  reduceValuesToInt(
    _threshold: long,
    transformer: ToIntFunctionLike<V>,
    basis: int,
    reducer: IntBinaryOperatorLike,
  ): int {
    return this.$bulkValues().toInt(transformer, basis, reducer);
  }

  reduceValuesToLong(
    _threshold: long,
    transformer: ToLongFunctionLike<V>,
    basis: long,
    reducer: LongBinaryOperatorLike,
  ): long {
    return this.$bulkValues().toLong(transformer, basis, reducer);
  }

  reduceValuesToDouble(
    _threshold: long,
    transformer: ToDoubleFunctionLike<V>,
    basis: double,
    reducer: DoubleBinaryOperatorLike,
  ): double {
    return this.$bulkValues().toDouble(transformer, basis, reducer);
  }

  forEachEntry(_threshold: long, action: ConsumerLike<MapEntry<K, V>>): void {
    this.$bulkEntries().forEach(action);
  }

  forEachEntry_long_Function_Consumer<U>(
    _threshold: long,
    transformer: JavaFunctionLike<MapEntry<K, V>, U>,
    action: ConsumerLike<U>,
  ): void {
    this.$bulkEntries().map(transformer).forEach(action);
  }

  searchEntries<U>(_threshold: long, search: JavaFunctionLike<MapEntry<K, V>, U>): U | null {
    return this.$bulkEntries().map(search).first();
  }

  reduceEntries(
    _threshold: long,
    reducer: BiFunctionLike<MapEntry<K, V>, MapEntry<K, V>, MapEntry<K, V>>,
  ): MapEntry<K, V> | null {
    return this.$bulkEntries().reduce(reducer);
  }

  reduceEntries_long_Function_BiFunction<U>(
    _threshold: long,
    transformer: JavaFunctionLike<MapEntry<K, V>, U>,
    reducer: BiFunctionLike<U, U, U>,
  ): U | null {
    return this.$bulkEntries().map(transformer).reduce(reducer);
  }

  reduceEntriesToInt(
    _threshold: long,
    transformer: ToIntFunctionLike<MapEntry<K, V>>,
    basis: int,
    reducer: IntBinaryOperatorLike,
  ): int {
    return this.$bulkEntries().toInt(transformer, basis, reducer);
  }

  reduceEntriesToLong(
    _threshold: long,
    transformer: ToLongFunctionLike<MapEntry<K, V>>,
    basis: long,
    reducer: LongBinaryOperatorLike,
  ): long {
    return this.$bulkEntries().toLong(transformer, basis, reducer);
  }

  reduceEntriesToDouble(
    _threshold: long,
    transformer: ToDoubleFunctionLike<MapEntry<K, V>>,
    basis: double,
    reducer: DoubleBinaryOperatorLike,
  ): double {
    return this.$bulkEntries().toDouble(transformer, basis, reducer);
  }

  reduceToInt(
    _threshold: long,
    transformer: ToIntBiFunctionLike<K, V>,
    basis: int,
    reducer: IntBinaryOperatorLike,
  ): int {
    const number = ToIntBiFunction.lambda(nonNull(transformer));
    return this.$bulkPairs((key, value) => number.applyAsInt(key, value)).toInt(itself, basis, reducer);
  }

  reduceToLong(
    _threshold: long,
    transformer: ToLongBiFunctionLike<K, V>,
    basis: long,
    reducer: LongBinaryOperatorLike,
  ): long {
    const number = ToLongBiFunction.lambda(nonNull(transformer));
    return this.$bulkPairs((key, value) => number.applyAsLong(key, value)).toLong(itself, basis, reducer);
  }

  reduceToDouble(
    _threshold: long,
    transformer: ToDoubleBiFunctionLike<K, V>,
    basis: double,
    reducer: DoubleBinaryOperatorLike,
  ): double {
    const number = ToDoubleBiFunction.lambda(nonNull(transformer));
    return this.$bulkPairs((key, value) => number.applyAsDouble(key, value)).toDouble(itself, basis, reducer);
  }

  $iterator<E>(show: (node: BinNode<K, V>) => E): JavaIterator<E> {
    return new WeakIterator(this.$bins.nodes(), show, (node) => this.$bins.update(node.key, false, () => null));
  }

  private $swap(key: K, expected: unknown, value: V | null): boolean {
    let matches = false;
    this.$bins.update(key, false, (old) => {
      matches = areEqual(expected, old);
      return matches ? value : old;
    });
    return matches;
  }

  private $bulkPairs<U>(transformer: BiFunctionLike<K, V, U>): Bulk<BinNode<K, V>, U> {
    const transform = BiFunction.lambda(nonNull(transformer));
    return new Bulk(this.$bins.nodes(), (node) => transform.apply(node.key, node.value));
  }

  private $bulkKeys(): Bulk<BinNode<K, V>, K> {
    return this.$bulkPairs((key) => key);
  }

  private $bulkValues(): Bulk<BinNode<K, V>, V> {
    return this.$bulkPairs((_, value) => value);
  }

  private $bulkEntries(): Bulk<BinNode<K, V>, MapEntry<K, V>> {
    return this.$bulkPairs<MapEntry<K, V>>((key, value) => new AbstractMapSimpleImmutableEntry(key, value));
  }
}
defineClass(ConcurrentHashMap, "java.util.concurrent.ConcurrentHashMap", { implements: [ConcurrentMap, Serializable] });
