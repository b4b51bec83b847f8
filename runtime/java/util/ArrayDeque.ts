import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractCollection, removeFirstMatch } from "./AbstractCollection.ts";
import { EXACT, NONNULL, ORDERED } from "./characteristics.ts";
import type { Collection } from "./Collection.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { CollectionCursor } from "./cursors.ts";
import { Deque } from "./Deque.ts";
import { present } from "./elements.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { Predicate, type PredicateLike } from "./function/Predicate.ts";
import { JavaIterator } from "./Iterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";
import type { Spliterator } from "./Spliterator.ts";

export interface ArrayDeque<E> extends Deque<E> {}

/** A ring buffer that grows as the JVM's does, which decides what an iterator sees of a change. A free slot holds null. */
export class ArrayDeque<E> extends AbstractCollection<E> {
  $slots: (E | null)[];
  $head: int = 0;
  $tail: int = 0;

  constructor(source?: int | Collection<E>) {
    super();
    const room = source === undefined ? 16 : typeof source === "number" ? Math.max(source, 0) : source.size();
    this.$slots = new Array<E | null>(room + 1).fill(null);
    if (typeof source === "object") for (const element of source) this.addLast(element);
  }

  size(): int {
    return this.$distance(this.$head, this.$tail);
  }

  override isEmpty(): boolean {
    return this.$head === this.$tail;
  }

  addFirst(element: E): void {
    nonNull(element);
    this.$head = this.$step(this.$head, -1);
    this.$slots[this.$head] = element;
    if (this.$head === this.$tail) this.$grow(1);
  }

  addLast(element: E): void {
    this.$slots[this.$tail] = nonNull(element);
    this.$tail = this.$step(this.$tail, 1);
    if (this.$head === this.$tail) this.$grow(1);
  }

  pollFirst(): E | null {
    const element = this.$slots[this.$head];
    if (element !== null) {
      this.$slots[this.$head] = null;
      this.$head = this.$step(this.$head, 1);
    }
    return element;
  }

  pollLast(): E | null {
    const last = this.$step(this.$tail, -1);
    const element = this.$slots[last];
    if (element !== null) {
      this.$slots[last] = null;
      this.$tail = last;
    }
    return element;
  }

  peekFirst(): E | null {
    return this.$slots[this.$head];
  }

  peekLast(): E | null {
    return this.$slots[this.$step(this.$tail, -1)];
  }

  getFirst(): E {
    return present(this.peekFirst());
  }

  getLast(): E {
    return present(this.peekLast());
  }

  removeFirst(): E {
    return present(this.pollFirst());
  }

  removeLast(): E {
    return present(this.pollLast());
  }

  offerFirst(element: E): boolean {
    this.addFirst(element);
    return true;
  }

