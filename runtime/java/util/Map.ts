import { defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { Steps } from "../../threads/strand.ts";
import { invoke, suspendingInTwin } from "../../threads/twins.ts";
import { JavaIterable } from "../lang/Iterable.ts";
import type { JavaObject } from "../lang/Object.ts";
import type { Collection } from "./Collection.ts";
import { areEqual } from "./elements.ts";
import { BiConsumer, type BiConsumerLike } from "./function/BiConsumer.ts";
import { BiFunction, type BiFunctionLike } from "./function/BiFunction.ts";
import { JavaFunction, type JavaFunctionLike } from "./function/Function.ts";
import { immutableMap, immutableMapCopy, immutableMapOfEntries } from "./immutable-map.ts";
import { KeyValueHolder, type MapEntry } from "./MapEntry.ts";
import type { JavaSet } from "./Set.ts";

export interface JavaMap<K, V> extends JavaObject {
  size(): int;
  isEmpty(): boolean;
  containsKey(key: unknown): boolean;
  containsValue(value: unknown): boolean;
  get(key: unknown): V | null;
  put(key: K, value: V): V | null;
  remove(key: unknown): V | null;
  putAll(other: JavaMap<K, V>): void;
  clear(): void;
  keySet(): JavaSet<K>;
  values(): Collection<V>;
  entrySet(): JavaSet<MapEntry<K, V>>;
}
export abstract class JavaMap<K, V> extends JavaInterface {
  static of<K, V>(): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V): JavaMap<K, V>;
  static of<K, V>(k1: K, v1: V, k2: K, v2: V, k3: K, v3: V, k4: K, v4: V, k5: K, v5: V, k6: K, v6: V): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
  ): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
  ): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
    k9: K,
    v9: V,
  ): JavaMap<K, V>;
  static of<K, V>(
    k1: K,
    v1: V,
    k2: K,
    v2: V,
    k3: K,
    v3: V,
    k4: K,
    v4: V,
    k5: K,
    v5: V,
    k6: K,
    v6: V,
    k7: K,
    v7: V,
    k8: K,
    v8: V,
    k9: K,
    v9: V,
    k10: K,
    v10: V,
  ): JavaMap<K, V>;
  static of<K, V>(...keysAndValues: (K | V)[]): JavaMap<K, V> {
    return immutableMap<K, V>(keysAndValues);
  }

  static ofEntries<K, V>(...entries: MapEntry<K, V>[]): JavaMap<K, V> {
    return immutableMapOfEntries(entries);
  }

  static ofEntries_EntryArray<K, V>(entries: MapEntry<K, V>[]): JavaMap<K, V> {
    return immutableMapOfEntries(nonNull(entries));
  }

  static entry<K, V>(key: K, value: V): MapEntry<K, V> {
    return new KeyValueHolder(key, value);
  }

  static copyOf<K, V>(source: JavaMap<K, V>): JavaMap<K, V> {
    return immutableMapCopy(source);
  }

  getOrDefault(key: unknown, defaultValue: V): V {
    const value = this.get(key);
    return value !== null || this.containsKey(key) ? (value as V) : defaultValue;
  }

  forEach(action: BiConsumerLike<K, V>): void {
    const consumer = BiConsumer.lambda(nonNull(action));
    for (const entry of this.entrySet()) consumer.accept(entry.getKey(), entry.getValue());
  }

  *forEach$(action: BiConsumerLike<K, V>): Steps<void> {
    const consumer = BiConsumer.lambda(nonNull(action));
    for (const entry of this.entrySet()) yield* invoke(consumer, "accept", entry.getKey(), entry.getValue());
  }

  replaceAll(replacement: BiFunctionLike<K, V, V>): void {
    const replace = BiFunction.lambda(nonNull(replacement));
    for (const entry of this.entrySet()) entry.setValue(replace.apply(entry.getKey(), entry.getValue()));
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.get(key) ?? this.put(key, value);
  }

  remove_Object_Object(key: unknown, value: unknown): boolean {
    if (!mapsTo(this, key, value)) return false;
    this.remove(key);
    return true;
  }

  replace(key: K, value: V): V | null {
    return this.get(key) !== null || this.containsKey(key) ? this.put(key, value) : null;
  }

  replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean {
    if (!mapsTo(this, key, oldValue)) return false;
    this.put(key, newValue);
    return true;
  }

  computeIfAbsent(key: K, mapping: JavaFunctionLike<K, V>): V | null {
    const map = JavaFunction.lambda(nonNull(mapping));
    const present = this.get(key);
    if (present !== null) return present;
    const value = map.apply(key);
    if (value !== null) this.put(key, value);
    return value;
  }

  *computeIfAbsent$(key: K, mapping: JavaFunctionLike<K, V>): Steps<V | null> {
    const map = JavaFunction.lambda(nonNull(mapping));
    const present = this.get(key);
    if (present !== null) return present;
    const value = yield* invoke(map, "apply", key);
    if (value !== null) this.put(key, value);
    return value;
  }

  computeIfPresent(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    const present = this.get(key);
    return present === null ? null : putOrRemove(this, key, remap.apply(key, present));
  }

  *computeIfPresent$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    const remap = BiFunction.lambda(nonNull(remapping));
    return this.get(key) === null ? null : yield* remapOr(this, key, null, (old) => invoke(remap, "apply", key, old));
  }

  compute(key: K, remapping: BiFunctionLike<K, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    const present = this.get(key);
    const value = remap.apply(key, present as V);
    return value === null && present === null && !this.containsKey(key) ? null : putOrRemove(this, key, value);
  }

  *compute$(key: K, remapping: BiFunctionLike<K, V, V>): Steps<V | null> {
    const remap = BiFunction.lambda(nonNull(remapping));
    const value = yield* invoke(remap, "apply", key, this.get(key) as V);
    return value === null && !this.containsKey(key) ? null : putOrRemove(this, key, value);
  }

  merge(key: K, value: V, remapping: BiFunctionLike<V, V, V>): V | null {
    const remap = BiFunction.lambda(nonNull(remapping));
    nonNull(value);
    const present = this.get(key);
    return putOrRemove(this, key, present === null ? value : remap.apply(present, value));
  }

  merge$(key: K, value: V, remapping: BiFunctionLike<V, V, V>): Steps<V | null> {
    const remap = BiFunction.lambda(nonNull(remapping));
    return remapOr(this, key, nonNull(value), (old) => invoke(remap, "apply", old, value));
  }

  /** Pairs, as JavaScript's `Map` gives. A map that is also `Iterable` keeps the elements that Java's loops expect. */
  [Symbol.iterator](): Iterator<[K, V]> {
    return this instanceof JavaIterable ? JavaIterable.prototype[Symbol.iterator].call(this) : pairsOf(this);
  }
}
defineInterface(JavaMap, "java.util.Map");

/** Goes through the map's own `compute$`, which is as atomic as that kind of map promises. */
function remapOr<K, V>(map: JavaMap<K, V>, key: K, ifAbsent: V | null, remap: (old: V) => Steps<V>): Steps<V | null> {
  function* valueFor(_: K, old: V): Steps<V> {
    return old === null ? (ifAbsent as V) : yield* remap(old);
  }
  return map.compute$(key, suspendingInTwin(valueFor));
}

function* pairsOf<K, V>(map: JavaMap<K, V>): Iterator<[K, V]> {
  for (const entry of map.entrySet()) yield [entry.getKey(), entry.getValue()];
}

function mapsTo<K, V>(map: JavaMap<K, V>, key: unknown, value: unknown): boolean {
  const present = map.get(key);
  return areEqual(present, value) && (present !== null || map.containsKey(key));
}

function putOrRemove<K, V>(map: JavaMap<K, V>, key: K, value: V | null): V | null {
  if (value === null) map.remove(key);
  else map.put(key, value);
  return value;
}
