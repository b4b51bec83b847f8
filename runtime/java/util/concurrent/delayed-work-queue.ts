import { cast } from "../../../core/casts.ts";
import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { deadlineAfterNanos, hasPassed } from "../../../threads/clock.ts";
import { current, type Deadline, type Steps, type Strand } from "../../../threads/strand.ts";
import { checkInterrupt, WaitQueue } from "../../../threads/wait-queue.ts";
import type { Runnable } from "../../lang/Runnable.ts";
import type { Collection } from "../Collection.ts";
import type { JavaIterator } from "../Iterator.ts";
import { PriorityQueue } from "../PriorityQueue.ts";
import type { Patience } from "./line.ts";
import { RunnableScheduledFuture } from "./RunnableScheduledFuture.ts";
import { ScheduledTask } from "./scheduled-task.ts";
import { TimeUnit } from "./TimeUnit.ts";
import { UNBOUNDED, WaitingQueue } from "./waiting-queue.ts";
import { WeakIterator } from "./weak-iterator.ts";

type Task = RunnableScheduledFuture<unknown>;

const dueTimeOf = (task: Task): Deadline =>
  task instanceof ScheduledTask ? task.due : deadlineAfterNanos(task.getDelay(TimeUnit.NANOSECONDS));

/** Unlike a `DelayQueue`, it goes by the virtual clock, so the speed of the machine does not change the order. */
export class DelayedWorkQueue extends WaitingQueue<Runnable> {
  private readonly tasks = new PriorityQueue<Task>((a, b) => a.compareTo(b));
  private readonly takers = new WaitQueue({ describe: () => "for a task to be scheduled" });
  /** The one taker that waits for the first task's time. */
  private watcher: Strand | undefined = undefined;

  size(): int {
    return this.tasks.size();
  }

  remainingCapacity(): int {
    return UNBOUNDED;
  }

  override offer(task: Runnable): boolean {
    this.tasks.add(cast<Task>(task, RunnableScheduledFuture));
    if (this.tasks.peek() === task) {
      this.watcher = undefined;
      this.takers.signal();
    }
    return true;
  }

  override peek(): Runnable | null {
    return this.tasks.peek();
  }

  override poll(): Runnable | null {
    const first = this.tasks.peek();
    return first && hasPassed(dueTimeOf(first)) ? this.tasks.poll() : null;
  }

  override remove(task: unknown): boolean {
    return this.tasks.remove(task);
  }

  override clear(): void {
    this.tasks.clear();
  }

  iterator(): JavaIterator<Runnable> {
    return new WeakIterator<Task, Runnable>(
      [...this.tasks].values(),
      (task) => task,
      (task) => this.remove(task),
    );
  }

  protected *$send(task: Runnable): Steps<boolean> {
    return this.offer(task);
  }

  protected *$receive(patience: Patience): Steps<Runnable | null> {
    const limit = typeof patience === "bigint" ? deadlineAfterNanos(patience) : undefined;
    try {
      for (;;) {
        checkInterrupt();
        const task = this.poll();
        if (task || (limit && hasPassed(limit))) return task;
        yield* this.awaitChange(limit);
      }
    } finally {
      if (!this.watcher && !this.isEmpty()) this.takers.signal();
    }
  }

  protected $drainOne(target: Collection<Runnable>): boolean {
    const task = this.poll();
    if (task) target.add(task);
    return task !== null;
  }

  private *awaitChange(limit: Deadline | undefined): Steps<void> {
    const first = this.tasks.peek();
    const due = first && !this.watcher ? dueTimeOf(first) : undefined;
    const watches = due !== undefined && !(limit && limit.virtual < due.virtual);
    if (watches) this.watcher = current.strand;
    yield* this.takers.wait(true, watches ? due : limit);
    if (this.watcher === current.strand) this.watcher = undefined;
  }
}
defineClass(DelayedWorkQueue, "java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue");
