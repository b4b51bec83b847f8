import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalStateException } from "../lang/IllegalStateException.ts";
import { JavaObject } from "../lang/Object.ts";
import { AbstractCollection, removeFirstMatch } from "./AbstractCollection.ts";
import type { Collection } from "./Collection.ts";
import { ConcurrentModificationException } from "./ConcurrentModificationException.ts";
import { Deque } from "./Deque.ts";
import { present } from "./elements.ts";
import { Consumer, type ConsumerLike } from "./function/Consumer.ts";
import { Predicate, type PredicateLike } from "./function/Predicate.ts";
import { JavaIterator } from "./Iterator.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";

export interface ArrayDeque<E> extends Deque<E> {}
/** A ring buffer whose length is a power of two. A free slot holds null. */
export class ArrayDeque<E> extends AbstractCollection<E> {
  $slots: (E | null)[] = new Array<E | null>(16).fill(null);
  $head: int = 0;
  $tail: int = 0;

  constructor(source?: int | Collection<E>) {
    super();
    if (source !== undefined && typeof source !== "number")
      for (const element of nonNull(source)) this.addLast(element);
  }

  size(): int {
    return (this.$tail - this.$head) & (this.$slots.length - 1);
  }

  override isEmpty(): boolean {
    return this.$head === this.$tail;
  }

  addFirst(element: E): void {
    nonNull(element);
    this.$head = (this.$head - 1) & (this.$slots.length - 1);
    this.$slots[this.$head] = element;
    if (this.$head === this.$tail) this.$grow();
  }

  addLast(element: E): void {
    this.$slots[this.$tail] = nonNull(element);
    this.$tail = (this.$tail + 1) & (this.$slots.length - 1);
    if (this.$head === this.$tail) this.$grow();
  }

  pollFirst(): E | null {
    const element = this.$slots[this.$head];
    if (element !== null) {
      this.$slots[this.$head] = null;
      this.$head = (this.$head + 1) & (this.$slots.length - 1);
    }
    return element;
  }

  pollLast(): E | null {
    const last = (this.$tail - 1) & (this.$slots.length - 1);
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
    return this.$slots[(this.$tail - 1) & (this.$slots.length - 1)];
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
    const mask = this.$slots.length - 1;
    for (let i = 0; i < elements.length; i++) this.$slots[(this.$head + i) & mask] = kept[i] ?? null;
    this.$tail = (this.$head + kept.length) & mask;
    return kept.length < elements.length;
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
    const tail = this.$tail;
    new RingIterator(this, 1).forEachRemaining(consumer);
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
    const mask = slots.length - 1;
    const last = (this.$tail - 1) & mask;
    const moved = ((slot - this.$head) & mask) < ((last - slot) & mask) ? 1 : -1;
    const end = moved === 1 ? this.$head : last;
    for (let i = slot; i !== end; i = (i - moved) & mask) slots[i] = slots[(i - moved) & mask];
    slots[end] = null;
    if (moved === 1) this.$head = (end + 1) & mask;
    else this.$tail = end;
    return moved;
  }

  private $grow(): void {
    const old = this.$slots;
    this.$slots = old.slice(this.$head).concat(old.slice(0, this.$head), new Array<null>(old.length).fill(null));
    this.$head = 0;
    this.$tail = old.length;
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
    this.cursor = step === 1 ? deque.$head : deque.$tail - 1;
    this.remaining = deque.size();
  }

  hasNext(): boolean {
    return this.remaining > 0;
  }

  next(): E {
    if (this.remaining <= 0) throw new NoSuchElementException();
    const slots = this.deque.$slots;
    const slot = this.cursor & (slots.length - 1);
    const element = slots[slot];
    if (element === null) throw new ConcurrentModificationException();
    this.lastReturned = slot;
    this.cursor = slot + this.step;
    this.remaining--;
    return element;
  }

  remove(): void {
    if (this.lastReturned < 0) throw new IllegalStateException();
    if (this.deque.$delete(this.lastReturned) !== this.step) this.cursor = this.lastReturned;
    this.lastReturned = -1;
  }
}
defineClass(RingIterator, "java.util.ArrayDeque$DeqIterator", { implements: [JavaIterator] });
