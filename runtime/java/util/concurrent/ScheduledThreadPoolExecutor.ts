import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { deadlineAfter } from "../../../threads/clock.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { Callable, type CallableLike } from "./Callable.ts";
import { DelayedWorkQueue } from "./delayed-work-queue.ts";
import type { Future } from "./Future.ts";
import type { RejectedExecutionHandler, RejectedExecutionHandlerLike } from "./RejectedExecutionHandler.ts";
import { adapt } from "./runnable-adapter.ts";
import type { RunnableScheduledFuture } from "./RunnableScheduledFuture.ts";
import { ScheduledTask, type Repetition } from "./scheduled-task.ts";
import { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
import type { ScheduledFuture } from "./ScheduledFuture.ts";
import type { ThreadFactoryLike } from "./ThreadFactory.ts";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";
import { TimeUnit } from "./TimeUnit.ts";
import { UNBOUNDED } from "./waiting-queue.ts";

const KEEP_ALIVE_MILLIS = 10n;

export class ScheduledThreadPoolExecutor extends ThreadPoolExecutor implements ScheduledExecutorService {
  private $keepsPeriodicTasks: boolean = false;
  private $keepsDelayedTasks: boolean = true;
  private $removesOnCancel: boolean = false;

  constructor(corePoolSize: int, factory?: ThreadFactoryLike);
  /** An arrow function here would be taken for a factory. */
  constructor(corePoolSize: int, handler: RejectedExecutionHandler);
  constructor(corePoolSize: int, factory: ThreadFactoryLike, handler: RejectedExecutionHandlerLike);
  constructor(corePoolSize: int, ...rest: unknown[]) {
    super(corePoolSize, UNBOUNDED, KEEP_ALIVE_MILLIS, TimeUnit.MILLISECONDS, new DelayedWorkQueue(), ...(rest as []));
  }

  decorateTask_Runnable_RunnableScheduledFuture<V>(
    _runnable: Runnable,
    task: RunnableScheduledFuture<V>,
  ): RunnableScheduledFuture<V> {
    return task;
  }

  decorateTask_Callable_RunnableScheduledFuture<V>(
    _callable: Callable<V>,
    task: RunnableScheduledFuture<V>,
  ): RunnableScheduledFuture<V> {
    return task;
  }

  schedule_Runnable_long_TimeUnit(task: RunnableLike, delay: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.$scheduleRunnable(task, delay, unit);
  }

  schedule_Callable_long_TimeUnit<V>(task: CallableLike<V>, delay: long, unit: TimeUnit): ScheduledFuture<V> {
    const callable = Callable.lambda(nonNull(task));
    const scheduled = new ScheduledTask(this, callable, nonNull(unit).toNanos(delay));
    return this.$accept(this.decorateTask_Callable_RunnableScheduledFuture(callable, scheduled));
  }

  scheduleAtFixedRate(task: RunnableLike, initialDelay: long, period: long, unit: TimeUnit): ScheduledFuture<unknown> {
    const millis = periodMillis(task, period, unit);
    return this.$scheduleRunnable(task, initialDelay, unit, (lastDue) => deadlineAfter(millis, lastDue));
  }

  scheduleWithFixedDelay(
    task: RunnableLike,
    initialDelay: long,
    delay: long,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    const millis = periodMillis(task, delay, unit);
    return this.$scheduleRunnable(task, initialDelay, unit, () => deadlineAfter(millis));
  }

  override execute(task: RunnableLike): void {
    this.schedule_Runnable_long_TimeUnit(task, 0n, TimeUnit.NANOSECONDS);
  }

  override submit_Runnable(task: RunnableLike): Future<unknown> {
    return this.schedule_Runnable_long_TimeUnit(task, 0n, TimeUnit.NANOSECONDS);
  }

  override submit_Runnable_Object<T>(task: RunnableLike, result: T): Future<T> {
    return this.schedule_Callable_long_TimeUnit(adapt(task, result), 0n, TimeUnit.NANOSECONDS);
  }

  override submit_Callable<T>(task: CallableLike<T>): Future<T> {
    return this.schedule_Callable_long_TimeUnit(task, 0n, TimeUnit.NANOSECONDS);
  }

  getContinueExistingPeriodicTasksAfterShutdownPolicy(): boolean {
    return this.$keepsPeriodicTasks;
  }

  setContinueExistingPeriodicTasksAfterShutdownPolicy(value: boolean): void {
    this.$keepsPeriodicTasks = value;
    if (this.isShutdown()) this.$onShutdown();
  }

  getExecuteExistingDelayedTasksAfterShutdownPolicy(): boolean {
    return this.$keepsDelayedTasks;
  }

  setExecuteExistingDelayedTasksAfterShutdownPolicy(value: boolean): void {
    this.$keepsDelayedTasks = value;
    if (this.isShutdown()) this.$onShutdown();
  }

  getRemoveOnCancelPolicy(): boolean {
    return this.$removesOnCancel;
  }

  setRemoveOnCancelPolicy(value: boolean): void {
    this.$removesOnCancel = value;
  }

  $mayRun(task: RunnableScheduledFuture<unknown>): boolean {
    if (this.$phase !== "draining") return this.$phase === "running";
    if (task.isPeriodic()) return this.$keepsPeriodicTasks;
    return this.$keepsDelayedTasks || task.getDelay(TimeUnit.NANOSECONDS) <= 0n;
  }

  $enqueue(task: Runnable): void {
    this.$queue.add(task);
    this.$addWorker(null, Math.max(this.getCorePoolSize(), 1));
  }

  protected override $onShutdown(): void {
    for (const task of [...this.$queue] as RunnableScheduledFuture<unknown>[]) {
      if (!this.$mayRun(task)) task.cancel(false);
    }
    this.purge();
  }

  private $scheduleRunnable(
    task: RunnableLike,
    delay: long,
    unit: TimeUnit,
    repetition?: Repetition,
  ): ScheduledFuture<unknown> {
    const runnable = Runnable.lambda(nonNull(task));
    const scheduled = new ScheduledTask(this, adapt(runnable, null), nonNull(unit).toNanos(delay), repetition);
    scheduled.decorated = this.decorateTask_Runnable_RunnableScheduledFuture(runnable, scheduled);
    return this.$accept(scheduled.decorated);
  }

  private $accept<V>(task: RunnableScheduledFuture<V>): ScheduledFuture<V> {
    if (this.isShutdown()) this.getRejectedExecutionHandler().rejectedExecution(task, this);
    else this.$enqueue(task);
    return task;
  }
}
defineClass(ScheduledThreadPoolExecutor, "java.util.concurrent.ScheduledThreadPoolExecutor", {
  implements: [ScheduledExecutorService],
});

function periodMillis(task: RunnableLike, period: long, unit: TimeUnit): number {
  nonNull(task);
  const nanos = nonNull(unit).toNanos(period);
  if (nanos <= 0n) throw new IllegalArgumentException();
  return Number(nanos) / 1e6;
}
