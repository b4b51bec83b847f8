import { defineClass } from "../../../../core/define.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { blocking } from "../../../../threads/in-place.ts";
import type { Steps } from "../../../../threads/strand.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { IllegalMonitorStateException } from "../../../lang/IllegalMonitorStateException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { Line, type Patience } from "../line.ts";
import type { TimeUnit } from "../TimeUnit.ts";
import { LockForms } from "./lock-forms.ts";
import type { Lock } from "./Lock.ts";
import { ReadWriteLock } from "./ReadWriteLock.ts";

// A stamp is a version, whose lowest bit says that the lock is being written, above a count of readers.
const WRITING = 128n;
const READERS = WRITING - 1n;
const MOST_READERS_SHOWN = 126;

type Mode = "read" | "write";

export class StampedLock extends JavaObject {
  private $version: long = 2n * WRITING;
  private $readers: int = 0;
  private readonly $line = new Line<{ readonly mode: Mode; stamp: long }>(
    { describe: () => "for a StampedLock" },
    (request) => (request.stamp = this.$take(request.mode)) !== 0n,
  );
  private $views: StampedViews | undefined = undefined;

  static isWriteLockStamp(stamp: long): boolean {
    return (stamp & (WRITING | READERS)) === WRITING;
  }

  static isReadLockStamp(stamp: long): boolean {
    return (stamp & READERS) !== 0n;
  }

  static isLockStamp(stamp: long): boolean {
    return (stamp & (WRITING | READERS)) !== 0n;
  }

  static isOptimisticReadStamp(stamp: long): boolean {
    return stamp !== 0n && !StampedLock.isLockStamp(stamp);
  }

  writeLock(): long {
    return blocking(this.writeLock$());
  }

  writeLock$(): Steps<long> {
    return this.$acquire("write", "uninterruptibly");
  }

  writeLockInterruptibly(): long {
    return blocking(this.writeLockInterruptibly$());
  }

  writeLockInterruptibly$(): Steps<long> {
    return this.$acquire("write", "interruptibly");
  }

  tryWriteLock(): long {
    return this.$take("write");
  }

  tryWriteLock_long_TimeUnit(timeout: long, unit: TimeUnit): long {
    return blocking(this.tryWriteLock_long_TimeUnit$(timeout, unit));
  }

  tryWriteLock_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<long> {
    return this.$acquire("write", unit.toNanos(timeout));
  }

  readLock(): long {
    return blocking(this.readLock$());
  }

  readLock$(): Steps<long> {
    return this.$acquire("read", "uninterruptibly");
  }

  readLockInterruptibly(): long {
    return blocking(this.readLockInterruptibly$());
  }

  readLockInterruptibly$(): Steps<long> {
    return this.$acquire("read", "interruptibly");
  }

  tryReadLock(): long {
    return this.$take("read");
  }

  tryReadLock_long_TimeUnit(timeout: long, unit: TimeUnit): long {
    return blocking(this.tryReadLock_long_TimeUnit$(timeout, unit));
  }

  tryReadLock_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<long> {
    return this.$acquire("read", unit.toNanos(timeout));
  }

  tryOptimisticRead(): long {
    return this.$isWriting ? 0n : this.$version;
  }

  validate(stamp: long): boolean {
    return this.$isCurrent(stamp);
  }

  unlockWrite(stamp: long): void {
    requireHeld(stamp === this.$version && this.$release("write"));
  }

  unlockRead(stamp: long): void {
    requireHeld(this.$isCurrent(stamp) && StampedLock.isReadLockStamp(stamp) && this.$release("read"));
  }

  unlock(stamp: long): void {
    if (stamp & WRITING) this.unlockWrite(stamp);
    else this.unlockRead(stamp);
  }

  tryUnlockWrite(): boolean {
    return this.$release("write");
  }

  tryUnlockRead(): boolean {
    return this.$release("read");
  }

  tryConvertToWriteLock(stamp: long): long {
    if (!this.$isCurrent(stamp)) return 0n;
    if (this.$isWriting) return stamp === this.$version ? stamp : 0n;
    if (this.$readers !== (StampedLock.isReadLockStamp(stamp) ? 1 : 0)) return 0n;
    this.$readers = 0;
    return this.$take("write");
  }

