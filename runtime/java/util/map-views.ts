import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { AbstractCollection } from "./AbstractCollection.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { JavaIterator } from "./Iterator.ts";
import { MappedIterator } from "./iterators.ts";
import type { JavaMap } from "./Map.ts";
import type { MapEntry } from "./MapEntry.ts";

/** The keys of any map, through its entry set. */
export class KeyView<K, V, M extends JavaMap<K, V> = JavaMap<K, V>> extends AbstractSet<K> {
  declare protected readonly map: M;

  constructor(map: M) {
    super();
    this.map = map;
  }

  size(): int {
    return this.map.size();
  }

  iterator(): JavaIterator<K> {
    return new MappedIterator(this.map.entrySet().iterator(), keyOf);
  }

  override contains(key: unknown): boolean {
    return this.map.containsKey(key);
  }

  override clear(): void {
    this.map.clear();
  }
}
defineClass(KeyView, "java.util.AbstractMap$1");

/** The values of any map, through its entry set. */
export class ValueView<K, V, M extends JavaMap<K, V> = JavaMap<K, V>> extends AbstractCollection<V> {
  declare protected readonly map: M;

  constructor(map: M) {
    super();
    this.map = map;
  }

  size(): int {
    return this.map.size();
  }

  iterator(): JavaIterator<V> {
    return new MappedIterator(this.map.entrySet().iterator(), valueOfEntry);
  }

  override contains(value: unknown): boolean {
    return this.map.containsValue(value);
  }

  override clear(): void {
    this.map.clear();
  }
}
defineClass(ValueView, "java.util.AbstractMap$2");

export function keyOf<K, V>(entry: MapEntry<K, V>): K {
  return entry.getKey();
}

export function valueOfEntry<K, V>(entry: MapEntry<K, V>): V {
  return entry.getValue();
}
