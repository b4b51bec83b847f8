import { defineClass } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import type { Thread } from "../../../lang/Thread.ts";
import { UnsupportedOperationException } from "../../../lang/UnsupportedOperationException.ts";
import { ArrayList } from "../../ArrayList.ts";
import type { Collection } from "../../Collection.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import type { Condition } from "./Condition.ts";
import { blockFor, blockForever, checkInterrupt, HeldCondition, Holds, MonitoredLock } from "./holds.ts";
import { Lock } from "./Lock.ts";
import { ReadWriteLock } from "./ReadWriteLock.ts";

export class ReentrantReadWriteLock extends MonitoredLock implements ReadWriteLock {
  readonly $reads: Holds = new Holds();
  private readonly $readLock = new ReentrantReadWriteLockReadLock(this);
  private readonly $writeLock = new ReentrantReadWriteLockWriteLock(this);

  constructor(isFair: boolean = false) {
    super(isFair);
  }

  readLock(): ReentrantReadWriteLockReadLock {
    return this.$readLock;
  }

  writeLock(): ReentrantReadWriteLockWriteLock {
    return this.$writeLock;
  }

  getReadLockCount(): int {
    return this.$reads.count;
  }

  getReadHoldCount(): int {
    return this.$reads.count;
  }

  getWriteHoldCount(): int {
    return this.$holds.count;
  }

  isWriteLocked(): boolean {
    return this.$holds.count > 0;
  }

  isWriteLockedByCurrentThread(): boolean {
    return this.$holds.count > 0;
  }

  getQueuedReaderThreads(): Collection<Thread> {
    return new ArrayList();
  }

  getQueuedWriterThreads(): Collection<Thread> {
    return new ArrayList();
  }

  override toString(): string {
    return `${super.toString()}[Write locks = ${this.$holds.count}, Read locks = ${this.$reads.count}]`;
  }
}
defineClass(ReentrantReadWriteLock, "java.util.concurrent.locks.ReentrantReadWriteLock", {
  implements: [ReadWriteLock, Serializable],
});

export class ReentrantReadWriteLockReadLock extends JavaObject implements Lock {
  private readonly $reads: Holds;

  constructor(lock: ReentrantReadWriteLock) {
    super();
    this.$reads = lock.$reads;
  }

  lock(): void {
    this.$reads.acquire();
  }

  lockInterruptibly(): void {
    checkInterrupt();
    this.$reads.acquire();
  }

  tryLock(): boolean {
    return this.$reads.acquire();
  }

  tryLock_long_TimeUnit(_time: long, unit: TimeUnit): boolean {
    nonNull(unit);
    checkInterrupt();
    return this.$reads.acquire();
  }

  unlock(): void {
    if (this.$reads.count === 0)
      throw new IllegalMonitorStateException("attempt to unlock read lock, not locked by current thread");
    this.$reads.release();
  }

  newCondition(): Condition {
    throw new UnsupportedOperationException();
  }

  override toString(): string {
    return `${super.toString()}[Read locks = ${this.$reads.count}]`;
  }
}
defineClass(ReentrantReadWriteLockReadLock, "java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock", {
  implements: [Lock, Serializable],
});

/** As on the JVM, a thread that holds only the read lock waits for itself. */
export class ReentrantReadWriteLockWriteLock extends JavaObject implements Lock {
  private readonly $reads: Holds;
  private readonly $writes: Holds;

  constructor(lock: ReentrantReadWriteLock) {
    super();
    this.$reads = lock.$reads;
    this.$writes = lock.$holds;
  }

  lock(): void {
    if (!this.$tryAcquire()) blockForever();
  }

  lockInterruptibly(): void {
    checkInterrupt();
    if (!this.$tryAcquire()) blockForever();
  }

  tryLock(): boolean {
    return this.$tryAcquire();
  }

  tryLock_long_TimeUnit(time: long, unit: TimeUnit): boolean {
    const nanos = unit.toNanos(time);
    checkInterrupt();
    if (this.$tryAcquire()) return true;
    blockFor(nanos);
    return false;
  }

  unlock(): void {
    this.$writes.release();
  }

  newCondition(): Condition {
    return new HeldCondition(this.$writes);
  }

  getHoldCount(): int {
    return this.$writes.count;
  }

  isHeldByCurrentThread(): boolean {
    return this.$writes.count > 0;
  }

  override toString(): string {
    return super.toString() + this.$writes.describe();
  }

  private $tryAcquire(): boolean {
    return (this.$reads.count === 0 || this.$writes.count > 0) && this.$writes.acquire();
  }
}
defineClass(ReentrantReadWriteLockWriteLock, "java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock", {
  implements: [Lock, Serializable],
});
