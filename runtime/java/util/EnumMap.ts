import { defineClass } from "../../core/define.ts";
import { defaultToString, identityHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Class } from "../lang/Class.ts";
import { ClassCastException } from "../lang/ClassCastException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import type { Enum } from "../lang/Enum.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractMap, AbstractMapSimpleEntry } from "./AbstractMap.ts";
import { isMatch, storeInArray } from "./elements.ts";
import { declaringClassOf, EnumUniverse } from "./enum-universe.ts";
import { JavaIterator } from "./Iterator.ts";
import { LookupEntries, LookupKeys } from "./lookup-views.ts";
import type { JavaMap } from "./Map.ts";
import { BasicEntry, type MapEntry } from "./MapEntry.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import type { JavaSet } from "./Set.ts";

export class EnumMap<K, V> extends AbstractMap<K, V> {
  readonly $universe: EnumUniverse<K>;
  /** By ordinal; undefined where there is no mapping. */
  $slots: (V | undefined)[];
  private $size: int = 0;

  constructor(source: Class<K> | EnumMap<K, V> | JavaMap<K, V>) {
    super();
    this.$universe = source instanceof EnumMap ? source.$universe : nonNull(EnumUniverse.of(keyTypeOf(source)))!;
    this.$slots = this.$universe.constants.map(() => undefined);
    if (!(source instanceof Class)) this.putAll(source);
  }

  override size(): int {
    return this.$size;
  }

  override containsKey(key: unknown): boolean {
    return this.$slotOf(key) !== undefined;
  }

  override containsValue(value: unknown): boolean {
    return this.$slots.some((slot) => slot !== undefined && isMatch(value, slot));
  }

  override get(key: unknown): V | null {
    return this.$slotOf(key) ?? null;
  }

  override put(key: K, value: V): V | null {
    return this.$store(this.$universe.require(key), value);
  }

  override putAll(other: JavaMap<K, V>): void {
    if (!(other instanceof EnumMap)) return super.putAll(other);
    if (other.$universe !== this.$universe && !other.isEmpty()) {
      throw new ClassCastException(`${other.$universe.type.toString()} != ${this.$universe.type.toString()}`);
    }
    for (const [index, value] of (other as EnumMap<K, V>).$slots.entries())
      if (value !== undefined) this.$store(index, value);
  }

  override remove(key: unknown): V | null {
    const index = this.$universe.indexOf(key);
    return index < 0 ? null : this.$store(index, undefined);
  }

  override clear(): void {
    this.$slots.fill(undefined);
    this.$size = 0;
  }

  override keySet(): JavaSet<K> {
    return (this.$keySet ??= new LookupKeys<K, V>(this));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EnumEntries<K, V>(this);
  }

  override clone(): EnumMap<K, V> {
    const copy = super.clone() as EnumMap<K, V>;
    copy.$slots = this.$slots.slice();
    return copy;
  }

  $store(index: int, value: V | undefined): V | null {
    const previous = this.$slots[index];
    this.$slots[index] = value;
    this.$size += Number(previous === undefined) - Number(value === undefined);
    return previous ?? null;
  }

  private $slotOf(key: unknown): V | undefined {
    const index = this.$universe.indexOf(key);
    return index < 0 ? undefined : this.$slots[index];
  }
}
defineClass(EnumMap, "java.util.EnumMap", { implements: [Serializable, Cloneable] });

function keyTypeOf<K, V>(source: Class<K> | JavaMap<K, V>): Class<K> {
  if (source instanceof Class) return source;
  if (source.isEmpty()) throw new IllegalArgumentException("Specified map is empty");
  return declaringClassOf(source.keySet().iterator().next());
}

class EnumEntries<K, V> extends LookupEntries<K, V, EnumMap<K, V>> {
  iterator(): JavaIterator<MapEntry<K, V>> {
    return new EnumEntryIterator(this.map);
  }

  /** Gives copies, which do not write through. */
  override toArray(): unknown[] {
    return Array.from(this, (entry) => new AbstractMapSimpleEntry(entry));
  }

  override toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(this.toArray(), array);
  }
}
defineClass(EnumEntries, "java.util.EnumMap$EntrySet");

/** Reads and writes the map's slot. */
class EnumEntry<K, V> extends BasicEntry<K, V> {
  isRemoved = false;
  private readonly map: EnumMap<K, V>;

  constructor(map: EnumMap<K, V>, key: K, value: V) {
    super(key, value);
    this.map = map;
  }

  override getKey(): K {
    if (this.isRemoved) throw new IllegalStateException("Entry was removed");
    return this.$key;
  }

  override getValue(): V {
    return (this.map.$slots[(this.getKey() as Enum).$ordinal] ?? null) as V;
  }

  override setValue(value: V): V {
    return this.map.$store((this.getKey() as Enum).$ordinal, value) as V;
  }

  override equals(other: unknown): boolean {
    return this.isRemoved ? other === this : new AbstractMapSimpleEntry<K, V>(this).equals(other);
  }

  override hashCode(): int {
    return this.isRemoved ? identityHashCode(this) : new AbstractMapSimpleEntry<K, V>(this).hashCode();
  }

  override toString(): string {
    return this.isRemoved ? defaultToString(this, this.hashCode()) : new AbstractMapSimpleEntry<K, V>(this).toString();
  }
}
defineClass(EnumEntry, "java.util.EnumMap$EntryIterator$Entry");

interface EnumEntryIterator<K, V> extends JavaIterator<MapEntry<K, V>> {}
class EnumEntryIterator<K, V> extends JavaObject {
  private readonly map: EnumMap<K, V>;
  private index = 0;
  private current: EnumEntry<K, V> | null = null;

  constructor(map: EnumMap<K, V>) {
    super();
    this.map = map;
  }

  hasNext(): boolean {
    const slots = this.map.$slots;
    while (this.index < slots.length && slots[this.index] === undefined) this.index++;
    return this.index < slots.length;
  }

  next(): MapEntry<K, V> {
    if (!this.hasNext()) throw new NoSuchElementException();
    const { map } = this;
    return (this.current = new EnumEntry(map, map.$universe.constants[this.index], map.$slots[this.index++] as V));
  }

  remove(): void {
    if (this.current === null) throw new IllegalStateException();
    this.map.$store((this.current.$key as Enum).$ordinal, undefined);
    this.current.isRemoved = true;
    this.current = null;
  }
}
defineClass(EnumEntryIterator, "java.util.EnumMap$EntryIterator", { implements: [JavaIterator] });
