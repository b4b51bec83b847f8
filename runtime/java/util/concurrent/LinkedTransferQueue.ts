import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { checkInterrupt } from "../../../threads/wait-queue.ts";
import type { Collection } from "../Collection.ts";
import { BoundedQueue } from "./bounded-queue.ts";
import type { ChainNode } from "./chain.ts";
import { Line, type Patience } from "./line.ts";
import type { TimeUnit } from "./TimeUnit.ts";
import { TransferQueue } from "./TransferQueue.ts";
import { UNBOUNDED } from "./waiting-queue.ts";

export class LinkedTransferQueue<E> extends BoundedQueue<E> implements TransferQueue<E> {
  /** Where the sender of an element waits for it to leave. */
  private readonly $senders = new Map<ChainNode<E>, Line>();

  constructor(source?: Collection<E>) {
    super(UNBOUNDED, source);
    this.$chain.onUnlink = (node) => this.$senders.get(node)?.admit();
  }

  override remainingCapacity(): int {
    return UNBOUNDED;
  }

  override put(element: E): void {
    this.$offer(1, element);
  }

  override offer_Object_long_TimeUnit(element: E, _timeout: long, _unit: TimeUnit): boolean {
    return this.$offer(1, element);
  }

  transfer(element: E): void {
    blocking(this.transfer$(element));
  }

  *transfer$(element: E): Steps<void> {
    yield* this.$transfer(element, "interruptibly");
  }

  tryTransfer(element: E): boolean {
    return this.$handOver(element);
  }

  tryTransfer_Object_long_TimeUnit(element: E, timeout: long, unit: TimeUnit): boolean {
    return blocking(this.tryTransfer_Object_long_TimeUnit$(element, timeout, unit));
  }

  tryTransfer_Object_long_TimeUnit$(element: E, timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$transfer(element, unit.toNanos(timeout));
  }

  hasWaitingConsumer(): boolean {
    return this.$takers.size > 0;
  }

  getWaitingConsumerCount(): int {
    return this.$takers.size;
  }

  protected override *$send(element: E): Steps<boolean> {
    return this.$offer(1, element);
  }

  /** An element that the target refuses is lost. */
  protected override $drainOne(target: Collection<E>): boolean {
    const element = this.$poll(0);
    if (element !== null) target.add(element);
    return element !== null;
  }

  private $handOver(element: E): boolean {
    nonNull(element);
    const taker = this.$takers.admit();
    if (taker) taker.request.element = element;
    return taker !== null;
  }

  private *$transfer(element: E, patience: Patience): Steps<boolean> {
    nonNull(element);
    checkInterrupt();
    if (this.$handOver(element)) return true;
    const node = this.$chain.add(1, element);
    const sender = new Line(this.$blocker("a taker at"));
    this.$senders.set(node, sender);
    yield* sender.stand(undefined, patience);
    this.$senders.delete(node);
    if (node.isRemoved) return true;
    this.$chain.unlink(node);
    checkInterrupt();
    return false;
  }
}
defineClass(LinkedTransferQueue, "java.util.concurrent.LinkedTransferQueue", { implements: [TransferQueue] });
