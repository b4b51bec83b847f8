import { defineClass } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { blocking } from "../../../../threads/in-place.ts";
import { current, type Steps } from "../../../../threads/strand.ts";
import { Thread } from "../../../lang/Thread.ts";
import { UnsupportedOperationException } from "../../../lang/UnsupportedOperationException.ts";
import type { Collection } from "../../Collection.ts";
import { queuedThreads } from "../thread-list.ts";
import { AbstractOwnableSynchronizer } from "./AbstractOwnableSynchronizer.ts";
import { ownedCondition, type AbstractQueuedSynchronizerConditionObject } from "./condition-object.ts";
import { SynchronizerQueue } from "./synchronizer-queue.ts";

export abstract class AbstractQueuedSynchronizer extends AbstractOwnableSynchronizer {
  readonly $holds: SynchronizerQueue = new SynchronizerQueue(this);
  private $state: int = 0;

  getState(): int {
    return this.$state;
  }

  setState(state: int): void {
    this.$state = state;
  }

  compareAndSetState(expected: int, state: int): boolean {
    if (this.$state !== expected) return false;
    this.$state = state;
    return true;
  }

  tryAcquire(_amount: int): boolean {
    throw new UnsupportedOperationException();
  }

  tryRelease(_amount: int): boolean {
    throw new UnsupportedOperationException();
  }

  tryAcquireShared(_amount: int): int {
    throw new UnsupportedOperationException();
  }

  tryReleaseShared(_amount: int): boolean {
    throw new UnsupportedOperationException();
  }

  isHeldExclusively(): boolean {
    throw new UnsupportedOperationException();
  }

  acquire(amount: int): void {
    blocking(this.acquire$(amount));
  }

  *acquire$(amount: int): Steps<void> {
    yield* this.$holds.acquire(false, amount, "uninterruptibly");
  }

  acquireInterruptibly(amount: int): void {
    blocking(this.acquireInterruptibly$(amount));
  }

  *acquireInterruptibly$(amount: int): Steps<void> {
    yield* this.$holds.acquire(false, amount, "interruptibly");
  }

  tryAcquireNanos(amount: int, nanos: long): boolean {
    return blocking(this.tryAcquireNanos$(amount, nanos));
  }

  tryAcquireNanos$(amount: int, nanos: long): Steps<boolean> {
    return this.$holds.acquire(false, amount, nanos);
  }

  release(amount: int): boolean {
    if (!this.tryRelease(amount)) return false;
    this.$holds.wakeFirst();
    return true;
  }

  acquireShared(amount: int): void {
    blocking(this.acquireShared$(amount));
  }

  *acquireShared$(amount: int): Steps<void> {
    yield* this.$holds.acquire(true, amount, "uninterruptibly");
  }

  acquireSharedInterruptibly(amount: int): void {
    blocking(this.acquireSharedInterruptibly$(amount));
  }

  *acquireSharedInterruptibly$(amount: int): Steps<void> {
    yield* this.$holds.acquire(true, amount, "interruptibly");
  }

  tryAcquireSharedNanos(amount: int, nanos: long): boolean {
    return blocking(this.tryAcquireSharedNanos$(amount, nanos));
  }

  tryAcquireSharedNanos$(amount: int, nanos: long): Steps<boolean> {
    return this.$holds.acquire(true, amount, nanos);
  }

  releaseShared(amount: int): boolean {
    if (!this.tryReleaseShared(amount)) return false;
    this.$holds.wakeFirst();
    return true;
  }

  hasQueuedThreads(): boolean {
    return this.getQueueLength() > 0;
  }

  hasContended(): boolean {
    return this.$holds.hasContended;
  }

  getFirstQueuedThread(): Thread | null {
    return this.$holds.first ? Thread.$of(this.$holds.first) : null;
  }

  isQueued(thread: Thread): boolean {
    const { $strand } = nonNull(thread);
    return this.$holds.list().some(({ strand }) => strand === $strand);
  }

  hasQueuedPredecessors(): boolean {
    return this.hasQueuedThreads() && this.$holds.first !== current.strand;
  }

  getQueueLength(): int {
    return this.$holds.contenders.size;
  }

  getQueuedThreads(): Collection<Thread> {
    return queuedThreads(this.$holds.list());
  }

  getExclusiveQueuedThreads(): Collection<Thread> {
    return queuedThreads(this.$holds.list().filter(({ isShared }) => !isShared));
  }

  getSharedQueuedThreads(): Collection<Thread> {
    return queuedThreads(this.$holds.list().filter(({ isShared }) => isShared));
  }

  owns(condition: AbstractQueuedSynchronizerConditionObject): boolean {
    return condition.$owner === this.$holds;
  }

  hasWaiters(condition: AbstractQueuedSynchronizerConditionObject): boolean {
    return ownedCondition(this.$holds, condition).hasWaiters();
  }

  getWaitQueueLength(condition: AbstractQueuedSynchronizerConditionObject): int {
    return ownedCondition(this.$holds, condition).getWaitQueueLength();
  }

  getWaitingThreads(condition: AbstractQueuedSynchronizerConditionObject): Collection<Thread> {
    return ownedCondition(this.$holds, condition).getWaitingThreads();
  }

  override toString(): string {
    return `${super.toString()}[State = ${this.$state}, ${this.hasQueuedThreads() ? "nonempty" : "empty"} queue]`;
  }
}
defineClass(AbstractQueuedSynchronizer, "java.util.concurrent.locks.AbstractQueuedSynchronizer");
