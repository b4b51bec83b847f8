import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { AbstractExecutorService } from "./AbstractExecutorService.ts";
import type { BlockingQueue } from "./BlockingQueue.ts";
import { Callable, type CallableLike } from "./Callable.ts";
import { CompletionService } from "./CompletionService.ts";
import { Executor, type ExecutorLike } from "./Executor.ts";
import type { Future } from "./Future.ts";
import { FutureTask } from "./FutureTask.ts";
import { LinkedBlockingQueue } from "./LinkedBlockingQueue.ts";
import type { RunnableFuture } from "./RunnableFuture.ts";
import type { TimeUnit } from "./TimeUnit.ts";

/** Runs a task, and then puts it in a queue. */
class QueueingFuture<V> extends FutureTask<null> {
  private readonly task: Future<V>;
  private readonly queue: BlockingQueue<Future<V>>;

  constructor(task: RunnableFuture<V>, queue: BlockingQueue<Future<V>>) {
    super(task, null);
    this.task = task;
    this.queue = queue;
  }

  override done(): void {
    this.queue.add(this.task);
  }
}
defineClass(QueueingFuture, "java.util.concurrent.ExecutorCompletionService$QueueingFuture");

export class ExecutorCompletionService<V> extends JavaObject implements CompletionService<V> {
  private readonly $executor: Executor;
  private readonly $completed: BlockingQueue<Future<V>>;

  constructor(executor: ExecutorLike, completionQueue: BlockingQueue<Future<V>> = new LinkedBlockingQueue()) {
    super();
    this.$executor = Executor.lambda(nonNull(executor));
    this.$completed = nonNull(completionQueue);
  }

  submit(task: CallableLike<V>): Future<V> {
    const callable = Callable.lambda(nonNull(task));
    const executor = this.$executor;
    return this.$start(
      executor instanceof AbstractExecutorService ? executor.newTaskFor(callable) : new FutureTask(callable),
    );
  }

  submit_Runnable_Object(task: RunnableLike, result: V): Future<V> {
    const runnable = Runnable.lambda(nonNull(task));
    const executor = this.$executor;
    return this.$start(
      executor instanceof AbstractExecutorService
        ? executor.newTaskFor_Runnable_Object(runnable, result)
        : new FutureTask(runnable, result),
    );
  }

  take(): Future<V> {
    return this.$completed.take();
  }

  take$(): Steps<Future<V>> {
    return invoke(this.$completed, "take");
  }

  poll(): Future<V> | null {
    return this.$completed.poll();
  }

  poll_long_TimeUnit(timeout: long, unit: TimeUnit): Future<V> | null {
    return this.$completed.poll_long_TimeUnit(timeout, unit);
  }

  poll_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<Future<V> | null> {
    return invoke(this.$completed, "poll_long_TimeUnit", timeout, unit);
  }

  private $start(task: RunnableFuture<V>): Future<V> {
    this.$executor.execute(new QueueingFuture(task, this.$completed));
    return task;
  }
}
defineClass(ExecutorCompletionService, "java.util.concurrent.ExecutorCompletionService", {
  implements: [CompletionService],
});
