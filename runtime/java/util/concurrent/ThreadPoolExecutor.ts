import { catchOnly } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import { giveWay, spin } from "../../../threads/scheduler.ts";
import { current, type Steps } from "../../../threads/strand.ts";
import { invoke, suspending } from "../../../threads/twins.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { InterruptedException } from "../../lang/InterruptedException.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { ArrayList } from "../ArrayList.ts";
import type { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import { AbstractExecutorService } from "./AbstractExecutorService.ts";
import type { BlockingQueue } from "./BlockingQueue.ts";
import { DefaultThreadFactory } from "./default-thread-factory.ts";
import { Future } from "./Future.ts";
import { RejectedExecutionHandler, type RejectedExecutionHandlerLike } from "./RejectedExecutionHandler.ts";
import { ThreadPoolExecutorAbortPolicy } from "./rejection-policies.ts";
import { deadlineOf } from "./task-timeouts.ts";
import { ThreadFactory, type ThreadFactoryLike } from "./ThreadFactory.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** `draining` still runs the tasks in the queue; `ending` lasts while the `terminated` hook runs. */
type Phase = "running" | "draining" | "stopping" | "ending" | "terminated";

interface Worker {
  thread: Thread | null;
  /** The task that it runs, or is about to. */
  task: Runnable | null;
}

export class ThreadPoolExecutor extends AbstractExecutorService {
  protected $phase: Phase = "running";
  protected readonly $queue: BlockingQueue<Runnable>;
  private readonly $workers: Set<Worker> = new Set();
  private readonly $terminationWaiters: WaitQueue = new WaitQueue({ describe: () => "for a thread pool to terminate" });
  private $coreSize: int;
  private $maximumSize: int;
  private $keepAliveNanos: long;
  private $factory: ThreadFactory;
  private $handler: RejectedExecutionHandler;
  private $coreTimesOut: boolean = false;
  private $largestSize: int = 0;
  private $completedTasks: number = 0;

  constructor(
    corePoolSize: int,
    maximumPoolSize: int,
    keepAliveTime: long,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    factory?: ThreadFactoryLike,
  );
  /** An arrow function here would be taken for a factory. */
  constructor(
    corePoolSize: int,
    maximumPoolSize: int,
    keepAliveTime: long,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    handler: RejectedExecutionHandler,
  );
  constructor(
    corePoolSize: int,
    maximumPoolSize: int,
    keepAliveTime: long,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    factory: ThreadFactoryLike,
    handler: RejectedExecutionHandlerLike,
  );
  constructor(
    corePoolSize: int,
    maximumPoolSize: int,
    keepAliveTime: long,
    unit: TimeUnit,
    workQueue: BlockingQueue<Runnable>,
    factory?: ThreadFactoryLike | RejectedExecutionHandler,
    handler?: RejectedExecutionHandlerLike,
  ) {
    super();
    if (handler === undefined && factory instanceof RejectedExecutionHandler) [factory, handler] = [undefined, factory];
    if (factory === undefined) factory = new DefaultThreadFactory();
    if (corePoolSize < 0) throw new IllegalArgumentException("corePoolSize must be non-negative");
    checkMaximum(maximumPoolSize, corePoolSize);
    if (keepAliveTime < 0n) throw new IllegalArgumentException("keepAliveTime must be non-negative");
    this.$coreSize = corePoolSize;
    this.$maximumSize = maximumPoolSize;
    this.$keepAliveNanos = Objects.requireNonNull(unit, "unit").toNanos(keepAliveTime);
    this.$queue = Objects.requireNonNull(workQueue, "workQueue");
    this.$factory = ThreadFactory.lambda(Objects.requireNonNull(factory as ThreadFactoryLike, "threadFactory"));
    this.$handler =
      handler === undefined
        ? new ThreadPoolExecutorAbortPolicy()
        : RejectedExecutionHandler.lambda(Objects.requireNonNull(handler, "handler"));
  }

  override execute(command: RunnableLike): void {
    const task = Runnable.lambda(Objects.requireNonNull(command, "command"));
    if (this.$phase === "running") {
      if (this.$addWorker(task, this.$coreSize)) return;
      if (this.$queue.offer(task)) return void this.$addWorker(null, 1);
      if (this.$addWorker(task, this.$maximumSize)) return;
    }
    this.$handler.rejectedExecution(task, this);
  }

  override shutdown(): void {
    if (this.$phase === "running") this.$phase = "draining";
    this.$wakeIdleWorkers();
    this.$onShutdown();
    this.$tryToTerminate();
  }

  override shutdownNow(): List<Runnable> {
    if (this.$phase === "running" || this.$phase === "draining") this.$phase = "stopping";
    for (const { thread } of this.$workers) thread!.interrupt();
    const unstarted = new ArrayList<Runnable>();
    this.$queue.drainTo(unstarted);
    // A queue of delayed tasks drains only those that are due.
    for (const task of this.$queue.toArray() as Runnable[]) if (this.$queue.remove(task)) unstarted.add(task);
    this.$tryToTerminate();
    return unstarted;
  }

  override isShutdown(): boolean {
    return this.$phase !== "running";
  }

  isTerminating(): boolean {
    return this.$phase !== "running" && this.$phase !== "terminated";
  }

  override isTerminated(): boolean {
    return this.$phase === "terminated";
  }

  override awaitTermination(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.awaitTermination$(timeout, unit));
  }

  override awaitTermination$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.$terminationWaiters.until(() => this.$phase === "terminated", deadlineOf(timeout, unit));
  }

  getThreadFactory(): ThreadFactory {
    return this.$factory;
  }

  setThreadFactory(factory: ThreadFactoryLike): void {
    this.$factory = ThreadFactory.lambda(Objects.requireNonNull(factory, "threadFactory"));
  }

  getRejectedExecutionHandler(): RejectedExecutionHandler {
    return this.$handler;
  }

  setRejectedExecutionHandler(handler: RejectedExecutionHandlerLike): void {
    this.$handler = RejectedExecutionHandler.lambda(Objects.requireNonNull(handler, "handler"));
  }

  getCorePoolSize(): int {
    return this.$coreSize;
  }

  setCorePoolSize(size: int): void {
    if (size < 0) throw new IllegalArgumentException("corePoolSize must be non-negative");
    if (size > this.$maximumSize)
      throw new IllegalArgumentException("corePoolSize must be less than or equal to maximumPoolSize");
    let needed = Math.min(size - this.$coreSize, this.$queue.size());
    this.$coreSize = size;
    if (this.$workers.size > size) this.$wakeIdleWorkers();
    while (needed-- > 0 && this.$addWorker(null, size));
  }

  getMaximumPoolSize(): int {
    return this.$maximumSize;
  }

  setMaximumPoolSize(size: int): void {
    checkMaximum(size, this.$coreSize);
    this.$maximumSize = size;
    if (this.$workers.size > size) this.$wakeIdleWorkers();
  }

  prestartCoreThread(): boolean {
    return this.$addWorker(null, this.$coreSize);
  }

  prestartAllCoreThreads(): int {
    let started = 0;
    while (this.$addWorker(null, this.$coreSize)) started++;
    return started;
  }

  allowsCoreThreadTimeOut(): boolean {
    return this.$coreTimesOut;
  }

  allowCoreThreadTimeOut(isAllowed: boolean): void {
    checkKeepAlive(this.$keepAliveNanos, isAllowed);
    if (isAllowed && !this.$coreTimesOut) this.$wakeIdleWorkers();
    this.$coreTimesOut = isAllowed;
  }

  getKeepAliveTime(unit: TimeUnit): long {
    return unit.convert(this.$keepAliveNanos, TimeUnit.NANOSECONDS);
  }

  setKeepAliveTime(time: long, unit: TimeUnit): void {
    if (time < 0n) throw new IllegalArgumentException("time must be non-negative");
    const nanos = Objects.requireNonNull(unit, "unit").toNanos(time);
    checkKeepAlive(nanos, this.$coreTimesOut);
    if (nanos < this.$keepAliveNanos) this.$wakeIdleWorkers();
    this.$keepAliveNanos = nanos;
  }

  getQueue(): BlockingQueue<Runnable> {
    return this.$queue;
  }

  remove(task: Runnable | null): boolean {
    const isRemoved = this.$queue.remove(task);
    this.$tryToTerminate();
    return isRemoved;
  }

  purge(): void {
    this.$queue.removeIf((task) => task instanceof Future && task.isCancelled());
    this.$tryToTerminate();
  }

  getPoolSize(): int {
    return this.$workers.size;
  }

  getActiveCount(): int {
    return this.$activeCount();
  }

  getLargestPoolSize(): int {
    return this.$largestSize;
  }

  getTaskCount(): long {
    return BigInt(this.$completedTasks + this.$activeCount() + this.$queue.size());
  }

  getCompletedTaskCount(): long {
    return BigInt(this.$completedTasks);
  }

  override toString(): string {
    const phase = this.$phase === "running" ? "Running" : this.$phase === "terminated" ? "Terminated" : "Shutting down";
    const threads = `pool size = ${this.$workers.size}, active threads = ${this.$activeCount()}`;
    return `${super.toString()}[${phase}, ${threads}, queued tasks = ${this.$queue.size()}, completed tasks = ${this.$completedTasks}]`;
  }

  beforeExecute(_thread: Thread, _task: Runnable): void {}

  afterExecute(_task: Runnable, _failure: Throwable | null): void {}

  terminated(): void {}

  finalize(): void {}

  protected $onShutdown(): void {}

  /** Starts a thread, unless there are `limit` already or the factory makes none. */
  protected $addWorker(firstTask: Runnable | null, limit: int): boolean {
    if (this.$workers.size >= limit || this.$isOutOfWork()) return false;
    const worker: Worker = { thread: null, task: firstTask };
    worker.thread = this.$factory.newThread(Runnable.lambda(suspending(() => this.$work(worker))));
    if (worker.thread === null) return false;
    worker.thread.start();
    this.$workers.add(worker);
    this.$largestSize = Math.max(this.$largestSize, this.$workers.size);
    return true;
  }

  private *$work(worker: Worker): Steps<void> {
    try {
      while ((worker.task ??= yield* this.$nextTask())) {
        // An interrupt that was meant for the idle thread, or for its last task, must not reach this one.
        current.strand.isInterrupted = this.$phase === "stopping";
        yield* this.$runTask(worker.task);
        worker.task = null;
        // The threads of a pool share its queue, as they would if they ran at once.
        if (!this.$queue.isEmpty()) yield* giveWay();
      }
    } catch (thrown) {
      const failure = catchOnly(thrown, Throwable);
      this.$retire(worker);
      this.$addWorker(null, this.$maximumSize);
      throw failure;
    }
    this.$retire(worker);
  }

  private *$runTask(task: Runnable): Steps<void> {
    let failure: Throwable | null = null;
    try {
      yield* invoke(this, "beforeExecute", Thread.currentThread(), task);
      try {
        yield* invoke(task, "run");
      } catch (thrown) {
        failure = catchOnly(thrown, Throwable);
      }
      yield* invoke(this, "afterExecute", task, failure);
    } finally {
      this.$completedTasks++;
    }
    if (failure) throw failure;
  }

  /** Is null if the thread is no longer needed. */
  private *$nextTask(): Steps<Runnable | null> {
    let hasTimedOut = false;
    while (!this.$isOutOfWork()) {
      const { size } = this.$workers;
      const isSpare = this.$coreTimesOut || size > this.$coreSize;
      const isSurplus = size > this.$maximumSize || (isSpare && hasTimedOut);
      if (isSurplus && (size > 1 || this.$queue.isEmpty())) break;
      current.strand.isInterrupted = false;
      try {
        const task = yield* isSpare
          ? invoke(this.$queue, "poll_long_TimeUnit", this.$keepAliveNanos, TimeUnit.NANOSECONDS)
          : invoke(this.$queue, "take");
        if (task !== null) return task;
        hasTimedOut = true;
        // With no keep-alive time, the last thread polls until a delayed task is due.
        yield* spin();
      } catch (thrown) {
        catchOnly(thrown, InterruptedException);
        hasTimedOut = false;
      }
    }
    return null;
  }

  private $retire(worker: Worker): void {
    this.$workers.delete(worker);
    this.$tryToTerminate();
  }

  private $isOutOfWork(): boolean {
    return this.$phase === "draining" ? this.$queue.isEmpty() : this.$phase !== "running";
  }

  private $tryToTerminate(): void {
    if (this.$phase === "ending" || this.$phase === "terminated" || !this.$isOutOfWork()) return;
    // Each thread that leaves wakes another.
    if (this.$workers.size > 0) return this.$wakeIdleWorkers(1);
    this.$phase = "ending";
    try {
      this.terminated();
    } finally {
      this.$phase = "terminated";
      this.$terminationWaiters.signalAll();
    }
  }

  private $wakeIdleWorkers(among: number = Infinity): void {
    for (const { thread, task } of this.$workers) {
      if (among-- === 0) return;
      if (!task) thread!.interrupt();
    }
  }

  private $activeCount(): int {
    return [...this.$workers].filter(({ task }) => task).length;
  }
}
defineClass(ThreadPoolExecutor, "java.util.concurrent.ThreadPoolExecutor");

function checkMaximum(maximum: int, core: int): void {
  if (maximum <= 0) throw new IllegalArgumentException("maximumPoolSize must be positive");
  if (maximum < core)
    throw new IllegalArgumentException("maximumPoolSize must be greater than or equal to corePoolSize");
}

function checkKeepAlive(nanos: long, coreTimesOut: boolean): void {
  if (coreTimesOut && nanos === 0n)
    throw new IllegalArgumentException("Core threads must have nonzero keep alive times");
}
