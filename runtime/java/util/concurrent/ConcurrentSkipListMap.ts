import { isInstance } from "../../../core/casts.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { type ComparatorLike, comparatorOrNull } from "../Comparator.ts";
import type { JavaMap } from "../Map.ts";
import { RedBlackTree } from "../red-black-tree.ts";
import { SortedMap } from "../SortedMap.ts";
import { TreeRange } from "../tree-range.ts";
import { ConcurrentNavigableMap } from "./ConcurrentNavigableMap.ts";
import { SkipListView } from "./skip-list-view.ts";

/** Kept in a red-black tree: a skip list pays only where threads run at once. */
export class ConcurrentSkipListMap<K, V> extends SkipListView<K, V> {
  constructor(source: ComparatorLike<K> | SortedMap<K, V> | null = null) {
    const sorted = isInstance(source, SortedMap) ? (source as SortedMap<K, V>) : null;
    const comparator = sorted === null ? comparatorOrNull(source as ComparatorLike<K> | null) : sorted.comparator();
    super(new TreeRange(new RedBlackTree(comparator)), 1);
    if (sorted !== null) this.$appendAll(sorted);
  }

  /** Unlike the constructor that takes a `SortedMap`, this gives the natural order whatever `source` has. */
  static new_Map<K, V>(source: JavaMap<K, V>): ConcurrentSkipListMap<K, V> {
    const map = new ConcurrentSkipListMap<K, V>();
    map.putAll(source);
    return map;
  }

  override clone(): ConcurrentSkipListMap<K, V> {
    const copy = super.clone() as ConcurrentSkipListMap<K, V>;
    copy.$range = new TreeRange(new RedBlackTree(this.comparator()));
    copy.$appendAll(this);
    return copy;
  }

  private $appendAll(sorted: JavaMap<K, V>): void {
    for (const entry of sorted.entrySet()) this.$range.tree.append(nonNull(entry.getKey()), nonNull(entry.getValue()));
  }
}
defineClass(ConcurrentSkipListMap, "java.util.concurrent.ConcurrentSkipListMap", {
  implements: [ConcurrentNavigableMap, Cloneable, Serializable],
});
