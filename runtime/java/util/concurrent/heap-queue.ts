import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { deadlineAfterNanos, hasPassed } from "../../../threads/clock.ts";
import type { Steps } from "../../../threads/strand.ts";
import { checkInterrupt, WaitQueue } from "../../../threads/wait-queue.ts";
import type { Collection } from "../Collection.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { PriorityQueue } from "../PriorityQueue.ts";
import { deadlineOf, type Patience } from "./line.ts";
import type { TimeUnit } from "./TimeUnit.ts";
import { UNBOUNDED, WaitingQueue } from "./waiting-queue.ts";
import { WeakIterator } from "./weak-iterator.ts";

/** An unbounded queue that gives its least element. A taker chooses when it runs, so it sees all of a burst. */
export abstract class HeapQueue<E> extends WaitingQueue<E> {
  protected readonly $elements: PriorityQueue<E>;
  private readonly $takers = new WaitQueue(this.$blocker("an element of"));

  constructor(elements: PriorityQueue<E>) {
    super();
    this.$elements = elements;
  }

  /** The nanoseconds until `head` may be taken. */
  protected abstract $delayOf(head: E): long;

  size(): int {
    return this.$elements.size();
  }

  remainingCapacity(): int {
    return UNBOUNDED;
  }

  override offer(element: E): boolean {
    this.$elements.offer(element);
    if (this.$elements.peek() === element) this.$takers.signal();
    return true;
  }

  override put(element: E): void {
    this.offer(element);
  }

  override offer_Object_long_TimeUnit(element: E, _timeout: long, _unit: TimeUnit): boolean {
    return this.offer(element);
  }

  override peek(): E | null {
    return this.$elements.peek();
  }

  override poll(): E | null {
    return this.$isAvailable() ? this.$elements.poll() : null;
  }

  override remove(element: unknown): boolean {
    return this.$elements.remove(element);
  }

  override clear(): void {
    this.$elements.clear();
  }

  override toArray(): unknown[] {
    return this.$elements.toArray();
  }

  /** Walks a copy. */
  iterator(): JavaIterator<E> {
    const elements = this.$elements;
    const discard = (element: E): unknown =>
      elements.$heap.includes(element) && elements.$removeAt(elements.$heap.indexOf(element));
    return new WeakIterator(elements.$heap.slice().values(), (element) => element, discard);
  }

  protected *$send(element: E): Steps<boolean> {
    return this.offer(element);
  }

  protected *$receive(patience: Patience): Steps<E | null> {
    const limit = deadlineOf(patience);
    try {
      for (;;) {
        checkInterrupt();
        const head = this.$elements.peek();
        const delay = head === null ? undefined : this.$delayOf(head);
        if (delay !== undefined && delay <= 0n) return this.$elements.poll();
        if (limit && hasPassed(limit)) return null;
        const due = delay === undefined ? undefined : deadlineAfterNanos(delay);
        yield* this.$takers.wait(true, due && !(limit && limit.virtual < due.virtual) ? due : limit);
      }
    } finally {
      // Someone must watch the new head.
      if (this.$elements.size() > 0) this.$takers.signal();
    }
  }

  protected $drainOne(target: Collection<E>): boolean {
    if (!this.$isAvailable()) return false;
    target.add(nonNull(this.$elements.peek()));
    return this.$elements.poll() !== null;
  }

  private $isAvailable(): boolean {
    const head = this.$elements.peek();
    return head !== null && this.$delayOf(head) <= 0n;
  }
}
defineClass(HeapQueue, "java.util.concurrent.HeapQueue");
