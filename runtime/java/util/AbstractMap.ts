import { isInstance } from "../../core/casts.ts";
import { cloneObject } from "../../core/clone.ts";
import { defineClass, later } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import { JavaObject } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { falseIfIncomparable } from "./AbstractSet.ts";
import type { Collection } from "./Collection.ts";
import { isMatch } from "./elements.ts";
import type { JavaIterator } from "./Iterator.ts";
import { KeyView, ValueView } from "./map-views.ts";
import { JavaMap } from "./Map.ts";
import { BasicEntry, MapEntry } from "./MapEntry.ts";
import type { JavaSet } from "./Set.ts";

export interface AbstractMap<K, V> extends JavaMap<K, V> {}
export abstract class AbstractMap<K, V> extends JavaObject implements JavaMap<K, V> {
  declare protected $keySet: JavaSet<K> | null;
  declare protected $values: Collection<V> | null;

  constructor() {
    super();
    this.$keySet = null;
    this.$values = null;
  }

  abstract entrySet(): JavaSet<MapEntry<K, V>>;

  size(): int {
    return this.entrySet().size();
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return seek(this.entrySet().iterator(), key) !== null;
  }

  containsValue(value: unknown): boolean {
    for (const entry of this.entrySet()) if (isMatch(value, entry.getValue())) return true;
    return false;
  }

  get(key: unknown): V | null {
    return seek(this.entrySet().iterator(), key)?.getValue() ?? null;
  }

  put(_key: K, _value: V): V | null {
    throw new UnsupportedOperationException();
  }

  remove(key: unknown): V | null {
    const iterator = this.entrySet().iterator();
    const entry = seek(iterator, key);
    if (entry === null) return null;
    const value = entry.getValue();
    iterator.remove();
    return value;
  }

  putAll(other: JavaMap<K, V>): void {
    for (const entry of other.entrySet()) this.put(entry.getKey(), entry.getValue());
  }

  clear(): void {
    this.entrySet().clear();
  }

  keySet(): JavaSet<K> {
    return (this.$keySet ??= new KeyView(this));
  }

  values(): Collection<V> {
    return (this.$values ??= new ValueView(this));
  }

  override equals(other: unknown): boolean {
    if (other === this) return true;
    if (!isInstance(other, JavaMap)) return false;
    const map = other as JavaMap<unknown, unknown>;
    if (map.size() !== this.size()) return false;
    return falseIfIncomparable(() => {
      for (const entry of this.entrySet()) {
        const key = entry.getKey();
        const value = entry.getValue();
        if (!isMatch(value, map.get(key)) || (value === null && !map.containsKey(key))) return false;
      }
      return true;
    });
  }

  override hashCode(): int {
    let hash = 0;
    for (const entry of this.entrySet()) hash = (hash + entry.hashCode()) | 0;
    return hash;
  }

  override toString(): string {
    const show = (value: unknown): string => (value === this ? "(this Map)" : stringOf(value));
    const parts: string[] = [];
    for (const entry of this.entrySet()) parts.push(`${show(entry.getKey())}=${show(entry.getValue())}`);
    return `{${parts.join(", ")}}`;
  }

  clone(): unknown {
    const copy = cloneObject(this) as AbstractMap<K, V>;
    copy.$keySet = null;
    copy.$values = null;
    return copy;
  }
}
defineClass(AbstractMap, "java.util.AbstractMap", { implements: [later(() => JavaMap)] });

/** Advances to the entry for `key`. */
function seek<K, V>(iterator: JavaIterator<MapEntry<K, V>>, key: unknown): MapEntry<K, V> | null {
  while (iterator.hasNext()) {
    const entry = iterator.next();
    if (isMatch(key, entry.getKey())) return entry;
  }
  return null;
}

export class AbstractMapSimpleEntry<K, V> extends BasicEntry<K, V> {
  constructor(entry: MapEntry<K, V>);
  constructor(key: K, value: V);
  constructor(first: K | MapEntry<K, V>, value?: V) {
    super(...keyAndValue(first, value));
  }
}
defineClass(AbstractMapSimpleEntry, "java.util.AbstractMap$SimpleEntry", { implements: [MapEntry, Serializable] });

export class AbstractMapSimpleImmutableEntry<K, V> extends BasicEntry<K, V> {
  constructor(entry: MapEntry<K, V>);
  constructor(key: K, value: V);
  constructor(first: K | MapEntry<K, V>, value?: V) {
    super(...keyAndValue(first, value));
  }

  override setValue(_value: V): V {
    throw new UnsupportedOperationException();
  }
}
defineClass(AbstractMapSimpleImmutableEntry, "java.util.AbstractMap$SimpleImmutableEntry", {
  implements: [MapEntry, Serializable],
});

function keyAndValue<K, V>(first: K | MapEntry<K, V>, value: V | undefined): [K, V] {
  if (value !== undefined) return [first as K, value];
  const entry = first as MapEntry<K, V>;
  return [entry.getKey(), entry.getValue()];
}