  tryConvertToReadLock(stamp: long): long {
    if (!this.$isCurrent(stamp)) return 0n;
    if (StampedLock.isReadLockStamp(stamp)) return this.$readers > 0 ? stamp : 0n;
    if (this.$isWriting) this.$version += WRITING;
    const converted = this.$take("read");
    this.$line.serve();
    return converted;
  }

  tryConvertToOptimisticRead(stamp: long): long {
    if (!this.$isCurrent(stamp)) return 0n;
    if (!StampedLock.isLockStamp(stamp)) return stamp;
    const converted = this.$version + (stamp & WRITING);
    return this.$release(StampedLock.isReadLockStamp(stamp) ? "read" : "write") ? converted : 0n;
  }

  isWriteLocked(): boolean {
    return this.$isWriting;
  }

  isReadLocked(): boolean {
    return this.$readers > 0;
  }

  getReadLockCount(): int {
    return this.$readers;
  }

  asReadLock(): Lock {
    return (this.$views ??= new StampedViews(this)).readLock();
  }

  asWriteLock(): Lock {
    return (this.$views ??= new StampedViews(this)).writeLock();
  }

  asReadWriteLock(): ReadWriteLock {
    return (this.$views ??= new StampedViews(this));
  }

  override toString(): string {
    const state = this.$isWriting ? "Write-locked" : this.$readers > 0 ? `Read-locks:${this.$readers}` : "Unlocked";
    return `${super.toString()}[${state}]`;
  }

  /** Returns the stamp, or zero. */
  $take(mode: Mode): long {
    if (this.$isWriting) return 0n;
    if (mode === "read") return this.$version + BigInt(Math.min(++this.$readers, MOST_READERS_SHOWN));
    return this.$readers > 0 ? 0n : (this.$version += WRITING);
  }

  *$acquire(mode: Mode, patience: Patience): Steps<long> {
    const request = { mode, stamp: 0n };
    yield* this.$line.acquire(request, patience);
    return request.stamp;
  }

  $release(mode: Mode): boolean {
    if (mode === "read" ? this.$readers === 0 : !this.$isWriting) return false;
    if (mode === "read") this.$readers--;
    else this.$version += WRITING;
    this.$line.serve();
    return true;
  }

  private get $isWriting(): boolean {
    return (this.$version & WRITING) !== 0n;
  }

  private $isCurrent(stamp: long): boolean {
    return (stamp & ~READERS) === this.$version;
  }
}
defineClass(StampedLock, "java.util.concurrent.locks.StampedLock", { implements: [Serializable] });

function requireHeld(isHeld: boolean): void {
  if (!isHeld) throw new IllegalMonitorStateException();
}

class StampedView extends LockForms {
  private readonly stamped: StampedLock;
  private readonly mode: Mode;

  constructor(stamped: StampedLock, mode: Mode) {
    super();
    this.stamped = stamped;
    this.mode = mode;
  }

  tryLock(): boolean {
    return this.stamped.$take(this.mode) !== 0n;
  }

  unlock(): void {
    requireHeld(this.stamped.$release(this.mode));
  }

  protected $acquireNow(): boolean {
    return this.tryLock();
  }

  protected *$acquire(patience: Patience): Steps<boolean> {
    return (yield* this.stamped.$acquire(this.mode, patience)) !== 0n;
  }
}
defineClass(StampedView, "java.util.concurrent.locks.StampedLock$LockView");

class StampedViews extends JavaObject implements ReadWriteLock {
  private readonly read: Lock;
  private readonly write: Lock;

  constructor(stamped: StampedLock) {
    super();
    this.read = new StampedView(stamped, "read");
    this.write = new StampedView(stamped, "write");
  }

  readLock(): Lock {
    return this.read;
  }

  writeLock(): Lock {
    return this.write;
  }
}
defineClass(StampedViews, "java.util.concurrent.locks.StampedLock$ReadWriteLockView", { implements: [ReadWriteLock] });
