import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { removeFirstMatch } from "../AbstractCollection.ts";
import type { Collection } from "../Collection.ts";
import type { Deque } from "../Deque.ts";
import { present } from "../elements.ts";
import type { JavaIterator } from "../Iterator.ts";
import { BlockingDeque } from "./BlockingDeque.ts";
import { BoundedQueue } from "./bounded-queue.ts";
import type { End } from "./chain.ts";
import type { Patience } from "./line.ts";
import type { TimeUnit } from "./TimeUnit.ts";
import { UNBOUNDED } from "./waiting-queue.ts";

export interface LinkedBlockingDeque<E> extends Pick<Deque<E>, "reversed"> {}
export class LinkedBlockingDeque<E> extends BoundedQueue<E> implements BlockingDeque<E> {
  constructor(source: int | Collection<E> = UNBOUNDED) {
    if (typeof source === "number") super(source);
    else super(UNBOUNDED, source);
  }

  addFirst(element: E): void {
    if (!this.offerFirst(element)) throw new IllegalStateException("Deque full");
  }

  offerFirst(element: E): boolean {
    return this.$offer(0, element);
  }

  peekFirst(): E | null {
    return this.$chain.peek(0);
  }

  getFirst(): E {
    return present(this.peekFirst());
  }

  pollFirst(): E | null {
    return this.$poll(0);
  }

  removeFirst(): E {
    return present(this.pollFirst());
  }

  removeFirstOccurrence(element: unknown): boolean {
    return removeFirstMatch(this.$iterator(0), element);
  }

  putFirst(element: E): void {
    blocking(this.putFirst$(element));
  }

  *putFirst$(element: E): Steps<void> {
    yield* this.$send(nonNull(element), "interruptibly", 0);
  }

  offerFirst_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean {
    return blocking(this.offerFirst_Object_long_TimeUnit$(element, timeout, unit));
  }

  offerFirst_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$send(nonNull(element), unit.toNanos(timeout), 0);
  }

  takeFirst(): E {
    return blocking(this.takeFirst$());
  }

  takeFirst$(): Steps<E> {
    return this.$receive("interruptibly", 0) as Steps<E>;
  }

  pollFirst_long_TimeUnit(timeout: long, unit: TimeUnit): E | null {
    return blocking(this.pollFirst_long_TimeUnit$(timeout, unit));
  }

  pollFirst_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<E | null> {
    return this.$receive(unit.toNanos(timeout), 0);
  }

  addLast(element: E): void {
    if (!this.offerLast(element)) throw new IllegalStateException("Deque full");
  }

  offerLast(element: E): boolean {
    return this.$offer(1, element);
  }

  peekLast(): E | null {
    return this.$chain.peek(1);
  }

  getLast(): E {
    return present(this.peekLast());
  }

  pollLast(): E | null {
    return this.$poll(1);
  }

  removeLast(): E {
    return present(this.pollLast());
  }

  removeLastOccurrence(element: unknown): boolean {
    return removeFirstMatch(this.$iterator(1), element);
  }

  putLast(element: E): void {
    blocking(this.putLast$(element));
  }

  *putLast$(element: E): Steps<void> {
    yield* this.$send(nonNull(element), "interruptibly", 1);
  }

  offerLast_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean {
    return blocking(this.offerLast_Object_long_TimeUnit$(element, timeout, unit));
  }

  offerLast_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$send(nonNull(element), unit.toNanos(timeout), 1);
  }

  takeLast(): E {
    return blocking(this.takeLast$());
  }

  takeLast$(): Steps<E> {
    return this.$receive("interruptibly", 1) as Steps<E>;
  }

  pollLast_long_TimeUnit(timeout: long, unit: TimeUnit): E | null {
    return blocking(this.pollLast_long_TimeUnit$(timeout, unit));
  }

  pollLast_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<E | null> {
    return this.$receive(unit.toNanos(timeout), 1);
  }

  override add(element: E): boolean {
    this.addLast(element);
    return true;
  }

  override offer(element: E): boolean {
    return this.offerLast(element);
  }

  push(element: E): void {
    this.addFirst(element);
  }

  pop(): E {
    return this.removeFirst();
  }

  descendingIterator(): JavaIterator<E> {
    return this.$iterator(1);
  }

  /** Adds nothing if an element is null. */
  override addAll(other: Collection<E>): boolean {
    for (const element of nonNull(other)) nonNull(element);
    return super.addAll(other);
  }

  /** Without a timeout, an interrupt counts only if the thread must wait. */
  protected override *$send(element: E, patience: Patience, end: End = 1): Steps<boolean> {
    return (patience === "interruptibly" && this.$offer(end, element)) || (yield* super.$send(element, patience, end));
  }

  protected override *$receive(patience: Patience, end: End = 0): Steps<E | null> {
    return (patience === "interruptibly" ? this.$poll(end) : null) ?? (yield* super.$receive(patience, end));
  }
}
defineClass(LinkedBlockingDeque, "java.util.concurrent.LinkedBlockingDeque", { implements: [BlockingDeque] });
