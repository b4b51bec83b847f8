import { isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { identityHashCode } from "../../core/identity.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { AbstractMap } from "./AbstractMap.ts";
import type { Collection } from "./Collection.ts";
import { present } from "./elements.ts";
import { JavaIterator } from "./Iterator.ts";
import { LookupEntries, LookupKeys } from "./lookup-views.ts";
import { ValueView } from "./map-views.ts";
import { JavaMap } from "./Map.ts";
import { asEntry, BasicEntry, type MapEntry } from "./MapEntry.ts";
import { checkModCount } from "./mod-count.ts";
import type { JavaSet } from "./Set.ts";

/** A JavaScript `Map` compares by identity already. It iterates in insertion order, where the JVM's order varies. */
export class IdentityHashMap<K, V> extends AbstractMap<K, V> {
  $entries = new Map<unknown, IdentityEntry<K, V>>();
  $modCount: int = 0;

  constructor(source: int | JavaMap<K, V> = 0) {
    super();
    if (typeof source !== "number") this.putAll(source);
    else if (source < 0) throw new IllegalArgumentException(`expectedMaxSize is negative: ${source}`);
  }

  override size(): int {
    return this.$entries.size;
  }

  override containsKey(key: unknown): boolean {
    return this.$entries.has(key);
  }

  override containsValue(value: unknown): boolean {
    for (const entry of this.$entries.values()) if (entry.$value === value) return true;
    return false;
  }

  override get(key: unknown): V | null {
    return this.$entries.get(key)?.$value ?? null;
  }

  override put(key: K, value: V): V | null {
    const entry = this.$entries.get(key);
    if (entry !== undefined) return entry.setValue(value);
    this.$modCount++;
    this.$entries.set(key, new IdentityEntry(key, value));
    return null;
  }

  override remove(key: unknown): V | null {
    const entry = this.$entries.get(key);
    if (this.$entries.delete(key)) this.$modCount++;
    return entry?.$value ?? null;
  }

  override remove_Object_Object(key: unknown, value: unknown): boolean {
    if (!this.$holds(key, value)) return false;
    this.$modCount++;
    return this.$entries.delete(key);
  }

  override replace_Object_Object_Object(key: K, oldValue: V, newValue: V): boolean {
    if (!this.$holds(key, oldValue)) return false;
    this.$entries.get(key)!.$value = newValue;
    return true;
  }

  override clear(): void {
    this.$modCount++;
    this.$entries.clear();
  }

  override keySet(): JavaSet<K> {
    return (this.$keySet ??= new IdentityKeys<K, V>(this));
  }

  override values(): Collection<V> {
    return (this.$values ??= new IdentityValues<K, V>(this));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new IdentityEntries<K, V>(this);
  }

  override equals(other: unknown): boolean {
    return isInstance(other, JavaMap) && this.entrySet().equals((other as JavaMap<K, V>).entrySet());
  }

  override clone(): unknown {
    const copy = super.clone() as IdentityHashMap<K, V>;
    copy.$entries = new Map(
      Array.from(this.$entries, ([key, entry]) => [key, new IdentityEntry(entry.$key, entry.$value)]),
    );
    return copy;
  }

  $holds(key: unknown, value: unknown): boolean {
    return this.$entries.get(key)?.$value === value;
  }
}
defineClass(IdentityHashMap, "java.util.IdentityHashMap", { implements: [JavaMap, Serializable, Cloneable] });

class IdentityEntry<K, V> extends BasicEntry<K, V> {
  override equals(other: unknown): boolean {
    const entry = asEntry(other);
    return entry !== null && entry.getKey() === this.$key && entry.getValue() === this.$value;
  }

  override hashCode(): int {
    return identityHashCode(this.$key) ^ identityHashCode(this.$value);
  }
}
defineClass(IdentityEntry, "java.util.IdentityHashMap$EntryIterator$Entry");

class IdentityKeys<K, V> extends LookupKeys<K, V> {
  /** The argument's idea of equality decides, whatever its size. */
  override removeAll(other: Collection<unknown>): boolean {
    return AbstractCollection.prototype.removeAll.call(this, other);
  }

  override hashCode(): int {
    return [...this].reduce((hash, key) => (hash + identityHashCode(key)) | 0, 0);
  }
}
defineClass(IdentityKeys, "java.util.IdentityHashMap$KeySet");

class IdentityValues<K, V> extends ValueView<K, V> {
  override remove(value: unknown): boolean {
    const entry = [...this.map.entrySet()].find((candidate) => candidate.getValue() === value);
    return entry !== undefined && this.map.entrySet().remove(entry);
  }
}
defineClass(IdentityValues, "java.util.IdentityHashMap$Values");

class IdentityEntries<K, V> extends LookupEntries<K, V, IdentityHashMap<K, V>> {
  iterator(): JavaIterator<MapEntry<K, V>> {
    return new IdentityIterator(this.map);
  }

  override removeAll(other: Collection<unknown>): boolean {
    return AbstractCollection.prototype.removeAll.call(this, other);
  }

  protected override holds(key: unknown, value: unknown): boolean {
    return this.map.$holds(key, value);
  }
}
defineClass(IdentityEntries, "java.util.IdentityHashMap$EntrySet");

interface IdentityIterator<K, V> extends JavaIterator<MapEntry<K, V>> {}
class IdentityIterator<K, V> extends JavaObject {
  private readonly map: IdentityHashMap<K, V>;
  private readonly entries: Iterator<IdentityEntry<K, V>, undefined>;
  private remaining: int;
  private current: IdentityEntry<K, V> | null = null;
  private expectedModCount: int;

  constructor(map: IdentityHashMap<K, V>) {
    super();
    this.map = map;
    this.entries = map.$entries.values();
    this.remaining = map.$entries.size;
    this.expectedModCount = map.$modCount;
  }

  hasNext(): boolean {
    return this.remaining > 0;
  }

  next(): MapEntry<K, V> {
    checkModCount(this.map.$modCount, this.expectedModCount);
    const entry = present(this.entries.next().value ?? null);
    this.remaining--;
    return (this.current = entry);
  }

  remove(): void {
    if (this.current === null) throw new IllegalStateException();
    checkModCount(this.map.$modCount, this.expectedModCount);
    this.map.$entries.delete(this.current.$key);
    this.expectedModCount = ++this.map.$modCount;
    this.current = null;
  }
}
defineClass(IdentityIterator, "java.util.IdentityHashMap$EntryIterator", { implements: [JavaIterator] });
