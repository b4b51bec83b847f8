import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { AbstractSet } from "./AbstractSet.ts";
import type { Collection } from "./Collection.ts";
import type { Comparator } from "./Comparator.ts";
import type { JavaIterator } from "./Iterator.ts";
import { MappedIterator } from "./iterators.ts";
import { keyOf } from "./map-views.ts";
import type { NavigableMap } from "./NavigableMap.ts";
import { NavigableSet } from "./NavigableSet.ts";
import { SortedSet } from "./SortedSet.ts";
import type { Spliterator } from "./Spliterator.ts";

/** A map whose keys have characteristics of their own. */
interface KeySource<E> {
  $keySpliterator(keys: Collection<E>): Spliterator<E>;
}

export interface NavigableKeys<E> extends NavigableSet<E> {}
/** The keys of a navigable map. A `TreeSet` is such a view that can also add. */
export class NavigableKeys<E> extends AbstractSet<E> {
  protected $map: NavigableMap<E, unknown>;

  constructor(map: NavigableMap<E, unknown>) {
    super();
    this.$map = map;
  }

  comparator(): Comparator<E> | null {
    return this.$map.comparator();
  }

  size(): int {
    return this.$map.size();
  }

  override isEmpty(): boolean {
    return this.$map.isEmpty();
  }

  iterator(): JavaIterator<E> {
    return new MappedIterator(this.$map.entrySet().iterator(), keyOf);
  }

  descendingIterator(): JavaIterator<E> {
    return this.$map.descendingKeySet().iterator();
  }

  override contains(element: unknown): boolean {
    return this.$map.containsKey(element);
  }

  override remove(element: unknown): boolean {
    const isPresent = this.$map.containsKey(element);
    if (isPresent) this.$map.remove(element);
    return isPresent;
  }

  override clear(): void {
    this.$map.clear();
  }

  first(): E {
    return this.$map.firstKey();
  }

  last(): E {
    return this.$map.lastKey();
  }

  lower(element: E): E | null {
    return this.$map.lowerKey(element);
  }

  floor(element: E): E | null {
    return this.$map.floorKey(element);
  }

  ceiling(element: E): E | null {
    return this.$map.ceilingKey(element);
  }

  higher(element: E): E | null {
    return this.$map.higherKey(element);
  }

  pollFirst(): E | null {
    return this.$map.pollFirstEntry()?.getKey() ?? null;
  }

  pollLast(): E | null {
    return this.$map.pollLastEntry()?.getKey() ?? null;
  }

  descendingSet(): NavigableSet<E> {
    return this.$viewOf(this.$map.descendingMap());
  }

  subSet(fromElement: E, toElement: E): SortedSet<E> {
    return this.subSet_Object_boolean_Object_boolean(fromElement, true, toElement, false);
  }

  headSet(toElement: E): SortedSet<E> {
    return this.headSet_Object_boolean(toElement, false);
  }

  tailSet(fromElement: E): SortedSet<E> {
    return this.tailSet_Object_boolean(fromElement, true);
  }

  subSet_Object_boolean_Object_boolean(
    fromElement: E,
    fromInclusive: boolean,
    toElement: E,
    toInclusive: boolean,
  ): NavigableSet<E> {
    return this.$viewOf(
      this.$map.subMap_Object_boolean_Object_boolean(fromElement, fromInclusive, toElement, toInclusive),
    );
  }

  headSet_Object_boolean(toElement: E, inclusive: boolean): NavigableSet<E> {
    return this.$viewOf(this.$map.headMap_Object_boolean(toElement, inclusive));
  }

  tailSet_Object_boolean(fromElement: E, inclusive: boolean): NavigableSet<E> {
    return this.$viewOf(this.$map.tailMap_Object_boolean(fromElement, inclusive));
  }

  override spliterator(): Spliterator<E> {
    return (
      (this.$map as NavigableMap<E, unknown> & Partial<KeySource<E>>).$keySpliterator?.(this) ??
      SortedSet.prototype.spliterator.call(this)
    );
  }

  protected $viewOf(map: NavigableMap<E, unknown>): NavigableSet<E> {
    return new NavigableKeys(map);
  }
}
defineClass(NavigableKeys, "java.util.TreeMap$KeySet", { implements: [NavigableSet] });
