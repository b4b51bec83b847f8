import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { AbstractSet } from "./AbstractSet.ts";
import { areEqual } from "./elements.ts";
import { KeyView } from "./map-views.ts";
import type { JavaMap } from "./Map.ts";
import { asEntry, type MapEntry } from "./MapEntry.ts";

/** The keys of a map, which removes by lookup and not by search. */
export class LookupKeys<K, V, M extends JavaMap<K, V> = JavaMap<K, V>> extends KeyView<K, V, M> {
  override remove(key: unknown): boolean {
    const size = this.map.size();
    this.map.remove(key);
    return this.map.size() !== size;
  }
}
defineClass(LookupKeys, "java.util.AbstractMap$KeySet");

/** The entries of a map, which finds and removes them by their keys. */
export abstract class LookupEntries<K, V, M extends JavaMap<K, V>> extends AbstractSet<MapEntry<K, V>> {
  protected readonly map: M;

  constructor(map: M) {
    super();
    this.map = map;
  }

  size(): int {
    return this.map.size();
  }

  override contains(value: unknown): boolean {
    const entry = asEntry(value);
    return entry !== null && this.holds(entry.getKey(), entry.getValue());
  }

  override remove(value: unknown): boolean {
    const isPresent = this.contains(value);
    if (isPresent) this.map.remove((value as MapEntry<K, V>).getKey());
    return isPresent;
  }

  override clear(): void {
    this.map.clear();
  }

  protected holds(key: unknown, value: unknown): boolean {
    return this.map.containsKey(key) && areEqual(this.map.get(key), value);
  }
}
defineClass(LookupEntries, "java.util.AbstractMap$EntrySet");
