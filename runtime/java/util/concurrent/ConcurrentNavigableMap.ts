import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { NavigableMap } from "../NavigableMap.ts";
import type { NavigableSet } from "../NavigableSet.ts";
import { ConcurrentMap } from "./ConcurrentMap.ts";

export interface ConcurrentNavigableMap<K, V> extends ConcurrentMap<K, V>, NavigableMap<K, V> {
  keySet(): NavigableSet<K>;
  descendingMap(): ConcurrentNavigableMap<K, V>;
  subMap(fromKey: K, toKey: K): ConcurrentNavigableMap<K, V>;
  headMap(toKey: K): ConcurrentNavigableMap<K, V>;
  tailMap(fromKey: K): ConcurrentNavigableMap<K, V>;
  subMap_Object_boolean_Object_boolean(
    fromKey: K,
    fromInclusive: boolean,
    toKey: K,
    toInclusive: boolean,
  ): ConcurrentNavigableMap<K, V>;
  headMap_Object_boolean(toKey: K, inclusive: boolean): ConcurrentNavigableMap<K, V>;
  tailMap_Object_boolean(fromKey: K, inclusive: boolean): ConcurrentNavigableMap<K, V>;
}
export abstract class ConcurrentNavigableMap<K, V> extends JavaInterface {}
defineInterface(ConcurrentNavigableMap, "java.util.concurrent.ConcurrentNavigableMap", {
  extends: [ConcurrentMap, NavigableMap],
});
