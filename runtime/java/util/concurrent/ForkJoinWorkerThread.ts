import { catchOnly } from "../../../core/caught.ts";
import { defineClass, defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { Thread } from "../../lang/Thread.ts";
import type { ThreadGroup } from "../../lang/ThreadGroup.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { TaskQueue } from "./fork-join-queue.ts";
import type { ForkJoinPool } from "./ForkJoinPool.ts";

export class ForkJoinWorkerThread extends Thread {
  readonly $tasks: TaskQueue;
  private readonly $pool: ForkJoinPool;
  private readonly $index: int;

  constructor(pool: ForkJoinPool);
  constructor(group: ThreadGroup | null, pool: ForkJoinPool, preservesThreadLocals: boolean);
  constructor(first: ForkJoinPool | ThreadGroup | null, second?: ForkJoinPool) {
    const pool = nonNull(second === undefined ? (first as ForkJoinPool) : second);
    const index = pool.$crew.freeIndex();
    const group = second === undefined ? null : (first as ThreadGroup | null);
    super(group, null, `${pool.$crew.options.name}-worker-${index + 1}`, 0n, !pool.$crew.options.isCommon);
    this.$tasks = new TaskQueue(pool.$crew);
    this.$pool = pool;
    this.$index = index;
    super.setDaemon(true);
    if (pool.$handler) super.setUncaughtExceptionHandler(pool.$handler);
  }

  getPool(): ForkJoinPool {
    return this.$pool;
  }

  getPoolIndex(): int {
    return this.$index;
  }

  getQueuedTaskCount(): int {
    return this.$tasks.size;
  }

  onStart(): void {}

  onTermination(_failure: Throwable | null): void {}

  override run(): void {
    blocking(this.$work());
  }

  override run$(): Steps<void> {
    return this.$work();
  }

  private *$work(): Steps<void> {
    let failure: Throwable | null = null;
    try {
      yield* this.$tasks.crew.work(this, () => invoke(this as ForkJoinWorkerThread, "onStart"));
    } catch (thrown) {
      failure = catchOnly(thrown, Throwable);
    }
    try {
      yield* invoke(this as ForkJoinWorkerThread, "onTermination", failure);
    } catch (thrown) {
      const second = catchOnly(thrown, Throwable);
      failure ??= second;
    }
    this.$tasks.crew.retire(this);
    if (failure) throw failure;
  }
}
defineClass(ForkJoinWorkerThread, "java.util.concurrent.ForkJoinWorkerThread");

export type ForkJoinPoolForkJoinWorkerThreadFactoryLike =
  ForkJoinPoolForkJoinWorkerThreadFactory | ((pool: ForkJoinPool) => ForkJoinWorkerThread | null);

export interface ForkJoinPoolForkJoinWorkerThreadFactory extends JavaObject {
  newThread(pool: ForkJoinPool): ForkJoinWorkerThread;
}
export abstract class ForkJoinPoolForkJoinWorkerThreadFactory extends JavaInterface {
  static lambda(factory: ForkJoinPoolForkJoinWorkerThreadFactoryLike): ForkJoinPoolForkJoinWorkerThreadFactory {
    return typeof factory === "function"
      ? lambda(ForkJoinPoolForkJoinWorkerThreadFactory, "newThread", factory)
      : factory;
  }
}
defineInterface(
  ForkJoinPoolForkJoinWorkerThreadFactory,
  "java.util.concurrent.ForkJoinPool$ForkJoinWorkerThreadFactory",
);
