import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { deadlineAfterNanos, realNow } from "../../../threads/clock.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Deadline, Steps } from "../../../threads/strand.ts";
import type { Callable } from "./Callable.ts";
import type { Delayed } from "./Delayed.ts";
import { FutureTask } from "./FutureTask.ts";
import { RunnableScheduledFuture } from "./RunnableScheduledFuture.ts";
import type { ScheduledThreadPoolExecutor } from "./ScheduledThreadPoolExecutor.ts";
import { FOREVER } from "./task-timeouts.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** When a periodic task is next due, asked as each run ends. */
export type Repetition = (lastDue: Deadline) => Deadline;

let tasksMade = 0;

export class ScheduledTask<V> extends FutureTask<V> implements RunnableScheduledFuture<V> {
  due: Deadline;
  /** What stands for it in the queue, which a subclass of the pool may choose. */
  decorated: RunnableScheduledFuture<V> = this;
  private readonly order: number = tasksMade++;
  private readonly pool: ScheduledThreadPoolExecutor;
  private readonly repetition: Repetition | undefined;

  constructor(pool: ScheduledThreadPoolExecutor, task: Callable<V>, delayNanos: long, repetition?: Repetition) {
    super(task);
    this.pool = pool;
    this.due = deadlineAfterNanos(delayNanos);
    this.repetition = repetition;
  }

  getDelay(unit: TimeUnit): long {
    // A browser's clock is coarse, but on a JVM some time has always passed since the task was scheduled.
    const nanos = BigInt(Math.floor((this.due.real - realNow()) * 1e6)) - 1000n;
    return unit.convert(nanos < FOREVER ? nanos : FOREVER, TimeUnit.NANOSECONDS);
  }

  compareTo(other: Delayed): int {
    if (other instanceof ScheduledTask)
      return Math.sign(this.due.virtual - other.due.virtual || this.order - other.order);
    return Math.sign(Number(this.getDelay(TimeUnit.NANOSECONDS) - other.getDelay(TimeUnit.NANOSECONDS)));
  }

  isPeriodic(): boolean {
    return this.repetition !== undefined;
  }

  override cancel(mayInterruptIfRunning: boolean): boolean {
    const isCancelled = super.cancel(mayInterruptIfRunning);
    if (isCancelled && this.pool.getRemoveOnCancelPolicy()) this.pool.remove(this);
    return isCancelled;
  }

  override run(): void {
    blocking(this.run$());
  }

  override *run$(): Steps<void> {
    if (!this.pool.$mayRun(this)) this.cancel(false);
    else if (!this.repetition) yield* super.run$();
    else if (yield* this.runAndReset$()) {
      this.due = this.repetition(this.due);
      if (this.pool.$mayRun(this)) this.pool.$enqueue(this.decorated);
      else this.decorated.cancel(false);
    }
  }
}
defineClass(ScheduledTask, "java.util.concurrent.ScheduledThreadPoolExecutor$ScheduledFutureTask", {
  implements: [RunnableScheduledFuture],
});