  offerLast(element: E): boolean {
    this.addLast(element);
    return true;
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  override addAll(other: Collection<E>): boolean {
    const added = other.toArray() as E[];
    const needed = this.size() + added.length + 1 - this.$slots.length;
    if (needed > 0) this.$grow(needed);
    for (const element of added) this.addLast(element);
    return added.length > 0;
  }

  offer(element: E): boolean {
    return this.offerLast(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  poll(): E | null {
    return this.pollFirst();
  }

  peek(): E | null {
    return this.peekFirst();
  }

  element(): E {
    return this.getFirst();
  }

  remove_void(): E {
    return this.removeFirst();
  }

  override remove(element: unknown): boolean {
    return this.removeFirstOccurrence(element);
  }

  removeFirstOccurrence(element: unknown): boolean {
    return removeFirstMatch(new RingIterator(this, 1), element);
  }

  removeLastOccurrence(element: unknown): boolean {
    return removeFirstMatch(new RingIterator(this, -1), element);
  }

  override removeIf(filter: PredicateLike<E>): boolean {
    const predicate = Predicate.lambda(nonNull(filter));
    const elements = this.toArray() as E[];
    const kept = elements.filter((element) => !predicate.test(element));
    if (this.size() !== elements.length) throw new ConcurrentModificationException();
    const capacity = this.$slots.length;
    for (let i = 0; i < elements.length; i++) this.$slots[(this.$head + i) % capacity] = kept[i] ?? null;
    this.$tail = (this.$head + kept.length) % capacity;
    return kept.length < elements.length;
  }

  override removeAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return ArrayDeque.prototype.removeIf.call(this, (element: unknown) => other.contains(element));
  }

  override retainAll(other: Collection<unknown>): boolean {
    nonNull(other);
    return ArrayDeque.prototype.removeIf.call(this, (element: unknown) => !other.contains(element));
  }

  override clear(): void {
    this.$slots.fill(null);
    this.$head = this.$tail = 0;
  }

  iterator(): JavaIterator<E> {
    return new RingIterator(this, 1);
  }

  descendingIterator(): JavaIterator<E> {
    return new RingIterator(this, -1);
  }

  override forEach(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    const { $slots: slots, $tail: tail } = this;
    for (let i = this.$head; i !== tail; i = (i + 1) % slots.length) consumer.accept(slots[i] as E);
    if (this.$tail !== tail) throw new ConcurrentModificationException();
  }

  clone(): ArrayDeque<E> {
    const copy = cloneObject(this) as ArrayDeque<E>;
    copy.$slots = this.$slots.slice();
    return copy;
  }

  /** Closes the gap from the nearer end, and returns the way that the elements on that side moved. */
  $delete(slot: int): 1 | -1 {
    const slots = this.$slots;
    const last = this.$step(this.$tail, -1);
    const moved = this.$distance(this.$head, slot) < this.$distance(slot, this.$tail) - 1 ? 1 : -1;
    const [end, outward] = moved === 1 ? ([this.$head, -1] as const) : ([last, 1] as const);
    for (let i = slot; i !== end; i = this.$step(i, outward)) slots[i] = slots[this.$step(i, outward)];
    slots[end] = null;
    if (moved === 1) this.$head = this.$step(end, 1);
    else this.$tail = end;
    return moved;
  }

  $step(slot: int, step: 1 | -1): int {
    const next = slot + step;
    return next < 0 ? this.$slots.length - 1 : next >= this.$slots.length ? 0 : next;
  }

  $distance(from: int, to: int): int {
    return to < from ? to - from + this.$slots.length : to - from;
  }

  override spliterator(): Spliterator<E> {
    return new CollectionCursor(this, ORDERED | NONNULL | EXACT);
  }

  /** The new slots go at the end, or where the ring wraps, before the head. */
  private $grow(needed: int): void {
    const old = this.$slots;
    const added = Math.max(needed, old.length < 64 ? old.length + 2 : old.length >> 1);
    const wraps = this.$tail < this.$head || (this.$tail === this.$head && old[this.$head] !== null);
    const gap = wraps ? this.$head : old.length;
    this.$slots = old.slice(0, gap).concat(new Array<null>(added).fill(null), old.slice(gap));
    if (wraps) this.$head += added;
  }
}
defineClass(ArrayDeque, "java.util.ArrayDeque", { implements: [Deque, Cloneable, Serializable] });

interface RingIterator<E> extends JavaIterator<E> {}

/** As on the JVM, it notices a change to the deque only when it meets a free slot. */
class RingIterator<E> extends JavaObject {
  private readonly deque: ArrayDeque<E>;
  private readonly step: 1 | -1;
  private cursor: int;
  private remaining: int;
  private lastReturned: int = -1;

  constructor(deque: ArrayDeque<E>, step: 1 | -1) {
    super();
    this.deque = deque;
    this.step = step;
    this.cursor = step === 1 ? deque.$head : deque.$step(deque.$tail, -1);
    this.remaining = deque.size();
  }

  hasNext(): boolean {
    return this.remaining > 0;
  }

  next(): E {
    if (this.remaining <= 0) throw new NoSuchElementException();
    const slot = this.cursor;
    const element = this.deque.$slots[slot];
    if (element === null) throw new ConcurrentModificationException();
    this.lastReturned = slot;
    this.cursor = this.deque.$step(slot, this.step);
    this.remaining--;
    return element;
  }

  forEachRemaining(action: ConsumerLike<E>): void {
    const consumer = Consumer.lambda(nonNull(action));
    const { deque, cursor, step, remaining } = this;
    if (remaining <= 0) return;
    this.remaining = 0;
    const { $slots: slots, $head: head, $tail: tail } = deque;
    const left = step === 1 ? deque.$distance(cursor, tail) : deque.$distance(head, cursor) + 1;
    if (left !== remaining) throw new ConcurrentModificationException();
    const slotAt = (i: int): int => (cursor + i * step + slots.length) % slots.length;
    if (slots[cursor] === null) throw new ConcurrentModificationException();
    for (let i = 0; i < left; i++) consumer.accept(slots[slotAt(i)] as E);
    if (step === 1 ? deque.$tail !== tail : deque.$head !== head) throw new ConcurrentModificationException();
    this.lastReturned = slotAt(left - 1);
  }

  remove(): void {
    if (this.lastReturned < 0) throw new IllegalStateException();
    if (this.deque.$delete(this.lastReturned) !== this.step) this.cursor = this.lastReturned;
    this.lastReturned = -1;
  }
}
defineClass(RingIterator, "java.util.ArrayDeque$DeqIterator", { implements: [JavaIterator] });
