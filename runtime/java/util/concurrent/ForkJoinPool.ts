import { defineClass, type InterfaceValue, javaInterface } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { host } from "../../../host/index.ts";
import { deadlineAfter, deadlineAfterNanos } from "../../../threads/clock.ts";
import { blocking } from "../../../threads/in-place.ts";
import { type Deadline, ofProgram, type Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { checkInterrupt, type WaitOutcome } from "../../../threads/wait-queue.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Runnable, RunnableLike } from "../../lang/Runnable.ts";
import {
  ThreadUncaughtExceptionHandler,
  type ThreadUncaughtExceptionHandlerLike,
} from "../../lang/ThreadUncaughtExceptionHandler.ts";
import { ArrayList } from "../ArrayList.ts";
import type { Collection } from "../Collection.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import type { PredicateLike } from "../function/Predicate.ts";
import type { List } from "../List.ts";
import { AbstractExecutorService } from "./AbstractExecutorService.ts";
import type { Callable, CallableLike } from "./Callable.ts";
import {
  AdaptedTask,
  callingWork,
  type Repetition,
  runningWork,
  ScheduledTask,
  type Work,
} from "./fork-join-adapters.ts";
import { compensated, Crew, ownQueue } from "./fork-join-crew.ts";
import { ForkJoinTask } from "./ForkJoinTask.ts";
import {
  ForkJoinPoolForkJoinWorkerThreadFactory,
  type ForkJoinPoolForkJoinWorkerThreadFactoryLike,
  ForkJoinWorkerThread,
} from "./ForkJoinWorkerThread.ts";
import type { Future } from "./Future.ts";
import { RejectedExecutionException } from "./RejectedExecutionException.ts";
import type { RunnableFuture } from "./RunnableFuture.ts";
import { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
import type { ScheduledFuture } from "./ScheduledFuture.ts";
import { deadlineOf } from "./task-timeouts.ts";
import { TimeUnit } from "./TimeUnit.ts";

const MAX_PARALLELISM = 32_767;

type WorkerFactory = ForkJoinPoolForkJoinWorkerThreadFactory;

export interface ForkJoinPoolManagedBlocker extends JavaObject {
  block(): boolean;
  isReleasable(): boolean;
}
export const ForkJoinPoolManagedBlocker: InterfaceValue<ForkJoinPoolManagedBlocker> = javaInterface(
  "java.util.concurrent.ForkJoinPool$ManagedBlocker",
);

let isMakingCommonPool = false;

function makeCommonPool(): ForkJoinPool {
  isMakingCommonPool = true;
  const pool = new ForkJoinPool(Math.max(1, host.processorCount() - 1));
  isMakingCommonPool = false;
  return pool;
}

const poolNumbers = (): { last: int } => ({ last: 0 });

export class ForkJoinPool extends AbstractExecutorService implements ScheduledExecutorService {
  static readonly defaultForkJoinWorkerThreadFactory: ForkJoinPoolForkJoinWorkerThreadFactory =
    ForkJoinPoolForkJoinWorkerThreadFactory.lambda((pool) => new ForkJoinWorkerThread(pool));

  readonly $crew: Crew;
  readonly $handler: ThreadUncaughtExceptionHandler | null;
  private readonly $factory: WorkerFactory;
  private $hasScheduled: boolean = false;
  private $cancelsDelayedTasks: boolean = false;

  constructor(parallelism?: int);
  constructor(
    parallelism: int,
    factory: ForkJoinPoolForkJoinWorkerThreadFactoryLike,
    handler: ThreadUncaughtExceptionHandlerLike | null,
    asyncMode: boolean,
  );
  constructor(
    parallelism: int,
    factory: ForkJoinPoolForkJoinWorkerThreadFactoryLike,
    handler: ThreadUncaughtExceptionHandlerLike | null,
    asyncMode: boolean,
    corePoolSize: int,
    maximumPoolSize: int,
    minimumRunnable: int,
    saturate: PredicateLike<ForkJoinPool> | null,
    keepAliveTime: long,
    unit: TimeUnit,
  );
  constructor(
    parallelism: int = host.processorCount(),
    factory: ForkJoinPoolForkJoinWorkerThreadFactoryLike = ForkJoinPool.defaultForkJoinWorkerThreadFactory,
    handler: ThreadUncaughtExceptionHandlerLike | null = null,
    asyncMode: boolean = false,
    _corePoolSize?: int,
    maximumPoolSize: int = MAX_PARALLELISM,
    _minimumRunnable?: int,
    _saturate?: unknown,
    keepAliveTime: long = 60n,
    unit: TimeUnit = TimeUnit.SECONDS,
  ) {
    super();
    checkParallelism(parallelism);
    if (maximumPoolSize < parallelism || keepAliveTime <= 0n) throw new IllegalArgumentException();
    this.$factory = ForkJoinPoolForkJoinWorkerThreadFactory.lambda(nonNull(factory));
    this.$handler = handler && ThreadUncaughtExceptionHandler.lambda(handler);
    this.$crew = new Crew({
      name: isMakingCommonPool ? "ForkJoinPool.commonPool" : `ForkJoinPool-${++ofProgram(poolNumbers).last}`,
      isCommon: isMakingCommonPool,
      isFifo: asyncMode,
      keepAliveMillis: Number(nonNull(unit).toMillis(keepAliveTime)),
      maximumSize: maximumPoolSize,
      parallelism,
      newWorker: () => this.$factory.newThread(this),
    });
  }

  static commonPool(): ForkJoinPool {
    return ofProgram(makeCommonPool);
  }

  static getCommonPoolParallelism(): int {
    return ForkJoinPool.commonPool().getParallelism();
  }

  static managedBlock(blocker: ForkJoinPoolManagedBlocker): void {
    blocking(ForkJoinPool.managedBlock$(blocker));
  }

  static *managedBlock$(blocker: ForkJoinPoolManagedBlocker): Steps<void> {
    function* block(): Steps<boolean> {
      return yield* invoke(blocker, "block");
    }
    while (!(yield* invoke(nonNull(blocker), "isReleasable"))) if (yield* compensated(block())) return;
  }

  invoke<T>(task: ForkJoinTask<T>): T {
    return blocking(this.$submit(task).join$());
  }

  invoke$<T>(task: ForkJoinTask<T>): Steps<T> {
    return this.$submit(task).join$();
  }

  override execute(task: RunnableLike): void {
    this.$submit(task instanceof ForkJoinTask ? task : new AdaptedTask(runningWork(task, null), "executed"));
  }

  execute_ForkJoinTask(task: ForkJoinTask<unknown>): void {
    this.$submit(task);
  }

  submit_ForkJoinTask<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    return this.$submit(task);
  }

  override submit_Callable<T>(task: CallableLike<T>): ForkJoinTask<T> {
    return this.$submit(ForkJoinTask.adaptInterruptible_Callable(task));
  }

  override submit_Runnable(task: RunnableLike): ForkJoinTask<unknown> {
    return this.$submit(task instanceof ForkJoinTask ? task : ForkJoinTask.adaptInterruptible_Runnable(task));
  }

  override submit_Runnable_Object<T>(task: RunnableLike, result: T): ForkJoinTask<T> {
    return this.$submit(ForkJoinTask.adaptInterruptible_Runnable_Object(task, result));
  }

  externalSubmit<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    this.$checkRunning();
    this.$crew.push(nonNull(task), this.$crew.submissions);
    return task;
  }

  lazySubmit<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    return this.$submit(task);
  }

  submitWithTimeout<V>(
    callable: CallableLike<V>,
    timeout: long,
    unit: TimeUnit,
    onTimeout: ConsumerLike<ForkJoinTask<V>> | null,
  ): ForkJoinTask<V> {
    const deadline = deadlineAfterNanos(unit.toNanos(timeout));
    const task = new AdaptedTask(callingWork(callable), "interruptible");
    const action = Consumer.lambda<ForkJoinTask<V>>(onTimeout ?? (() => task.cancel(true)));
    this.$submit(task);
    task.onDone = this.$crew.delay(deadline, () => invoke(action, "accept", task));
    return task;
  }

  override newTaskFor<T>(callable: CallableLike<T>): RunnableFuture<T> {
    return new AdaptedTask(callingWork(callable), "interruptible");
  }

  override newTaskFor_Runnable_Object<T>(runnable: RunnableLike, result: T): RunnableFuture<T> {
    return new AdaptedTask(runningWork(runnable, result), "interruptible");
  }

  invokeAllUninterruptibly<T>(tasks: Collection<Callable<T>>): List<Future<T>> {
    return blocking(this.invokeAllUninterruptibly$(tasks));
  }

  *invokeAllUninterruptibly$<T>(tasks: Collection<Callable<T>>): Steps<List<Future<T>>> {
    const futures = new ArrayList<ForkJoinTask<T>>();
    for (const task of [...nonNull(tasks)].map(ForkJoinTask.adapt_Callable)) futures.add(this.$submit(task));
    for (const future of futures) yield* future.quietlyJoin$();
    return futures;
  }

  override invokeAny<T>(tasks: Collection<Callable<T>>): T {
    return blocking(compensated(super.invokeAny$(tasks)));
  }

  override invokeAny$<T>(tasks: Collection<Callable<T>>): Steps<T> {
    return compensated(super.invokeAny$(tasks));
  }

  override invokeAny_Collection_long_TimeUnit<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): T {
    return blocking(compensated(super.invokeAny_Collection_long_TimeUnit$(tasks, timeout, unit)));
  }

  override invokeAny_Collection_long_TimeUnit$<T>(
    tasks: Collection<Callable<T>>,
    timeout: long,
    unit: TimeUnit,
  ): Steps<T> {
    return compensated(super.invokeAny_Collection_long_TimeUnit$(tasks, timeout, unit));
  }

  override $noTasksMessage(): null {
    return null;
  }

  schedule_Runnable_long_TimeUnit(task: RunnableLike, delay: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.$schedule(runningWork(task, null), delay, unit);
  }

  schedule_Callable_long_TimeUnit<V>(task: CallableLike<V>, delay: long, unit: TimeUnit): ScheduledFuture<V> {
    return this.$schedule(callingWork(task), delay, unit);
  }

  scheduleAtFixedRate(task: RunnableLike, initialDelay: long, period: long, unit: TimeUnit): ScheduledFuture<unknown> {
    const millis = periodMillis(period, unit);
    return this.$schedule(runningWork(task, null), initialDelay, unit, (last) => deadlineAfter(millis, last));
  }

  scheduleWithFixedDelay(
    task: RunnableLike,
    initialDelay: long,
    delay: long,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    const millis = periodMillis(delay, unit);
    return this.$schedule(runningWork(task, null), initialDelay, unit, () => deadlineAfter(millis));
  }

  cancelDelayedTasksOnShutdown(): void {
    this.$cancelsDelayedTasks = true;
    if (this.isShutdown()) this.shutdown();
  }

  getFactory(): ForkJoinPoolForkJoinWorkerThreadFactory {
    return this.$factory;
  }

  getUncaughtExceptionHandler(): ThreadUncaughtExceptionHandler | null {
    return this.$handler;
  }

  getParallelism(): int {
    return this.$crew.options.parallelism;
  }

  setParallelism(size: int): int {
    checkParallelism(size);
    const previous = this.$crew.options.parallelism;
    this.$crew.options.parallelism = size;
    this.$crew.offerWork();
    return previous;
  }

  getAsyncMode(): boolean {
    return this.$crew.options.isFifo;
  }

  getPoolSize(): int {
    return this.$crew.workers.size;
  }

  getRunningThreadCount(): int {
    return [...this.$crew.workers].filter(({ $strand }) => $strand.state !== "parked").length;
  }

  getActiveThreadCount(): int {
    return this.$crew.busy - this.$crew.blocked;
  }

  isQuiescent(): boolean {
    return this.$crew.isQuiescent;
  }

  getStealCount(): long {
    return BigInt(this.$crew.steals);
  }

  getQueuedTaskCount(): long {
    return BigInt(this.$crew.queued - this.$crew.submissions.size);
  }

  getQueuedSubmissionCount(): int {
    return this.$crew.submissions.size;
  }

  getDelayedTaskCount(): long {
    return BigInt(this.$crew.delayed.size);
  }

  hasQueuedSubmissions(): boolean {
    return this.$crew.submissions.size > 0;
  }

  pollSubmission(): ForkJoinTask<unknown> | null {
    return this.$crew.submissions.poll(true);
  }

  drainTasksTo(tasks: Collection<ForkJoinTask<unknown>>): int {
    let count = 0;
    for (; this.$crew.queued > 0; count++) tasks.add(this.$crew.poll()!);
    return count;
  }

  override shutdown(): void {
    const crew = this.$crew;
    if (crew.options.isCommon || crew.state === "stopping") return;
    crew.state = "shutdown";
    for (const [task, repeats] of crew.delayed) if (repeats || this.$cancelsDelayedTasks) task.cancel(false);
    crew.checkQuiescence();
  }

  override shutdownNow(): List<Runnable> {
    if (!this.$crew.options.isCommon) this.$crew.stop();
    return new ArrayList();
  }

  override isShutdown(): boolean {
    return this.$crew.state !== "running";
  }

  isTerminating(): boolean {
    return this.$crew.state === "stopping" && !this.$crew.isTerminated;
  }

  override isTerminated(): boolean {
    return this.$crew.isTerminated;
  }

  override awaitTermination(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.awaitTermination$(timeout, unit));
  }

  override *awaitTermination$(timeout: long, unit: TimeUnit): Steps<boolean> {
    const crew = this.$crew;
    if (!crew.options.isCommon) return yield* crew.observers.until(() => crew.isTerminated, deadlineOf(timeout, unit));
    yield* this.$quiesce(true, deadlineOf(timeout, unit));
    return false;
  }

  awaitQuiescence(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.$quiesce(false, deadlineOf(timeout, unit)));
  }

  awaitQuiescence$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$quiesce(false, deadlineOf(timeout, unit));
  }

  override close(): void {
    if (!this.$crew.options.isCommon) super.close();
  }

  override *close$(): Steps<void> {
    if (!this.$crew.options.isCommon) yield* super.close$();
  }

  override toString(): string {
    const { state, isTerminated, steals, queued, submissions, delayed, workers, options } = this.$crew;
    const level = { running: "Running", shutdown: "Shutting down", stopping: "Terminating" }[state];
    const figures = [
      isTerminated ? "Terminated" : level,
      `parallelism = ${options.parallelism}, size = ${workers.size}`,
      `active = ${this.getActiveThreadCount()}, running = ${this.getRunningThreadCount()}, steals = ${steals}`,
      `tasks = ${queued - submissions.size}, submissions = ${submissions.size}`,
      ...(this.$hasScheduled ? [`delayed = ${delayed.size}`] : []),
    ];
    return `${super.toString()}[${figures.join(", ")}]`;
  }

  /** A worker that waits for the others does not count as busy. Is false if the deadline came first. */
  *$quiesce(isInterruptible: boolean, deadline?: Deadline): Steps<boolean> {
    const crew = this.$crew;
    const self = ownQueue()?.crew === crew ? 1 : 0;
    crew.busy -= self;
    crew.offerWork();
    let outcome: WaitOutcome = "signalled";
    if (crew.isQuiescent) crew.observers.signalAll();
    while (!crew.isQuiescent && outcome === "signalled")
      outcome = yield* crew.observers.wait(isInterruptible, deadline);
    crew.busy += self;
    if (outcome === "interrupted") checkInterrupt();
    return outcome === "signalled";
  }

  private $submit<T>(task: ForkJoinTask<T>): ForkJoinTask<T> {
    const queue = ownQueue();
    const isOwn = queue?.crew === this.$crew;
    nonNull(task);
    if (!isOwn) this.$checkRunning();
    this.$crew.push(task, isOwn ? queue : this.$crew.submissions);
    return task;
  }

  private $schedule<V>(work: Work<V>, delay: long, unit: TimeUnit, repetition?: Repetition): ScheduledFuture<V> {
    const deadline = deadlineAfterNanos(unit.toNanos(delay));
    this.$checkRunning();
    this.$hasScheduled = true;
    return new ScheduledTask(this.$crew, work, deadline, repetition);
  }

  private $checkRunning(): void {
    if (this.$crew.state !== "running") throw new RejectedExecutionException();
  }
}
defineClass(ForkJoinPool, "java.util.concurrent.ForkJoinPool", { implements: [ScheduledExecutorService] });

function checkParallelism(parallelism: int): void {
  if (parallelism <= 0 || parallelism > MAX_PARALLELISM) throw new IllegalArgumentException();
}

function periodMillis(period: long, unit: TimeUnit): number {
  if (period <= 0n) throw new IllegalArgumentException();
  return Number(unit.toNanos(period)) / 1e6;
}
