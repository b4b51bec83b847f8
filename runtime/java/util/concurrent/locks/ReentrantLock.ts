import { defineClass } from "../../../../core/define.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { blocking } from "../../../../threads/in-place.ts";
import type { Steps } from "../../../../threads/strand.ts";
import { checkInterrupt } from "../../../../threads/wait-queue.ts";
import { Serializable } from "../../../io/Serializable.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import { AbstractQueuedSynchronizerConditionObject } from "./condition-object.ts";
import type { Condition } from "./Condition.ts";
import { WRITE } from "./holds.ts";
import { Lock } from "./Lock.ts";
import { MonitoredLock } from "./monitored-lock.ts";

/** The plain forms never wait for a lock that is free, not even a fair one. The compiler relies on that. */
export class ReentrantLock extends MonitoredLock implements Lock {
  constructor(isFair: boolean = false) {
    super("ReentrantLock", isFair);
  }

  lock(): void {
    if (!this.$holds.grant(WRITE)) blocking(this.$holds.acquire(WRITE, "uninterruptibly"));
  }

  *lock$(): Steps<void> {
    yield* this.$holds.acquire(WRITE, "uninterruptibly");
  }

  lockInterruptibly(): void {
    checkInterrupt();
    if (!this.$holds.grant(WRITE)) blocking(this.$holds.acquire(WRITE, "interruptibly"));
  }

  *lockInterruptibly$(): Steps<void> {
    yield* this.$holds.acquire(WRITE, "interruptibly");
  }

  tryLock(): boolean {
    return this.$holds.grant(WRITE);
  }

  tryLock_long_TimeUnit(time: long, unit: TimeUnit): boolean {
    const nanos = unit.toNanos(time);
    checkInterrupt();
    return this.$holds.grant(WRITE) || blocking(this.$holds.acquire(WRITE, nanos));
  }

  tryLock_long_TimeUnit$(time: long, unit: TimeUnit): Steps<boolean> {
    return this.$holds.acquire(WRITE, unit.toNanos(time));
  }

  unlock(): void {
    this.$holds.releaseWrite();
  }

  newCondition(): Condition {
    return new AbstractQueuedSynchronizerConditionObject(this);
  }

  getHoldCount(): int {
    return this.$holds.ownWrites;
  }

  isHeldByCurrentThread(): boolean {
    return this.$holds.isHeld;
  }

  isLocked(): boolean {
    return this.$holds.writes > 0;
  }

  override toString(): string {
    return super.toString() + this.$holds.describe();
  }
}
defineClass(ReentrantLock, "java.util.concurrent.locks.ReentrantLock", { implements: [Lock, Serializable] });
