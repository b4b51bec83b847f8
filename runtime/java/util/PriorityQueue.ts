import { cast, isInstance } from "../../core/casts.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractQueue } from "./AbstractQueue.ts";
import { EXACT, NONNULL } from "./characteristics.ts";
import { Collection } from "./Collection.ts";
import { type Comparator, type ComparatorLike, comparatorOrNull } from "./Comparator.ts";
import { CollectionCursor } from "./cursors.ts";
import { isMatch, storeInArray } from "./elements.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { Predicate, type PredicateLike } from "./function/Predicate.ts";
import { JavaIterator } from "./Iterator.ts";
import { checkModCount } from "./mod-count.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import { compareNaturally } from "./ordering.ts";
import { SortedSet } from "./SortedSet.ts";
import type { Spliterator } from "./Spliterator.ts";

/** A binary heap, laid out as the JVM's is, since iteration shows the layout. */
export class PriorityQueue<E> extends AbstractQueue<E> {
  $heap: E[] = [];
  $modCount: int = 0;
  private readonly $comparator: Comparator<E> | null;

  constructor(source?: int | ComparatorLike<E> | Collection<E> | PriorityQueue<E> | SortedSet<E> | null);
  constructor(initialCapacity: int, comparator: ComparatorLike<E> | null);
  constructor(
    source: int | ComparatorLike<E> | Collection<E> | null = null,
    comparator: ComparatorLike<E> | null = null,
  ) {
    super();
    if (typeof source === "number") {
      if (source < 1) throw new IllegalArgumentException();
      this.$comparator = comparatorOrNull(comparator);
    } else if (isInstance(source, Collection)) {
      const isOrdered = source instanceof PriorityQueue || isInstance(source, SortedSet);
      this.$comparator = isOrdered ? (source as unknown as SortedSet<E>).comparator() : null;
      this.$heap = Array.from((source as Collection<E>).toArray() as E[], (element) => nonNull(element));
      if (!isOrdered) this.$heapify();
    } else {
      this.$comparator = comparatorOrNull(source as ComparatorLike<E> | null);
    }
  }

  /** A null collection is refused, where a null comparator means the natural order. */
  static new_Collection<E>(source: Collection<E>): PriorityQueue<E> {
    return new PriorityQueue(nonNull(source));
  }

  comparator(): Comparator<E> | null {
    return this.$comparator;
  }

  size(): int {
    return this.$heap.length;
  }

  override add(element: E): boolean {
    return this.offer(element);
  }

  override offer(element: E): boolean {
    nonNull(element);
    this.$modCount++;
    const heap = this.$heap;
    if (heap.length === 0 && this.$comparator === null) cast(element, Comparable);
    this.$raise(heap.length, element);
    return true;
  }

  override peek(): E | null {
    return this.$heap.length === 0 ? null : this.$heap[0];
  }

  override poll(): E | null {
    const heap = this.$heap;
    if (heap.length === 0) return null;
    const least = heap[0];
    const last = heap.pop()!;
    this.$modCount++;
    if (heap.length > 0) this.$sink(0, last);
    return least;
  }

  override contains(element: unknown): boolean {
    return this.$find(element) >= 0;
  }

  override remove(element: unknown): boolean {
    const index = this.$find(element);
    if (index >= 0) this.$removeAt(index);
    return index >= 0;
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    const predicate = Predicate.lambda(nonNull(filter));
    return this.$removeWhere((element) => predicate.test(element));
  }

