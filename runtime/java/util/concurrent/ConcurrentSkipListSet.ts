import { isInstance } from "../../../core/casts.ts";
import { cloneObject } from "../../../core/clone.ts";
import { defineClass } from "../../../core/define.ts";
import { Serializable } from "../../io/Serializable.ts";
import { Cloneable } from "../../lang/Cloneable.ts";
import { removeEach } from "../AbstractSet.ts";
import { CONCURRENT, DISTINCT, NONNULL, ORDERED, SORTED } from "../characteristics.ts";
import type { Collection } from "../Collection.ts";
import type { ComparatorLike } from "../Comparator.ts";
import { CollectionCursor } from "../cursors.ts";
import { NavigableKeys } from "../navigable-keys.ts";
import type { NavigableMap } from "../NavigableMap.ts";
import { NavigableSet } from "../NavigableSet.ts";
import { SortedSet } from "../SortedSet.ts";
import type { Spliterator } from "../Spliterator.ts";
import { ConcurrentSkipListMap } from "./ConcurrentSkipListMap.ts";

export class ConcurrentSkipListSet<E> extends NavigableKeys<E> {
  constructor(source: ComparatorLike<E> | SortedSet<E> | null = null) {
    const sorted = isInstance(source, SortedSet) ? (source as SortedSet<E>) : null;
    super(
      new ConcurrentSkipListMap<E, unknown>(
        sorted === null ? (source as ComparatorLike<E> | null) : sorted.comparator(),
      ),
    );
    if (sorted !== null) this.addAll(sorted);
  }

  /** Unlike the constructor that takes a `SortedSet`, this gives the natural order whatever `source` has. */
  static new_Collection<E>(source: Collection<E>): ConcurrentSkipListSet<E> {
    const set = new ConcurrentSkipListSet<E>();
    set.addAll(source);
    return set;
  }

  override add(element: E): boolean {
    return this.$map.putIfAbsent(element, true) === null;
  }

  override removeAll(other: Collection<unknown>): boolean {
    return removeEach(this, other);
  }

  clone(): ConcurrentSkipListSet<E> {
    const copy = cloneObject(this) as ConcurrentSkipListSet<E>;
    copy.$map = new ConcurrentSkipListMap<E, unknown>(this.$map);
    return copy;
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, DISTINCT | SORTED | ORDERED | NONNULL | CONCURRENT, this.comparator());
  }

  protected override $viewOf(map: NavigableMap<E, unknown>): NavigableSet<E> {
    const view = new ConcurrentSkipListSet<E>();
    view.$map = map;
    return view;
  }
}
defineClass(ConcurrentSkipListSet, "java.util.concurrent.ConcurrentSkipListSet", {
  implements: [NavigableSet, Cloneable, Serializable],
});
