import { defineClass } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import type { Condition } from "./Condition.ts";
import { checkInterrupt, HeldCondition, MonitoredLock } from "./holds.ts";
import { Lock } from "./Lock.ts";

/** The one thread always gets the lock at once. */
export class ReentrantLock extends MonitoredLock implements Lock {
  constructor(isFair: boolean = false) {
    super(isFair);
  }

  lock(): void {
    this.$holds.acquire();
  }

  lockInterruptibly(): void {
    checkInterrupt();
    this.$holds.acquire();
  }

  tryLock(): boolean {
    return this.$holds.acquire();
  }

  tryLock_long_TimeUnit(_time: long, unit: TimeUnit): boolean {
    nonNull(unit);
    checkInterrupt();
    return this.$holds.acquire();
  }

  unlock(): void {
    this.$holds.release();
  }

  newCondition(): Condition {
    return new HeldCondition(this.$holds);
  }

  getHoldCount(): int {
    return this.$holds.count;
  }

  isHeldByCurrentThread(): boolean {
    return this.$holds.count > 0;
  }

  isLocked(): boolean {
    return this.$holds.count > 0;
  }

  override toString(): string {
    return super.toString() + this.$holds.describe();
  }
}
defineClass(ReentrantLock, "java.util.concurrent.locks.ReentrantLock", { implements: [Lock, Serializable] });
