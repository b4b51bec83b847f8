import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Runnable, RunnableLike } from "../../lang/Runnable.ts";
import type { Collection } from "../Collection.ts";
import type { List } from "../List.ts";
import type { Callable, CallableLike } from "./Callable.ts";
import { ExecutorService } from "./ExecutorService.ts";
import type { Future } from "./Future.ts";
import { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
import type { ScheduledFuture } from "./ScheduledFuture.ts";
import type { TimeUnit } from "./TimeUnit.ts";

/** Shows a service through its interface alone, so that no cast can reconfigure it. */
export interface DelegatedExecutorService<Service extends ExecutorService> extends ExecutorService {}
export class DelegatedExecutorService<Service extends ExecutorService> extends JavaObject implements ExecutorService {
  protected readonly service: Service;

  constructor(service: Service) {
    super();
    this.service = nonNull(service);
  }

  execute(task: RunnableLike): void {
    this.service.execute(task);
  }

  shutdown(): void {
    this.service.shutdown();
  }

  shutdownNow(): List<Runnable> {
    return this.service.shutdownNow();
  }

  isShutdown(): boolean {
    return this.service.isShutdown();
  }

  isTerminated(): boolean {
    return this.service.isTerminated();
  }

  awaitTermination(timeout: long, unit: TimeUnit): boolean {
    return this.service.awaitTermination(timeout, unit);
  }

  awaitTermination$(timeout: long, unit: TimeUnit): Steps<boolean> {
    return invoke(this.service, "awaitTermination", timeout, unit);
  }

  submit_Callable<T>(task: CallableLike<T>): Future<T> {
    return this.service.submit_Callable(task);
  }

  submit_Runnable(task: RunnableLike): Future<unknown> {
    return this.service.submit_Runnable(task);
  }

  submit_Runnable_Object<T>(task: RunnableLike, result: T): Future<T> {
    return this.service.submit_Runnable_Object(task, result);
  }

  invokeAll<T>(tasks: Collection<Callable<T>>): List<Future<T>> {
    return this.service.invokeAll(tasks);
  }

  invokeAll$<T>(tasks: Collection<Callable<T>>): Steps<List<Future<T>>> {
    return invoke(this.service, "invokeAll", tasks) as Steps<List<Future<T>>>;
  }

  invokeAll_Collection_long_TimeUnit<T>(
    tasks: Collection<Callable<T>>,
    timeout: long,
    unit: TimeUnit,
  ): List<Future<T>> {
    return this.service.invokeAll_Collection_long_TimeUnit(tasks, timeout, unit);
  }

  invokeAll_Collection_long_TimeUnit$<T>(
    tasks: Collection<Callable<T>>,
    timeout: long,
    unit: TimeUnit,
  ): Steps<List<Future<T>>> {
    return invoke(this.service, "invokeAll_Collection_long_TimeUnit", tasks, timeout, unit) as Steps<List<Future<T>>>;
  }

  invokeAny<T>(tasks: Collection<Callable<T>>): T {
    return this.service.invokeAny(tasks);
  }

  invokeAny$<T>(tasks: Collection<Callable<T>>): Steps<T> {
    return invoke(this.service, "invokeAny", tasks) as Steps<T>;
  }

  invokeAny_Collection_long_TimeUnit<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): T {
    return this.service.invokeAny_Collection_long_TimeUnit(tasks, timeout, unit);
  }

  invokeAny_Collection_long_TimeUnit$<T>(tasks: Collection<Callable<T>>, timeout: long, unit: TimeUnit): Steps<T> {
    return invoke(this.service, "invokeAny_Collection_long_TimeUnit", tasks, timeout, unit) as Steps<T>;
  }
}
defineClass(DelegatedExecutorService, "java.util.concurrent.Executors$DelegatedExecutorService", {
  implements: [ExecutorService],
});

export class DelegatedScheduledExecutorService
  extends DelegatedExecutorService<ScheduledExecutorService>
  implements ScheduledExecutorService
{
  schedule_Runnable_long_TimeUnit(task: RunnableLike, delay: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.service.schedule_Runnable_long_TimeUnit(task, delay, unit);
  }

  schedule_Callable_long_TimeUnit<V>(task: CallableLike<V>, delay: long, unit: TimeUnit): ScheduledFuture<V> {
    return this.service.schedule_Callable_long_TimeUnit(task, delay, unit);
  }

  scheduleAtFixedRate(task: RunnableLike, initialDelay: long, period: long, unit: TimeUnit): ScheduledFuture<unknown> {
    return this.service.scheduleAtFixedRate(task, initialDelay, period, unit);
  }

  scheduleWithFixedDelay(
    task: RunnableLike,
    initialDelay: long,
    delay: long,
    unit: TimeUnit,
  ): ScheduledFuture<unknown> {
    return this.service.scheduleWithFixedDelay(task, initialDelay, delay, unit);
  }
}
defineClass(DelegatedScheduledExecutorService, "java.util.concurrent.Executors$DelegatedScheduledExecutorService", {
  implements: [ScheduledExecutorService],
});
