import { catchOnly } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long, short } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import { type Blocker, current, type Deadline, type Steps, type Strand } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { checkInterrupt, WaitQueue } from "../../../threads/wait-queue.ts";
import { Serializable } from "../../io/Serializable.ts";
import { JavaError } from "../../lang/Error.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { Throwable } from "../../lang/Throwable.ts";
import type { Collection } from "../Collection.ts";
import type { CallableLike } from "./Callable.ts";
import { CancellationException } from "./CancellationException.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { AdaptedTask, callingWork, runningWork } from "./fork-join-adapters.ts";
import { compensated, ownQueue } from "./fork-join-crew.ts";
import { rethrowable } from "./fork-join-failures.ts";
import { dequeue, type QueuePlace, type TaskQueue } from "./fork-join-queue.ts";
import { ForkJoinPool } from "./ForkJoinPool.ts";
import type { ForkJoinWorkerThread } from "./ForkJoinWorkerThread.ts";
import { Future } from "./Future.ts";
import { deadlineOf } from "./task-timeouts.ts";
import { TimeoutException } from "./TimeoutException.ts";
import type { TimeUnit } from "./TimeUnit.ts";

const UNDONE: Blocker = { describe: () => "for a ForkJoinTask to complete" };

type AnyTask = ForkJoinTask<unknown>;

export interface ForkJoinTask<V> extends Future<V> {
  getRawResult(): V;
  setRawResult(value: V): void;
  exec(): boolean;
}
export abstract class ForkJoinTask<V> extends JavaObject implements Future<V> {
  /** Where it is queued, until it starts. */
  $place: QueuePlace | undefined = undefined;
  private $status: "new" | "normal" | "failed" | "cancelled" = "new";
  private $failure: { readonly exception: Throwable; readonly strand: Strand } | undefined = undefined;
  private $waiters: WaitQueue | undefined = undefined;
  private $tag: short = 0;

  static adapt_Callable<T>(callable: CallableLike<T>): ForkJoinTask<T> {
    return new AdaptedTask(callingWork(callable), "wrapsChecked");
  }

  static adapt_Runnable(runnable: RunnableLike): ForkJoinTask<unknown> {
    return new AdaptedTask(runningWork(runnable, null), "wrapsChecked");
  }

  static adapt_Runnable_Object<T>(runnable: RunnableLike, result: T): ForkJoinTask<T> {
    return new AdaptedTask(runningWork(runnable, result), "wrapsChecked");
  }

  static adaptInterruptible_Callable<T>(callable: CallableLike<T>): ForkJoinTask<T> {
    return new AdaptedTask(callingWork(callable), "interruptible");
  }

  static adaptInterruptible_Runnable(runnable: RunnableLike): ForkJoinTask<unknown> {
    return new AdaptedTask(runningWork(runnable, null), "interruptible");
  }

  static adaptInterruptible_Runnable_Object<T>(runnable: RunnableLike, result: T): ForkJoinTask<T> {
    return new AdaptedTask(runningWork(runnable, result), "interruptible");
  }

  static invokeAll(...tasks: ForkJoinTask<unknown>[]): void {
    blocking(ForkJoinTask.invokeAll$(...tasks));
  }

  static invokeAll$(...tasks: ForkJoinTask<unknown>[]): Steps<void> {
    return ForkJoinTask.invokeAll_ForkJoinTaskArray$(tasks);
  }

  static invokeAll_ForkJoinTaskArray(tasks: ForkJoinTask<unknown>[]): void {
    blocking(ForkJoinTask.invokeAll_ForkJoinTaskArray$(tasks));
  }

  static *invokeAll_ForkJoinTaskArray$(tasks: ForkJoinTask<unknown>[]): Steps<void> {
    for (let index = tasks.length - 1; index > 0; index--) nonNull(tasks[index]).fork();
    if (tasks.length > 0) yield* nonNull(tasks[0]).$run();
    for (const task of tasks) {
      if (task.$status === "new") yield* task.$await(false);
      if (task.$status === "normal") continue;
      for (const other of tasks) other.cancel(false);
      throw task.getException();
    }
  }

