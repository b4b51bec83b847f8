import { defineClass } from "../../../../core/define.ts";
import { blocking } from "../../../../threads/in-place.ts";
import { sleepFor } from "../../../../threads/sleep.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { host } from "../../../../host/index.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { InterruptedException } from "../../../lang/InterruptedException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { Thread } from "../../../lang/Thread.ts";
import { ArrayList } from "../../ArrayList.ts";
import type { Collection } from "../../Collection.ts";
import type { JavaDate } from "../../Date.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import { Condition } from "./Condition.ts";

/** How often the one thread holds a lock. */
export class Holds {
  count: int = 0;

  acquire(): true {
    this.count++;
    return true;
  }

  release(): void {
    this.require();
    this.count--;
  }

  require(): void {
    if (this.count === 0) throw new IllegalMonitorStateException();
  }

  owner(): Thread | null {
    return this.count === 0 ? null : Thread.currentThread();
  }

  describe(): string {
    return this.count === 0 ? "[Unlocked]" : `[Locked by thread ${Thread.currentThread().getName()}]`;
  }

  /** The threads that wait for `condition`: none, since the only thread is the one that asks. */
  waiters(condition: Condition): Collection<Thread> {
    if (!(nonNull(condition) instanceof HeldCondition) || (condition as HeldCondition).holds !== this) {
      throw new IllegalArgumentException(condition instanceof HeldCondition ? "Not owner" : "not owner");
    }
    this.require();
    return new ArrayList();
  }
}

export function checkInterrupt(): void {
  if (Thread.interrupted()) throw new InterruptedException();
}

/** Waits for what only another thread could bring about. A pending interrupt does not end the wait. */
export function blockForever(): void {
  Thread.interrupted();
  blocking(sleepFor(Infinity));
}

export function blockFor(nanos: long): void {
  blocking(sleepFor(Math.max(0, Number(nanos) / 1e6)));
}

/** No other thread can signal, so a wait returns when its time is up, or never. */
export class HeldCondition extends JavaObject implements Condition {
  readonly holds: Holds;

  constructor(holds: Holds) {
    super();
    this.holds = holds;
  }

  await(): void {
    checkInterrupt();
    this.awaitUninterruptibly();
  }

  awaitUninterruptibly(): void {
    this.holds.require();
    blockForever();
  }

  awaitNanos(nanos: long): long {
    checkInterrupt();
    this.holds.require();
    const deadline = host.nanoTime() + (nanos > 0n ? nanos : 0n);
    for (let left = nanos; left > 0n; left = deadline - host.nanoTime()) blockFor(left);
    return deadline - host.nanoTime();
  }

  await_long_TimeUnit(time: long, unit: TimeUnit): boolean {
    return this.awaitNanos(unit.toNanos(time)) > 0n;
  }

  awaitUntil(deadline: JavaDate): boolean {
    const end = deadline.getTime();
    do this.awaitNanos((end - BigInt(Date.now())) * 1_000_000n);
    while (BigInt(Date.now()) < end);
    return false;
  }

  signal(): void {
    this.holds.require();
  }

  signalAll(): void {
    this.holds.require();
  }
}
defineClass(HeldCondition, "java.util.concurrent.locks.AbstractQueuedSynchronizer$ConditionObject", {
  implements: [Condition, Serializable],
});

/** What the two reentrant locks tell about their owner and their queues, which are empty while there is one thread. */
export abstract class MonitoredLock extends JavaObject {
  readonly $holds: Holds = new Holds();
  private readonly $isFair: boolean;

  constructor(isFair: boolean) {
    super();
    this.$isFair = isFair;
  }

  isFair(): boolean {
    return this.$isFair;
  }

  getOwner(): Thread | null {
    return this.$holds.owner();
  }

  getQueuedThreads(): Collection<Thread> {
    return new ArrayList();
  }

  getQueueLength(): int {
    return 0;
  }

  hasQueuedThreads(): boolean {
    return false;
  }

  hasQueuedThread(thread: Thread): boolean {
    nonNull(thread);
    return false;
  }

  getWaitingThreads(condition: Condition): Collection<Thread> {
    return this.$holds.waiters(condition);
  }

  getWaitQueueLength(condition: Condition): int {
    return this.$holds.waiters(condition).size();
  }

  hasWaiters(condition: Condition): boolean {
    return !this.$holds.waiters(condition).isEmpty();
  }
}
defineClass(MonitoredLock, "java.util.concurrent.locks.MonitoredLock");
