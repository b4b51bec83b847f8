import { isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { type ComparatorLike, comparatorOrNull } from "./Comparator.ts";
import type { JavaMap } from "./Map.ts";
import { NavigableMap } from "./NavigableMap.ts";
import { RedBlackTree } from "./red-black-tree.ts";
import { SortedMap } from "./SortedMap.ts";
import { TreeRange } from "./tree-range.ts";
import { TreeView } from "./tree-view.ts";

export class TreeMap<K, V> extends TreeView<K, V> {
  constructor(source?: ComparatorLike<K> | SortedMap<K, V> | null) {
    const sorted = isInstance(source ?? null, SortedMap) ? (source as SortedMap<K, V>) : null;
    const comparator =
      sorted === null ? comparatorOrNull((source ?? null) as ComparatorLike<K> | null) : sorted.comparator();
    super(new TreeRange(new RedBlackTree(comparator)), 1);
    if (sorted !== null) this.$appendAll(sorted);
  }

  /** Unlike the constructor that takes a `SortedMap`, this gives the natural order whatever `source` has. */
  static new_Map<K, V>(source: JavaMap<K, V>): TreeMap<K, V> {
    const map = new TreeMap<K, V>();
    map.putAll(source);
    return map;
  }

  override clone(): unknown {
    const copy = super.clone() as TreeMap<K, V>;
    copy.$range = new TreeRange(new RedBlackTree(this.$range.tree.comparator));
    copy.$appendAll(this);
    return copy;
  }

  private $appendAll(sorted: JavaMap<K, V>): void {
    for (const entry of sorted.entrySet()) this.$range.tree.append(entry.getKey(), entry.getValue());
  }
}
defineClass(TreeMap, "java.util.TreeMap", { implements: [NavigableMap, Cloneable, Serializable] });
