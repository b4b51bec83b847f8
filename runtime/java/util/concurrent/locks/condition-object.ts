import { defineClass } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { clock } from "../../../../threads/clock.ts";
import { blocking } from "../../../../threads/in-place.ts";
import type { Steps, Strand } from "../../../../threads/strand.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import type { Thread } from "../../../lang/Thread.ts";
import type { Collection } from "../../Collection.ts";
import type { JavaDate } from "../../Date.ts";
import { checkPatience, Line, nanosUntil, type Patience } from "../line.ts";
import { threadList } from "../thread-list.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import type { AbstractQueuedSynchronizer } from "./AbstractQueuedSynchronizer.ts";
import { Condition } from "./Condition.ts";

/** What a condition needs of its lock. */
export interface ConditionOwner {
  readonly isHeld: boolean;
  /** Gives up the current thread's holds, and returns the way to take them back. */
  releaseAll(): () => Steps<unknown>;
  onSignal(strand: Strand): void;
}

export class AbstractQueuedSynchronizerConditionObject extends JavaObject implements Condition {
  readonly $owner: ConditionOwner;
  private readonly $line: Line = new Line({ describe: () => "for a signal on a Condition" });

  /** `lock` is the enclosing instance. It is optional only so that this matches Java's signature, which lacks it. */
  constructor(lock?: AbstractQueuedSynchronizer | { readonly $holds: ConditionOwner }) {
    super();
    this.$owner = lock!.$holds;
  }

  await(): void {
    blocking(this.await$());
  }

  *await$(): Steps<void> {
    yield* this.$await("interruptibly");
  }

  awaitUninterruptibly(): void {
    blocking(this.awaitUninterruptibly$());
  }

  *awaitUninterruptibly$(): Steps<void> {
    yield* this.$await("uninterruptibly");
  }

  awaitNanos(nanos: long): long {
    return blocking(this.awaitNanos$(nanos));
  }

  *awaitNanos$(nanos: long): Steps<long> {
    const start = clock.virtual;
    const isSignalled = yield* this.$await(nanos);
    const left = (nanos > 0n ? nanos : 0n) - BigInt(Math.ceil((clock.virtual - start) * 1e6));
    return isSignalled || left < 0n ? left : -1n;
  }

  await_long_TimeUnit(time: long, unit: TimeUnit): boolean {
    return blocking(this.await_long_TimeUnit$(time, unit));
  }

  await_long_TimeUnit$(time: long, unit: TimeUnit): Steps<boolean> {
    return this.$await(unit.toNanos(time));
  }

  awaitUntil(deadline: JavaDate): boolean {
    return blocking(this.awaitUntil$(deadline));
  }

  awaitUntil$(deadline: JavaDate): Steps<boolean> {
    return this.$await(nanosUntil(deadline.getTime()));
  }

  signal(): void {
    this.$requireHeld();
    this.$signalFirst();
  }

  signalAll(): void {
    this.$requireHeld();
    while (this.$signalFirst());
  }

  hasWaiters(): boolean {
    return this.getWaitQueueLength() > 0;
  }

  getWaitQueueLength(): int {
    this.$requireHeld();
    return this.$line.size;
  }

  getWaitingThreads(): Collection<Thread> {
    this.$requireHeld();
    return threadList(this.$line.list().map(({ strand }) => strand));
  }

  private *$await(patience: Patience): Steps<boolean> {
    checkPatience(patience);
    this.$requireHeld();
    const reacquire = this.$owner.releaseAll();
    const outcome = yield* this.$line.stand(undefined, patience);
    yield* reacquire();
    if (outcome === "interrupted") checkPatience(patience);
    return outcome === "signalled";
  }

  private $signalFirst(): boolean {
    const waiter = this.$line.admit();
    if (waiter) this.$owner.onSignal(waiter.strand);
    return waiter !== null;
  }

  private $requireHeld(): void {
    if (!this.$owner.isHeld) throw new IllegalMonitorStateException();
  }
}
defineClass(
  AbstractQueuedSynchronizerConditionObject,
  "java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject",
  { implements: [Condition, Serializable] },
);

export function ownedCondition(owner: ConditionOwner, condition: Condition): AbstractQueuedSynchronizerConditionObject {
  if (!(nonNull(condition) instanceof AbstractQueuedSynchronizerConditionObject))
    throw new IllegalArgumentException("not owner");
  const owned = condition as AbstractQueuedSynchronizerConditionObject;
  if (owned.$owner !== owner) throw new IllegalArgumentException("Not owner");
  return owned;
}