  static invokeAll_Collection<T extends ForkJoinTask<unknown>>(tasks: Collection<T>): Collection<T> {
    return blocking(ForkJoinTask.invokeAll_Collection$(tasks));
  }

  static *invokeAll_Collection$<T extends ForkJoinTask<unknown>>(tasks: Collection<T>): Steps<Collection<T>> {
    yield* ForkJoinTask.invokeAll_ForkJoinTaskArray$([...nonNull(tasks)]);
    return tasks;
  }

  static helpQuiesce(): void {
    blocking(ForkJoinTask.helpQuiesce$());
  }

  static *helpQuiesce$(): Steps<void> {
    yield* (ForkJoinTask.getPool() ?? ForkJoinPool.commonPool()).$quiesce(false);
  }

  static getPool(): ForkJoinPool | null {
    return ownQueue() ? (current.strand.thread as ForkJoinWorkerThread).getPool() : null;
  }

  static inForkJoinPool(): boolean {
    return ownQueue() !== undefined;
  }

  static getQueuedTaskCount(): int {
    return forkQueue().size;
  }

  static getSurplusQueuedTaskCount(): int {
    return ownQueue()?.size ?? 0;
  }

  static peekNextLocalTask(): ForkJoinTask<unknown> | null {
    const queue = forkQueue();
    return queue.peek(queue.crew.options.isFifo);
  }

  static pollNextLocalTask(): ForkJoinTask<unknown> | null {
    const queue = ownQueue();
    return queue?.poll(queue.crew.options.isFifo) ?? null;
  }

  static pollTask(): ForkJoinTask<unknown> | null {
    const queue = ownQueue();
    return queue?.crew.poll(queue) ?? null;
  }

  static pollSubmission(): ForkJoinTask<unknown> | null {
    return ownQueue()?.crew.submissions.poll(true) ?? null;
  }

  fork(): ForkJoinTask<V> {
    const queue = forkQueue();
    queue.crew.push(this, queue);
    return this;
  }

  tryUnfork(): boolean {
    const isOnTop = forkQueue().peek(false) === this;
    if (isOnTop) dequeue(this);
    return isOnTop;
  }

  join(): V {
    return blocking(this.join$());
  }

  *join$(): Steps<V> {
    if (this.$status === "new") yield* this.$await(false);
    if (this.$status !== "normal") throw this.getException();
    return this.getRawResult();
  }

  invoke(): V {
    return blocking(this.invoke$());
  }

  *invoke$(): Steps<V> {
    yield* this.$run();
    return yield* this.join$();
  }

  get(): V {
    return blocking(this.$get());
  }

  get$(): Steps<V> {
    return this.$get();
  }

  get_long_TimeUnit(timeout: long, unit: TimeUnit): V {
    return blocking(this.$get(deadlineOf(timeout, unit)));
  }

  get_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<V> {
    return this.$get(deadlineOf(timeout, unit));
  }

  quietlyJoin(): void {
    blocking(this.quietlyJoin$());
  }

  *quietlyJoin$(): Steps<void> {
    yield* this.$await(false);
  }

