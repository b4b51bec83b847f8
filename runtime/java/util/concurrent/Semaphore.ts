import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { Serializable } from "../../io/Serializable.ts";
import { JavaError } from "../../lang/Error.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Thread } from "../../lang/Thread.ts";
import type { Collection } from "../Collection.ts";
import { Line, type Patience } from "./line.ts";
import { queuedThreads } from "./thread-list.ts";
import type { TimeUnit } from "./TimeUnit.ts";

function checked(permits: int): int {
  if (permits < 0) throw new IllegalArgumentException();
  return permits;
}

export class Semaphore extends JavaObject {
  private $permits: int;
  private readonly $isFair: boolean;
  private readonly $line = new Line<int>({ describe: () => "for a permit of a Semaphore" }, (permits) =>
    this.$take(permits),
  );

  constructor(permits: int, isFair: boolean = false) {
    super();
    this.$permits = permits;
    this.$isFair = isFair;
  }

  acquire(): void {
    blocking(this.acquire$());
  }

  *acquire$(): Steps<void> {
    yield* this.$acquire(1, "interruptibly");
  }

  acquire_int(permits: int): void {
    blocking(this.acquire_int$(permits));
  }

  *acquire_int$(permits: int): Steps<void> {
    yield* this.$acquire(permits, "interruptibly");
  }

  acquireUninterruptibly(): void {
    blocking(this.acquireUninterruptibly$());
  }

  *acquireUninterruptibly$(): Steps<void> {
    yield* this.$acquire(1, "uninterruptibly");
  }

  acquireUninterruptibly_int(permits: int): void {
    blocking(this.acquireUninterruptibly_int$(permits));
  }

  *acquireUninterruptibly_int$(permits: int): Steps<void> {
    yield* this.$acquire(permits, "uninterruptibly");
  }

  tryAcquire(): boolean {
    return this.$take(1);
  }

  tryAcquire_int(permits: int): boolean {
    return this.$take(checked(permits));
  }

  tryAcquire_long_TimeUnit(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.tryAcquire_long_TimeUnit$(timeout, unit));
  }

  tryAcquire_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$acquire(1, unit.toNanos(timeout));
  }

  tryAcquire_int_long_TimeUnit(permits: int, timeout: long, unit: TimeUnit): boolean {
    return blocking(this.tryAcquire_int_long_TimeUnit$(permits, timeout, unit));
  }

  tryAcquire_int_long_TimeUnit$(permits: int, timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$acquire(permits, unit.toNanos(timeout));
  }

  release(): void {
    this.$add(1);
  }

  release_int(permits: int): void {
    this.$add(checked(permits));
  }

  reducePermits(reduction: int): void {
    this.$add(-checked(reduction));
  }

  availablePermits(): int {
    return this.$permits;
  }

  drainPermits(): int {
    const permits = this.$permits;
    this.$add(-permits);
    return permits;
  }

  isFair(): boolean {
    return this.$isFair;
  }

  hasQueuedThreads(): boolean {
    return this.$line.size > 0;
  }

  getQueueLength(): int {
    return this.$line.size;
  }

  getQueuedThreads(): Collection<Thread> {
    return queuedThreads(this.$line.list());
  }

  override toString(): string {
    return `${super.toString()}[Permits = ${this.$permits}]`;
  }

  private $acquire(permits: int, patience: Patience): Steps<boolean> {
    return this.$line.acquire(checked(permits), patience, !this.$isFair);
  }

  private $take(permits: int): boolean {
    if (this.$permits < permits) return false;
    this.$permits -= permits;
    return true;
  }

  private $add(change: int): void {
    const total = this.$permits + change;
    if (total !== (total | 0))
      throw new JavaError(change > 0 ? "Maximum permit count exceeded" : "Permit count underflow");
    this.$permits = total;
    this.$line.serve();
  }
}
defineClass(Semaphore, "java.util.concurrent.Semaphore", { implements: [Serializable] });
