import { catchOnly } from "../../../core/caught.ts";
import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import { current, type Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { AutoCloseable } from "../../lang/AutoCloseable.ts";
import { InterruptedException } from "../../lang/InterruptedException.ts";
import type { Runnable, RunnableLike } from "../../lang/Runnable.ts";
import type { Collection } from "../Collection.ts";
import type { List } from "../List.ts";
import type { Callable, CallableLike } from "./Callable.ts";
import { Executor } from "./Executor.ts";
import type { Future } from "./Future.ts";
import { FOREVER } from "./task-timeouts.ts";
import { TimeUnit } from "./TimeUnit.ts";

export interface ExecutorService extends Executor, AutoCloseable {
  shutdown(): void;
  shutdownNow(): List<Runnable>;
  isShutdown(): boolean;
  isTerminated(): boolean;
  awaitTermination(timeout: long, unit: TimeUnit): boolean;
  awaitTermination$(timeout: long, unit: TimeUnit): Steps<boolean>;
  submit_Callable<T>(task: CallableLike<T>): Future<T>;
  submit_Runnable(task: RunnableLike): Future<unknown>;
  submit_Runnable_Object<T>(task: RunnableLike, result: T): Future<T>;
  invokeAll<T>(tasks: Collection<Callable<T>>): List<Future<T>>;
  invokeAll$<T>(tasks: Collection<Callable<T>>): Steps<List<Future<T>>>;
  invokeAll_Collection_long_TimeUnit<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): List<Future<T>>;
  invokeAll_Collection_long_TimeUnit$<T>(
    tasks: Collection<Callable<T>>,
    timeout: long,
    unit: TimeUnit,
  ): Steps<List<Future<T>>>;
  invokeAny<T>(tasks: Collection<Callable<T>>): T;
  invokeAny$<T>(tasks: Collection<Callable<T>>): Steps<T>;
  invokeAny_Collection_long_TimeUnit<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): T;
  invokeAny_Collection_long_TimeUnit$<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): Steps<T>;
}
export abstract class ExecutorService extends JavaInterface {
  close(): void {
    blocking(closeService(this));
  }

  close$(): Steps<void> {
    return closeService(this);
  }
}
defineInterface(ExecutorService, "java.util.concurrent.ExecutorService", { extends: [Executor, AutoCloseable] });

function* closeService(service: ExecutorService): Steps<void> {
  if (service.isTerminated()) return;
  yield* invoke(service, "shutdown");
  let wasInterrupted = false;
  for (let isTerminated = false; !isTerminated;) {
    try {
      isTerminated = yield* invoke(service, "awaitTermination", FOREVER, TimeUnit.NANOSECONDS);
    } catch (thrown) {
      catchOnly(thrown, InterruptedException);
      if (!wasInterrupted) yield* invoke(service, "shutdownNow");
      wasInterrupted = true;
    }
  }
  if (wasInterrupted) current.strand.isInterrupted = true;
}