  quietlyJoin_long_TimeUnit(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.quietlyJoin_long_TimeUnit$(timeout, unit));
  }

  quietlyJoin_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$await(true, deadlineOf(timeout, unit));
  }

  quietlyJoinUninterruptibly(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.quietlyJoinUninterruptibly$(timeout, unit));
  }

  quietlyJoinUninterruptibly$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$await(false, deadlineOf(timeout, unit));
  }

  quietlyInvoke(): void {
    blocking(this.quietlyInvoke$());
  }

  *quietlyInvoke$(): Steps<void> {
    yield* this.$run();
    yield* this.$await(false);
  }

  cancel(_mayInterruptIfRunning: boolean): boolean {
    this.$finish("cancelled");
    return this.$status === "cancelled";
  }

  complete(value: V | null): void {
    try {
      this.setRawResult(value as V);
      this.$finish("normal");
    } catch (thrown) {
      this.$fail(catchOnly(thrown, Throwable));
    }
  }

  quietlyComplete(): void {
    this.$finish("normal");
  }

  completeExceptionally(failure: Throwable): void {
    this.$fail(unchecked(failure));
  }

  isDone(): boolean {
    return this.$status !== "new";
  }

  isCancelled(): boolean {
    return this.$status === "cancelled";
  }

  isCompletedAbnormally(): boolean {
    return this.$status === "failed" || this.$status === "cancelled";
  }

  isCompletedNormally(): boolean {
    return this.$status === "normal";
  }

  getException(): Throwable | null {
    if (!this.$failure) return this.$status === "cancelled" ? new CancellationException() : null;
    const { exception, strand } = this.$failure;
    return strand === current.strand ? exception : rethrowable(exception);
  }

  exceptionNow(): Throwable {
    if (!this.$failure) throw new IllegalStateException();
    return this.getException()!;
  }

  reinitialize(): void {
    this.$status = "new";
    this.$failure = undefined;
  }

  getForkJoinTaskTag(): short {
    return this.$tag;
  }

  setForkJoinTaskTag(tag: short): short {
    const previous = this.$tag;
    this.$tag = tag;
    return previous;
  }

  compareAndSetForkJoinTaskTag(expected: short, tag: short): boolean {
    const isExpected = this.$tag === expected;
    if (isExpected) this.$tag = tag;
    return isExpected;
  }

  *$run(): Steps<void> {
    if (this.$status !== "new") return;
    try {
      if (yield* invoke(this as AnyTask, "exec")) this.$finish("normal");
    } catch (thrown) {
      this.$fail(catchOnly(thrown, Throwable));
    }
  }

  /** Is false if it was done already. */
  $fail(exception: Throwable): boolean {
    if (this.$status !== "new") return false;
    this.$failure = { exception, strand: current.strand };
    this.$finish("failed");
    return true;
  }

  /** Whether a thread outside the common pool that waits for it there may run it. */
  $admitsOutsiders(): boolean {
    return true;
  }

  $onDone(): void {}

  private $finish(status: "normal" | "failed" | "cancelled"): void {
    if (this.$status !== "new") return;
    this.$status = status;
    this.$waiters?.signalAll();
    this.$onDone();
  }

  /** Runs it if no one has started it, unless that could overrun the deadline. Is false if the deadline came first. */
  private *$await(isInterruptible: boolean, deadline?: Deadline): Steps<boolean> {
    if (this.isDone()) return true;
    if (isInterruptible) checkInterrupt();
    const crew = this.$place?.queue.crew;
    if (crew && !deadline && (crew === ownQueue()?.crew || (crew.options.isCommon && this.$admitsOutsiders()))) {
      dequeue(this);
      yield* this.$run();
      if (this.isDone()) return true;
    }
    this.$waiters ??= new WaitQueue(UNDONE);
    const outcome = yield* compensated(this.$waiters.wait(isInterruptible, deadline));
    if (outcome === "interrupted") checkInterrupt();
    return outcome === "signalled";
  }

  private *$get(deadline?: Deadline): Steps<V> {
    if (!(yield* this.$await(true, deadline))) throw new TimeoutException();
    if (this.$status === "normal") return this.getRawResult();
    throw this.$failure ? new ExecutionException(this.getException()) : new CancellationException();
  }
}
defineClass(ForkJoinTask, "java.util.concurrent.ForkJoinTask", { implements: [Future, Serializable] });

const forkQueue = (): TaskQueue => ownQueue() ?? ForkJoinPool.commonPool().$crew.submissions;

export function unchecked(failure: Throwable): Throwable {
  return failure instanceof RuntimeException || failure instanceof JavaError ? failure : new RuntimeException(failure);
}
