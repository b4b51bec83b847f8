import { isInstance } from "../../core/casts.ts";
import { defineClass, defineInterface, JavaInterface } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { Comparator, type ComparatorLike } from "./Comparator.ts";
import { comparisonOf } from "./ordering.ts";
import { areEqual, hashOf } from "./elements.ts";

export interface MapEntry<K, V> extends JavaObject {
  getKey(): K;
  getValue(): V;
  setValue(value: V): V;
}
export abstract class MapEntry<K, V> extends JavaInterface {
  static comparingByKey<K, V>(comparator?: ComparatorLike<K>): Comparator<MapEntry<K, V>> {
    const compare = comparisonOf(comparator === undefined ? null : nonNull(comparator));
    return Comparator.lambda<MapEntry<K, V>>((a, b) => compare(a.getKey(), b.getKey()));
  }

  static comparingByValue<K, V>(comparator?: ComparatorLike<V>): Comparator<MapEntry<K, V>> {
    const compare = comparisonOf(comparator === undefined ? null : nonNull(comparator));
    return Comparator.lambda<MapEntry<K, V>>((a, b) => compare(a.getValue(), b.getValue()));
  }

  static copyOf<K, V>(entry: MapEntry<K, V>): MapEntry<K, V> {
    return entry instanceof KeyValueHolder ? entry : new KeyValueHolder(entry.getKey(), entry.getValue());
  }
}
defineInterface(MapEntry, "java.util.Map$Entry");

export function asEntry(value: unknown): MapEntry<unknown, unknown> | null {
  return isInstance(value, MapEntry) ? (value as MapEntry<unknown, unknown>) : null;
}

/** What every entry class of the runtime shares. */
export abstract class BasicEntry<K, V> extends JavaObject implements MapEntry<K, V> {
  declare $key: K;
  declare $value: V;

  constructor(key: K, value: V) {
    super();
    this.$key = key;
    this.$value = value;
  }

  getKey(): K {
    return this.$key;
  }

  getValue(): V {
    return this.$value;
  }

  setValue(value: V): V {
    const previous = this.$value;
    this.$value = value;
    return previous;
  }

  override equals(other: unknown): boolean {
    const entry = asEntry(other);
    return entry !== null && areEqual(this.$key, entry.getKey()) && areEqual(this.$value, entry.getValue());
  }

  override hashCode(): int {
    return hashOf(this.$key) ^ hashOf(this.$value);
  }

  override toString(): string {
    return `${stringOf(this.$key)}=${stringOf(this.$value)}`;
  }
}
defineClass(BasicEntry, "java.util.BasicEntry", { implements: [MapEntry] });

/** A copy of a mapping that no longer follows its map. */
export class EntrySnapshot<K, V> extends BasicEntry<K, V> {
  override setValue(_value: V): V {
    throw new UnsupportedOperationException("not supported");
  }
}
defineClass(EntrySnapshot, "jdk.internal.util.NullableKeyValueHolder");

/** The entry of `Map.entry`, which holds no null. */
export class KeyValueHolder<K, V> extends EntrySnapshot<K, V> {
  constructor(key: K, value: V) {
    super(nonNull(key), nonNull(value));
  }
}
defineClass(KeyValueHolder, "java.util.KeyValueHolder");
