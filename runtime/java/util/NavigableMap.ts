import { defineInterface, JavaInterface } from "../../core/define.ts";
import type { MapEntry } from "./MapEntry.ts";
import type { NavigableSet } from "./NavigableSet.ts";
import { SortedMap } from "./SortedMap.ts";

export interface NavigableMap<K, V> extends SortedMap<K, V> {
  lowerEntry(key: K): MapEntry<K, V> | null;
  lowerKey(key: K): K | null;
  floorEntry(key: K): MapEntry<K, V> | null;
  floorKey(key: K): K | null;
  ceilingEntry(key: K): MapEntry<K, V> | null;
  ceilingKey(key: K): K | null;
  higherEntry(key: K): MapEntry<K, V> | null;
  higherKey(key: K): K | null;
  descendingMap(): NavigableMap<K, V>;
  navigableKeySet(): NavigableSet<K>;
  descendingKeySet(): NavigableSet<K>;
  subMap_Object_boolean_Object_boolean(
    fromKey: K,
    fromInclusive: boolean,
    toKey: K,
    toInclusive: boolean,
  ): NavigableMap<K, V>;
  headMap_Object_boolean(toKey: K, inclusive: boolean): NavigableMap<K, V>;
  tailMap_Object_boolean(fromKey: K, inclusive: boolean): NavigableMap<K, V>;
}
export abstract class NavigableMap<K, V> extends JavaInterface {
  reversed(): NavigableMap<K, V> {
    return this.descendingMap();
  }
}
defineInterface(NavigableMap, "java.util.NavigableMap", { extends: [SortedMap] });
