import { defineClass } from "../../../../core/define.ts";
import type { int } from "../../../../core/primitives.ts";
import type { Steps } from "../../../../threads/strand.ts";
import { Serializable } from "../../../io/Serializable.ts";
import type { Thread } from "../../../lang/Thread.ts";
import type { Collection } from "../../Collection.ts";
import type { Patience } from "../line.ts";
import { queuedThreads } from "../thread-list.ts";
import { AbstractQueuedSynchronizerConditionObject } from "./condition-object.ts";
import type { Condition } from "./Condition.ts";
import { READ, WRITE, type Claim, type Holds } from "./holds.ts";
import { LockForms } from "./lock-forms.ts";
import { MonitoredLock } from "./monitored-lock.ts";
import { ReadWriteLock } from "./ReadWriteLock.ts";

export class ReentrantReadWriteLock extends MonitoredLock implements ReadWriteLock {
  private readonly $readLock = new ReentrantReadWriteLockReadLock(this);
  private readonly $writeLock = new ReentrantReadWriteLockWriteLock(this);

  constructor(isFair: boolean = false) {
    super("ReentrantReadWriteLock", isFair);
  }

  readLock(): ReentrantReadWriteLockReadLock {
    return this.$readLock;
  }

  writeLock(): ReentrantReadWriteLockWriteLock {
    return this.$writeLock;
  }

  getReadLockCount(): int {
    return this.$holds.reads;
  }

  getReadHoldCount(): int {
    return this.$holds.ownReads;
  }

  getWriteHoldCount(): int {
    return this.$holds.ownWrites;
  }

  isWriteLocked(): boolean {
    return this.$holds.writes > 0;
  }

  isWriteLockedByCurrentThread(): boolean {
    return this.$holds.isHeld;
  }

  getQueuedReaderThreads(): Collection<Thread> {
    return queuedThreads(this.$holds.queue().filter(({ request }) => request === READ));
  }

  getQueuedWriterThreads(): Collection<Thread> {
    return queuedThreads(this.$holds.queue().filter(({ request }) => request !== READ));
  }

  override toString(): string {
    return `${super.toString()}[Write locks = ${this.$holds.writes}, Read locks = ${this.$holds.reads}]`;
  }
}
defineClass(ReentrantReadWriteLock, "java.util.concurrent.locks.ReentrantReadWriteLock", {
  implements: [ReadWriteLock, Serializable],
});

abstract class LockSide extends LockForms {
  readonly $holds: Holds;
  private readonly $claim: Claim;

  constructor(lock: ReentrantReadWriteLock, claim: Claim) {
    super();
    this.$holds = lock.$holds;
    this.$claim = claim;
  }

  tryLock(): boolean {
    return this.$holds.grant(this.$claim);
  }

  protected $acquireNow(): boolean {
    return this.$holds.grantInTurn(this.$claim);
  }

  protected $acquire(patience: Patience): Steps<boolean> {
    return this.$holds.acquire(this.$claim, patience);
  }
}
defineClass(LockSide, "java.util.concurrent.locks.LockSide", { implements: [Serializable] });

export class ReentrantReadWriteLockReadLock extends LockSide {
  constructor(lock: ReentrantReadWriteLock) {
    super(lock, READ);
  }

  unlock(): void {
    this.$holds.releaseRead();
  }

  override toString(): string {
    return `${super.toString()}[Read locks = ${this.$holds.reads}]`;
  }
}
defineClass(ReentrantReadWriteLockReadLock, "java.util.concurrent.locks.ReentrantReadWriteLock$ReadLock");

/** As on the JVM, a thread that holds only the read lock waits for itself. */
export class ReentrantReadWriteLockWriteLock extends LockSide {
  constructor(lock: ReentrantReadWriteLock) {
    super(lock, WRITE);
  }

  unlock(): void {
    this.$holds.releaseWrite();
  }

  override newCondition(): Condition {
    return new AbstractQueuedSynchronizerConditionObject(this);
  }

  getHoldCount(): int {
    return this.$holds.ownWrites;
  }

  isHeldByCurrentThread(): boolean {
    return this.$holds.isHeld;
  }

  override toString(): string {
    return super.toString() + this.$holds.describe();
  }
}
defineClass(ReentrantReadWriteLockWriteLock, "java.util.concurrent.locks.ReentrantReadWriteLock$WriteLock");
