/**
 * The workers of a ForkJoinPool. While work is queued and there is room, one more worker is kept ready. Its turn comes
 * only when the running one waits or gives way, so a pool grows no further than its tasks need.
 */
import type { int } from "../../../core/primitives.ts";
import { deadlineAfter } from "../../../threads/clock.ts";
import { spin } from "../../../threads/scheduler.ts";
import { current, type Deadline, type Steps } from "../../../threads/strand.ts";
import { suspending } from "../../../threads/twins.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import { Thread } from "../../lang/Thread.ts";
import { TaskQueue } from "./fork-join-queue.ts";
import type { ForkJoinTask } from "./ForkJoinTask.ts";
import type { ForkJoinWorkerThread } from "./ForkJoinWorkerThread.ts";

/** The common pool acts as on a machine with this many cores, so that no result depends on the host's. */
const COMMON_POOL_WIDTH = 256;

export interface CrewOptions {
  /** What the names of its threads begin with. */
  readonly name: string;
  readonly isCommon: boolean;
  readonly isFifo: boolean;
  readonly keepAliveMillis: number;
  readonly maximumSize: int;
  parallelism: int;
  newWorker(): ForkJoinWorkerThread | null;
}

export class Crew {
  readonly options: CrewOptions;
  readonly submissions: TaskQueue = new TaskQueue(this);
  readonly workers: Set<ForkJoinWorkerThread> = new Set();
  /** The tasks whose time has not come, each with whether it repeats. */
  readonly delayed: Map<ForkJoinTask<unknown>, boolean> = new Map();
  /** Hears whenever the pool runs out of work or of workers. */
  readonly observers: WaitQueue = new WaitQueue({ describe: () => `for the tasks of ${this.options.name} to end` });
  state: "running" | "shutdown" | "stopping" = "running";
  queued = 0;
  steals = 0;
  /** The workers that have a task. */
  busy = 0;
  /** Those of them that have told the pool that they wait. */
  blocked = 0;
  /** The workers that will look for a task in their next turn. */
  private searching = 0;
  private readonly idlers = new WaitQueue({ describe: () => "for a task" });

  constructor(options: CrewOptions) {
    this.options = options;
  }

  get isQuiescent(): boolean {
    return this.busy === 0 && this.queued === 0;
  }

  get isTerminated(): boolean {
    return this.state === "stopping" && this.workers.size === 0;
  }

  push(task: ForkJoinTask<unknown>, queue: TaskQueue): void {
    if (this.state === "stopping") return void task.cancel(false);
    queue.push(task);
    this.offerWork();
  }

  offerWork(): void {
    if (this.searching > 0 || this.queued === 0 || !this.hasRoom()) return;
    if (!this.idlers.signal()) {
      const worker = this.workers.size < this.options.maximumSize ? this.options.newWorker() : null;
      if (!worker) return;
      worker.start();
      this.workers.add(worker);
    }
    this.searching++;
  }

  freeIndex(): int {
    const taken = new Set([...this.workers].map((worker) => worker.getPoolIndex()));
    let index = 0;
    while (taken.has(index)) index++;
    return index;
  }

  /** A worker's own task if there is one, else the oldest of another worker's, else a submission. */
  poll(own?: TaskQueue): ForkJoinTask<unknown> | null {
    if (this.queued === 0) return null;
    if (own?.size) return own.poll(this.options.isFifo);
    this.steals++;
    if (this.queued === this.submissions.size) return this.submissions.poll(true);
    return [...this.workers].find(({ $tasks }) => $tasks.size > 0)!.$tasks.poll(true);
  }

  /** A worker's life. `start` is its hook. */
  *work(worker: ForkJoinWorkerThread, start: () => Steps<void>): Steps<void> {
    this.searching--;
    yield* start();
    do {
      while (this.queued > 0 && this.hasRoom()) yield* this.runNext(worker);
    } while (yield* this.rest(worker));
  }

  retire(worker: ForkJoinWorkerThread): void {
    while (worker.$tasks.size > 0) this.submissions.push(worker.$tasks.peek(true)!);
    this.workers.delete(worker);
    this.observers.signalAll();
    this.offerWork();
  }

  checkQuiescence(): void {
    if (!this.isQuiescent) return;
    this.observers.signalAll();
    if (this.state === "shutdown" && this.delayed.size === 0) this.stop();
  }

  stop(): void {
    this.state = "stopping";
    for (const task of this.delayed.keys()) task.cancel(false);
    for (let task = this.poll(); task; task = this.poll()) task.cancel(false);
    while (this.idlers.signal()) this.searching++;
    for (const worker of this.workers) if (this.busy > 0) worker.interrupt();
    this.observers.signalAll();
  }

  /** Runs `action` at the deadline, on a daemon thread. Returns what calls that off. */
  delay(deadline: Deadline, action: () => Steps<void>): () => void {
    const alarm = new WaitQueue({ describe: () => "for a delay to end" });
    let isCalledOff = false;
    function* ring(): Steps<void> {
      if (!isCalledOff) yield* alarm.wait(false, deadline);
      if (!isCalledOff) yield* action();
    }
    const thread = new Thread(null, suspending(ring), `${this.options.name}-delayScheduler`, 0n, false);
    thread.setDaemon(true);
    thread.start();
    return () => {
      isCalledOff = true;
      alarm.signal();
    };
  }

  private hasRoom(): boolean {
    return this.busy - this.blocked < (this.options.isCommon ? COMMON_POOL_WIDTH : this.options.parallelism);
  }

  private *runNext(worker: ForkJoinWorkerThread): Steps<void> {
    this.busy++;
    const task = this.poll(worker.$tasks)!;
    this.offerWork();
    yield* task.$run();
    worker.$strand.isInterrupted = false;
    // Tasks that keep adding tasks must not starve the other threads.
    this.searching++;
    if (this.queued > 0) yield* spin();
    this.searching--;
    this.busy--;
    this.checkQuiescence();
  }

  /** Is false when the worker should end. A daemon waits without a timer, which would hide a deadlock. */
  private *rest(worker: ForkJoinWorkerThread): Steps<boolean> {
    if (this.options.isCommon || this.state === "stopping") return false;
    const deadline = worker.isDaemon() ? undefined : deadlineAfter(this.options.keepAliveMillis);
    if ((yield* this.idlers.wait(false, deadline)) !== "signalled") return false;
    this.searching--;
    return true;
  }
}

/** The queue of the running thread, if that is a pool's worker. */
export function ownQueue(): TaskQueue | undefined {
  return (current.strand.thread as Partial<ForkJoinWorkerThread> | undefined)?.$tasks;
}

/** Runs a wait. If the thread is a pool's worker, another may take its place meanwhile. */
export function* compensated<T>(wait: Steps<T>): Steps<T> {
  const crew = ownQueue()?.crew;
  if (!crew) return yield* wait;
  crew.blocked++;
  try {
    crew.offerWork();
    return yield* wait;
  } finally {
    crew.blocked--;
  }
}
