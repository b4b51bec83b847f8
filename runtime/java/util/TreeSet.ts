import { isInstance } from "../../core/casts.ts";
import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import type { Collection } from "./Collection.ts";
import type { ComparatorLike } from "./Comparator.ts";
import { NavigableKeys } from "./navigable-keys.ts";
import type { NavigableMap } from "./NavigableMap.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { SortedSet } from "./SortedSet.ts";
import { TreeMap } from "./TreeMap.ts";

export class TreeSet<E> extends NavigableKeys<E> {
  constructor(source?: ComparatorLike<E> | SortedSet<E> | null) {
    const sorted = isInstance(source ?? null, SortedSet) ? (source as SortedSet<E>) : null;
    super(new TreeMap<E, unknown>(sorted === null ? (source as ComparatorLike<E> | null) : sorted.comparator()));
    if (sorted !== null) this.addAll(sorted);
  }

  /** Unlike the constructor that takes a `SortedSet`, this gives the natural order whatever `source` has. */
  static new_Collection<E>(source: Collection<E>): TreeSet<E> {
    const set = new TreeSet<E>();
    set.addAll(source);
    return set;
  }

  override add(element: E): boolean {
    return this.$map.put(element, true) === null;
  }

  override remove(element: unknown): boolean {
    return this.$map.remove(element) !== null;
  }

  clone(): unknown {
    const copy = cloneObject(this) as TreeSet<E>;
    copy.$map = new TreeMap<E, unknown>(this.$map);
    return copy;
  }

  protected override $viewOf(map: NavigableMap<E, unknown>): NavigableSet<E> {
    const view = new TreeSet<E>();
    view.$map = map;
    return view;
  }
}
defineClass(TreeSet, "java.util.TreeSet", { implements: [NavigableSet, Cloneable, Serializable] });
