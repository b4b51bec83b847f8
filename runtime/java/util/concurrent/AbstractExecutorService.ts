import { catchOnly } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Deadline, Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { ArrayList } from "../ArrayList.ts";
import type { Collection } from "../Collection.ts";
import type { List } from "../List.ts";
import { Objects } from "../Objects.ts";
import { Callable, type CallableLike } from "./Callable.ts";
import { CancellationException } from "./CancellationException.ts";
import { ExecutionException } from "./ExecutionException.ts";
import type { Executor } from "./Executor.ts";
import { ExecutorCompletionService } from "./ExecutorCompletionService.ts";
import { ExecutorService } from "./ExecutorService.ts";
import type { Future } from "./Future.ts";
import { FutureTask } from "./FutureTask.ts";
import type { RunnableFuture } from "./RunnableFuture.ts";
import { deadlineOf, nanosUntil } from "./task-timeouts.ts";
import { TimeoutException } from "./TimeoutException.ts";
import { TimeUnit } from "./TimeUnit.ts";

export interface AbstractExecutorService extends ExecutorService {}
export abstract class AbstractExecutorService extends JavaObject implements ExecutorService {
  newTaskFor<T>(callable: CallableLike<T>): RunnableFuture<T> {
    return new FutureTask(callable);
  }

  newTaskFor_Runnable_Object<T>(runnable: RunnableLike, result: T): RunnableFuture<T> {
    return new FutureTask(runnable, result);
  }

  submit_Callable<T>(task: CallableLike<T>): Future<T> {
    return started(this, this.newTaskFor(Callable.lambda(Objects.requireNonNull(task, "task"))));
  }

  submit_Runnable(task: RunnableLike): Future<unknown> {
    return started(this, this.newTaskFor_Runnable_Object(Runnable.lambda(Objects.requireNonNull(task, "task")), null));
  }

  submit_Runnable_Object<T>(task: RunnableLike, result: T): Future<T> {
    return started(
      this,
      this.newTaskFor_Runnable_Object(Runnable.lambda(Objects.requireNonNull(task, "task")), result),
    );
  }

  invokeAll<T>(tasks: Collection<Callable<T>>): List<Future<T>> {
    return blocking(runAll(this, tasks));
  }

  invokeAll$<T>(tasks: Collection<Callable<T>>): Steps<List<Future<T>>> {
    return runAll(this, tasks);
  }

  invokeAll_Collection_long_TimeUnit<T>(
    tasks: Collection<Callable<T>>,
    timeout: long,
    unit: TimeUnit,
  ): List<Future<T>> {
    return blocking(runAll(this, tasks, deadlineOf(timeout, unit)));
  }

  invokeAll_Collection_long_TimeUnit$<T>(
    tasks: Collection<Callable<T>>,
    timeout: long,
    unit: TimeUnit,
  ): Steps<List<Future<T>>> {
    return runAll(this, tasks, deadlineOf(timeout, unit));
  }

  invokeAny<T>(tasks: Collection<Callable<T>>): T {
    return blocking(runAny(this, tasks));
  }

  invokeAny$<T>(tasks: Collection<Callable<T>>): Steps<T> {
    return runAny(this, tasks);
  }

  invokeAny_Collection_long_TimeUnit<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): T {
    return blocking(runAny(this, tasks, deadlineOf(timeout, unit)));
  }

  invokeAny_Collection_long_TimeUnit$<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): Steps<T> {
    return runAny(this, tasks, deadlineOf(timeout, unit));
  }

  /** Each of the JDK's executors words an `invokeAny` of nothing in its own way. */
  $noTasksMessage(): string | null {
    return "tasks is empty";
  }
}
defineClass(AbstractExecutorService, "java.util.concurrent.AbstractExecutorService", { implements: [ExecutorService] });

function started<T>(executor: Executor, task: RunnableFuture<T>): Future<T> {
  executor.execute(task);
  return task;
}

function* runAll<T>(
  service: AbstractExecutorService,
  tasks: Collection<Callable<T>>,
  deadline?: Deadline,
): Steps<List<Future<T>>> {
  const futures = new ArrayList<RunnableFuture<T>>();
  let isComplete = false;
  try {
    for (const task of Objects.requireNonNull(tasks, "tasks")) {
      const future = service.newTaskFor(task);
      futures.add(future);
      if (!deadline || nanosUntil(deadline) > 0n) yield* invoke(service, "execute", future);
    }
    for (const future of futures) if (!(yield* isSettled(future, deadline))) return futures;
    isComplete = true;
    return futures;
  } finally {
    if (!isComplete) for (const future of futures) future.cancel(true);
  }
}

/** Waits for a future to end in any way, and is false if the deadline came first. */
function* isSettled(future: Future<unknown>, deadline?: Deadline): Steps<boolean> {
  if (future.isDone()) return true;
  try {
    yield* deadline
      ? invoke(future, "get_long_TimeUnit", nanosUntil(deadline), TimeUnit.NANOSECONDS)
      : invoke(future, "get");
  } catch (thrown) {
    if (thrown instanceof TimeoutException) return false;
    if (!(thrown instanceof ExecutionException || thrown instanceof CancellationException)) throw thrown;
  }
  return true;
}

function* runAny<T>(executor: AbstractExecutorService, tasks: Collection<Callable<T>>, deadline?: Deadline): Steps<T> {
  const callables = [...Objects.requireNonNull(tasks, "tasks")];
  if (callables.length === 0) throw new IllegalArgumentException(executor.$noTasksMessage());
  const completions = new ExecutorCompletionService<T>(executor);
  const futures: Future<T>[] = [];
  let failure: ExecutionException | undefined;
  try {
    for (let failures = 0; failures < callables.length; failures++) {
      // An executor may run a task at once, and then the rest need not start.
      let next = completions.poll();
      while (!next && futures.length < callables.length) {
        futures.push(completions.submit(callables[futures.length]));
        next = completions.poll();
      }
      next ??= yield* deadline
        ? completions.poll_long_TimeUnit$(nanosUntil(deadline), TimeUnit.NANOSECONDS)
        : completions.take$();
      if (!next) throw new TimeoutException();
      try {
        return next.get();
      } catch (thrown) {
        failure =
          thrown instanceof ExecutionException ? thrown : new ExecutionException(catchOnly(thrown, RuntimeException));
      }
    }
    throw failure;
  } finally {
    for (const future of futures) future.cancel(true);
  }
}
