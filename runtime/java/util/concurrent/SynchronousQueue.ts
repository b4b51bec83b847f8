import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { checkInterrupt } from "../../../threads/wait-queue.ts";
import { Serializable } from "../../io/Serializable.ts";
import type { Collection } from "../Collection.ts";
import { ArrayCursor } from "../cursors.ts";
import type { JavaIterator } from "../Iterator.ts";
import type { Spliterator } from "../Spliterator.ts";
import { Chain, type End } from "./chain.ts";
import { Line, type Patience } from "./line.ts";
import { WaitingQueue } from "./waiting-queue.ts";

export class SynchronousQueue<E> extends WaitingQueue<E> {
  private readonly $takers = new Line<{ element: E | null }>(this.$blocker("an element of"));
  private readonly $putters = new Line<E>(this.$blocker("a taker at"));
  /** Where a thread joins its line: unless the queue is fair, the last to come is the first served. */
  private readonly $entrance: End;

  constructor(isFair: boolean = false) {
    super();
    this.$entrance = isFair ? 1 : 0;
  }

  override offer(element: E): boolean {
    nonNull(element);
    const taker = this.$takers.admit();
    if (taker) taker.request.element = element;
    return taker !== null;
  }

  override poll(): E | null {
    return this.$putters.admit()?.request ?? null;
  }

  override peek(): E | null {
    return null;
  }

  size(): int {
    return 0;
  }

  remainingCapacity(): int {
    return 0;
  }

  override clear(): void {}

  override removeAll(_other: Collection<unknown>): boolean {
    return false;
  }

  override retainAll(_other: Collection<unknown>): boolean {
    return false;
  }

  iterator(): JavaIterator<E> {
    return new Chain<E>().iterator(0);
  }

  override spliterator(): Spliterator<E> {
    return new ArrayCursor<E>([], 0);
  }

  protected *$send(element: E, patience: Patience): Steps<boolean> {
    checkInterrupt();
    if (SynchronousQueue.prototype.offer.call(this, element)) return true;
    return yield* this.$putters.wait(element, patience, this.$entrance);
  }

  protected *$receive(patience: Patience): Steps<E | null> {
    checkInterrupt();
    const putter = this.$putters.admit();
    if (putter) return putter.request;
    const slot: { element: E | null } = { element: null };
    yield* this.$takers.wait(slot, patience, this.$entrance);
    return slot.element;
  }

  protected $drainOne(target: Collection<E>): boolean {
    const element = this.poll();
    if (element !== null) target.add(element);
    return element !== null;
  }
}
defineClass(SynchronousQueue, "java.util.concurrent.SynchronousQueue", { implements: [Serializable] });
