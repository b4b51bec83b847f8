import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { host } from "../../../host/index.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import type { Callable } from "./Callable.ts";
import { DefaultThreadFactory } from "./default-thread-factory.ts";
import { DelegatedExecutorService, DelegatedScheduledExecutorService } from "./delegated-executors.ts";
import type { ExecutorService } from "./ExecutorService.ts";
import { ForkJoinPool } from "./ForkJoinPool.ts";
import { LinkedBlockingQueue } from "./LinkedBlockingQueue.ts";
import { adapt } from "./runnable-adapter.ts";
import type { ScheduledExecutorService } from "./ScheduledExecutorService.ts";
import { ScheduledThreadPoolExecutor } from "./ScheduledThreadPoolExecutor.ts";
import { SynchronousQueue } from "./SynchronousQueue.ts";
import { ThreadPerTaskExecutor } from "./thread-per-task-executor.ts";
import { ThreadFactory, type ThreadFactoryLike } from "./ThreadFactory.ts";
import { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";
import { TimeUnit } from "./TimeUnit.ts";
import { UNBOUNDED } from "./waiting-queue.ts";

const CACHED_THREAD_SECONDS = 60n;

export class Executors extends JavaObject {
  static newFixedThreadPool(threads: int, factory?: ThreadFactoryLike): ExecutorService {
    return new ThreadPoolExecutor(threads, threads, 0n, TimeUnit.MILLISECONDS, new LinkedBlockingQueue(), factory);
  }

  static newSingleThreadExecutor(factory?: ThreadFactoryLike): ExecutorService {
    return new DelegatedExecutorService(Executors.newFixedThreadPool(1, factory));
  }

  static newCachedThreadPool(factory?: ThreadFactoryLike): ExecutorService {
    return new ThreadPoolExecutor(
      0,
      UNBOUNDED,
      CACHED_THREAD_SECONDS,
      TimeUnit.SECONDS,
      new SynchronousQueue(),
      factory,
    );
  }

  static newWorkStealingPool(parallelism: int = host.processorCount()): ExecutorService {
    return new ForkJoinPool(parallelism, ForkJoinPool.defaultForkJoinWorkerThreadFactory, null, true);
  }

  static newThreadPerTaskExecutor(factory: ThreadFactoryLike): ExecutorService {
    return new ThreadPerTaskExecutor(ThreadFactory.lambda(nonNull(factory)));
  }

  static newVirtualThreadPerTaskExecutor(): ExecutorService {
    return new ThreadPerTaskExecutor(Thread.ofVirtual().factory());
  }

  static newScheduledThreadPool(corePoolSize: int, factory?: ThreadFactoryLike): ScheduledExecutorService {
    return new ScheduledThreadPoolExecutor(corePoolSize, factory);
  }

  static newSingleThreadScheduledExecutor(factory?: ThreadFactoryLike): ScheduledExecutorService {
    return new DelegatedScheduledExecutorService(new ScheduledThreadPoolExecutor(1, factory));
  }

  static unconfigurableExecutorService(service: ExecutorService): ExecutorService {
    return new DelegatedExecutorService(service);
  }

  static unconfigurableScheduledExecutorService(service: ScheduledExecutorService): ScheduledExecutorService {
    return new DelegatedScheduledExecutorService(service);
  }

  static defaultThreadFactory(): ThreadFactory {
    return new DefaultThreadFactory();
  }

  static callable(task: RunnableLike): Callable<unknown>;
  static callable<T>(task: RunnableLike, result: T): Callable<T>;
  static callable(task: RunnableLike, result: unknown = null): Callable<unknown> {
    return adapt(task, result);
  }
}
defineClass(Executors, "java.util.concurrent.Executors");
