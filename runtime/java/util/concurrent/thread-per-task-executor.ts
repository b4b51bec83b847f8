import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke, suspending } from "../../../threads/twins.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import { List } from "../List.ts";
import { AbstractExecutorService } from "./AbstractExecutorService.ts";
import { RejectedExecutionException } from "./RejectedExecutionException.ts";
import { deadlineOf } from "./task-timeouts.ts";
import type { ThreadFactory } from "./ThreadFactory.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export class ThreadPerTaskExecutor extends AbstractExecutorService {
  private readonly factory: ThreadFactory;
  private readonly threads: Set<Thread> = new Set();
  private readonly terminationWaiters: WaitQueue = new WaitQueue({ describe: () => "for an executor to terminate" });
  private isOpen: boolean = true;

  constructor(factory: ThreadFactory) {
    super();
    this.factory = factory;
  }

  override execute(command: RunnableLike): void {
    const task = Runnable.lambda(nonNull(command));
    const thread = this.isOpen ? this.factory.newThread(Runnable.lambda(suspending(() => this.work(task)))) : null;
    if (thread === null) throw new RejectedExecutionException();
    thread.start();
    this.threads.add(thread);
  }

  override shutdown(): void {
    this.isOpen = false;
    this.announceTermination();
  }

  override shutdownNow(): List<Runnable> {
    this.shutdown();
    for (const thread of this.threads) thread.interrupt();
    return List.of();
  }

  override isShutdown(): boolean {
    return !this.isOpen;
  }

  override isTerminated(): boolean {
    return !this.isOpen && this.threads.size === 0;
  }

  override awaitTermination(timeout: long, unit: TimeUnit): boolean {
    return blocking(this.awaitTermination$(timeout, unit));
  }

  override awaitTermination$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return this.terminationWaiters.until(() => this.isTerminated(), deadlineOf(timeout, unit));
  }

  override $noTasksMessage(): string {
    return "'tasks' is empty";
  }

  private *work(task: Runnable): Steps<void> {
    const thread = Thread.currentThread();
    try {
      yield* invoke(task, "run");
    } finally {
      this.threads.delete(thread);
      this.announceTermination();
    }
  }

  private announceTermination(): void {
    if (this.isTerminated()) this.terminationWaiters.signalAll();
  }
}
defineClass(ThreadPerTaskExecutor, "java.util.concurrent.ThreadPerTaskExecutor");