  override removeAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return this.$removeWhere((element) => other.contains(element));
  }

  override retainAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return this.$removeWhere((element) => !other.contains(element));
  }

  override clear(): void {
    this.$modCount++;
    this.$heap.length = 0;
  }

  override toArray(): unknown[] {
    return this.$heap.slice();
  }

  override toArray_ObjectArray<T>(array: T[]): T[] {
    return storeInArray(this.$heap, array);
  }

  iterator(): JavaIterator<E> {
    return new HeapIterator(this);
  }

  override forEach(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    const { $modCount: modCount, $heap: heap } = this;
    for (let i = 0, count = heap.length; i < count; i++) consumer.accept((heap[i] ?? null) as E);
    checkModCount(this.$modCount, modCount);
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, NONNULL | EXACT);
  }

  /** The last element fills the gap. Returns it if it ends up before `index`, where an iterator would miss it. */
  $removeAt(index: int): E | null {
    this.$modCount++;
    const last = this.$heap.pop()!;
    if (index === this.$heap.length || this.$sink(index, last) !== index) return null;
    return this.$raise(index, last) === index ? null : last;
  }

  private $find(element: unknown): int {
    return element === null ? -1 : this.$heap.findIndex((candidate) => isMatch(element, candidate));
  }

  private $removeWhere(matches: (element: E) => boolean): boolean {
    const modCount = ++this.$modCount;
    const kept = this.$heap.filter((element) => !matches(element));
    checkModCount(this.$modCount, modCount);
    if (kept.length === this.$heap.length) return false;
    this.$heap = kept;
    this.$heapify();
    return true;
  }

  private $heapify(): void {
    for (let i = (this.$heap.length >> 1) - 1; i >= 0; i--) this.$sink(i, this.$heap[i]);
  }

  private $compare(a: E, b: E): int {
    return this.$comparator === null ? compareNaturally(a, b) : this.$comparator.compare(a, b);
  }

  /** Stores `element` at `start` or above it, and returns where. A comparison that throws leaves the size as it was. */
  private $raise(start: int, element: E): int {
    const heap = this.$heap;
    let gap = start;
    for (let above = (gap - 1) >> 1; gap > 0 && this.$compare(element, heap[above]) < 0; above = (gap - 1) >> 1)
      gap = above;
    for (let i = start; i > gap; i = (i - 1) >> 1) heap[i] = heap[(i - 1) >> 1];
    heap[gap] = element;
    return gap;
  }

  /** Stores `element` at `start` or below it, and returns where. */
  private $sink(start: int, element: E): int {
    const heap = this.$heap;
    let gap = start;
    for (let below = 2 * gap + 1; below < heap.length; below = 2 * gap + 1) {
      if (below + 1 < heap.length && this.$compare(heap[below], heap[below + 1]) > 0) below++;
      if (this.$compare(element, heap[below]) <= 0) break;
      heap[gap] = heap[below];
      gap = below;
    }
    heap[gap] = element;
    return gap;
  }
}
defineClass(PriorityQueue, "java.util.PriorityQueue", { implements: [Serializable] });

interface HeapIterator<E> extends JavaIterator<E> {}
class HeapIterator<E> extends JavaObject {
  private readonly queue: PriorityQueue<E>;
  /** Elements that a removal moved behind the cursor. They come last. */
  private readonly missed: E[] = [];
  private cursor = 0;
  private current: E | null = null;
  private isPastHeap = false;
  private expectedModCount: int;

  constructor(queue: PriorityQueue<E>) {
    super();
    this.queue = queue;
    this.expectedModCount = queue.$modCount;
  }

  hasNext(): boolean {
    return this.cursor < this.queue.$heap.length || this.missed.length > 0;
  }

  next(): E {
    const heap = this.queue.$heap;
    checkModCount(this.queue.$modCount, this.expectedModCount);
    if (!this.hasNext()) throw new NoSuchElementException();
    this.isPastHeap = this.cursor >= heap.length;
    return (this.current = this.isPastHeap ? this.missed.shift()! : heap[this.cursor++]);
  }

  remove(): void {
    const { queue, current } = this;
    checkModCount(queue.$modCount, this.expectedModCount);
    if (current === null) throw new IllegalStateException();
    if (this.isPastHeap) {
      queue.$removeAt(queue.$heap.indexOf(current));
    } else {
      const moved = queue.$removeAt(this.cursor - 1);
      if (moved === null) this.cursor--;
      else this.missed.push(moved);
    }
    this.current = null;
    this.expectedModCount = queue.$modCount;
  }
}
defineClass(HeapIterator, "java.util.PriorityQueue$Itr", { implements: [JavaIterator] });
