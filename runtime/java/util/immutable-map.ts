import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { AbstractMap } from "./AbstractMap.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { immutableSet } from "./immutable-set.ts";
import type { JavaIterator } from "./Iterator.ts";
import { FixedIterator } from "./iterators.ts";
import { KeyIndex } from "./key-index.ts";
import type { JavaMap } from "./Map.ts";
import { KeyValueHolder, type MapEntry } from "./MapEntry.ts";
import { mapMutators, refuse } from "./read-only.ts";
import type { JavaSet } from "./Set.ts";

/** The map of `Map.of`, from keys and values in turn. The JVM shuffles its order on each run; this one does not. */
export function immutableMap<K, V>(keysAndValues: readonly (K | V)[]): JavaMap<K, V> {
  if (keysAndValues.length === 0) return (empty ??= new MapN([])) as JavaMap<K, V>;
  return keysAndValues.length === 2 ? new Map1<K, V>(keysAndValues) : new MapN<K, V>(keysAndValues);
}

export function immutableMapOfEntries<K, V>(entries: readonly MapEntry<K, V>[]): JavaMap<K, V> {
  const keysAndValues: (K | V)[] = [];
  for (const entry of entries) keysAndValues.push(entry.getKey(), entry.getValue());
  return immutableMap<K, V>(keysAndValues);
}

export function immutableMapCopy<K, V>(source: JavaMap<K, V>): JavaMap<K, V> {
  return source instanceof ImmutableMap
    ? source
    : immutableMapOfEntries(source.entrySet().toArray() as MapEntry<K, V>[]);
}

let empty: JavaMap<unknown, unknown> | undefined;

abstract class ImmutableMap<K, V> extends later(() => AbstractMap)<K, V> {
  private readonly index = new KeyIndex<K>();
  protected readonly entries: MapEntry<K, V>[] = [];

  constructor(keysAndValues: readonly (K | V)[]) {
    super();
    for (let i = 0; i < keysAndValues.length; i += 2) {
      const key = keysAndValues[i] as K;
      this.entries.push(new KeyValueHolder(key, keysAndValues[i + 1] as V));
      if (!this.index.add(key)) throw new IllegalArgumentException(`duplicate key: ${stringOf(key)}`);
    }
  }

  override size(): int {
    return this.entries.length;
  }

  override get(key: unknown): V | null {
    const position = this.index.indexOf(key);
    return position < 0 ? null : this.entries[position].getValue();
  }

  override containsKey(key: unknown): boolean {
    return this.index.indexOf(key) >= 0;
  }

  override containsValue(value: unknown): boolean {
    return super.containsValue(nonNull(value));
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new ImmutableEntries(this.entries);
  }
}
refuse(ImmutableMap, [...mapMutators, "compute$", "computeIfAbsent$", "computeIfPresent$"]);
defineClass(ImmutableMap, "java.util.ImmutableCollections$AbstractImmutableMap", { implements: [Serializable] });

class Map1<K, V> extends ImmutableMap<K, V> {
  override entrySet(): JavaSet<MapEntry<K, V>> {
    return immutableSet(this.entries);
  }
}
defineClass(Map1, "java.util.ImmutableCollections$Map1");

class MapN<K, V> extends ImmutableMap<K, V> {}
defineClass(MapN, "java.util.ImmutableCollections$MapN");

class ImmutableEntries<E> extends AbstractSet<E> {
  private readonly entries: readonly E[];

  constructor(entries: readonly E[]) {
    super();
    this.entries = entries;
  }

  size(): int {
    return this.entries.length;
  }

  iterator(): JavaIterator<E> {
    return new FixedIterator(this.entries);
  }
}
defineClass(ImmutableEntries, "java.util.ImmutableCollections$MapN$1");
