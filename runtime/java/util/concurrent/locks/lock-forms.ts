import { defineClass } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import { blocking } from "../../../../threads/in-place.ts";
import type { Steps } from "../../../../threads/strand.ts";
import { checkInterrupt } from "../../../../threads/wait-queue.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { UnsupportedOperationException } from "../../../lang/UnsupportedOperationException.ts";
import type { Patience } from "../line.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import type { Condition } from "./Condition.ts";
import { Lock } from "./Lock.ts";

/** The forms of `Lock`'s methods, from one way to acquire it. */
export abstract class LockForms extends JavaObject implements Lock {
  abstract tryLock(): boolean;
  abstract unlock(): void;
  protected abstract $acquire(patience: Patience): Steps<boolean>;
  /** Takes the lock if that needs no wait. */
  protected abstract $acquireNow(): boolean;

  lock(): void {
    if (!this.$acquireNow()) blocking(this.$acquire("uninterruptibly"));
  }

  *lock$(): Steps<void> {
    yield* this.$acquire("uninterruptibly");
  }

  lockInterruptibly(): void {
    checkInterrupt();
    if (!this.$acquireNow()) blocking(this.$acquire("interruptibly"));
  }

  *lockInterruptibly$(): Steps<void> {
    yield* this.$acquire("interruptibly");
  }

  tryLock_long_TimeUnit(time: long, unit: TimeUnit): boolean {
    const nanos = unit.toNanos(time);
    checkInterrupt();
    return this.$acquireNow() || blocking(this.$acquire(nanos));
  }

  tryLock_long_TimeUnit$(time: long, unit: TimeUnit): Steps<boolean> {
    return this.$acquire(unit.toNanos(time));
  }

  newCondition(): Condition {
    throw new UnsupportedOperationException();
  }
}
defineClass(LockForms, "java.util.concurrent.locks.LockForms", { implements: [Lock] });
