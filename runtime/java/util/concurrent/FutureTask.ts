import { catchOnly } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import { stringOf } from "../../../core/string-conversion.ts";
import { blocking } from "../../../threads/in-place.ts";
import { current, type Deadline, type Steps, type Strand } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { WaitQueue } from "../../../threads/wait-queue.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { Callable, type CallableLike } from "./Callable.ts";
import { CancellationException } from "./CancellationException.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { FutureState } from "./FutureState.ts";
import { adapt } from "./runnable-adapter.ts";
import { RunnableFuture } from "./RunnableFuture.ts";
import { deadlineOf } from "./task-timeouts.ts";
import { TimeoutException } from "./TimeoutException.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface FutureTask<V> extends RunnableFuture<V> {}
export class FutureTask<V> extends JavaObject implements RunnableFuture<V> {
  private $state: FutureState = FutureState.RUNNING;
  /** Absent once it is done. */
  private $callable: Callable<V> | undefined;
  private $outcome: V | Throwable | undefined = undefined;
  private $runner: { readonly thread: Thread; readonly strand: Strand } | undefined = undefined;
  private $waiters: WaitQueue | undefined = undefined;

  constructor(callable: CallableLike<V>);
  constructor(runnable: RunnableLike, result: V);
  constructor(task: CallableLike<V> | RunnableLike, result?: V) {
    super();
    this.$callable =
      result === undefined ? Callable.lambda(nonNull(task as CallableLike<V>)) : adapt(task as RunnableLike, result);
  }

  isCancelled(): boolean {
    return this.$state === FutureState.CANCELLED;
  }

  isDone(): boolean {
    return this.$state !== FutureState.RUNNING;
  }

  state(): FutureState {
    return this.$state;
  }

  cancel(mayInterruptIfRunning: boolean): boolean {
    if (!this.$callable) return false;
    if (mayInterruptIfRunning) this.$runner?.thread.interrupt();
    this.$finish(FutureState.CANCELLED, undefined);
    return true;
  }

  get(): V {
    return this.$callable ? blocking(this.$await()) : this.$report();
  }

  get$(): Steps<V> {
    return this.$await();
  }

  get_long_TimeUnit(timeout: long, unit: TimeUnit): V {
    return blocking(this.$await(deadlineOf(timeout, unit)));
  }

  get_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<V> {
    return this.$await(deadlineOf(timeout, unit));
  }

  done(): void {}

  set(result: V): void {
    this.$finish(FutureState.SUCCESS, result);
  }

  setException(failure: Throwable): void {
    this.$finish(FutureState.FAILED, failure);
  }

  run(): void {
    blocking(this.run$());
  }

  *run$(): Steps<void> {
    yield* this.$call(true);
  }

  runAndReset(): boolean {
    return blocking(this.runAndReset$());
  }

  runAndReset$(): Steps<boolean> {
    return this.$call(false);
  }

  override toString(): string {
    return `${super.toString()}[${this.$status()}]`;
  }

  private $status(): string {
    if (this.$callable) return `Not completed, task = ${stringOf(this.$callable)}`;
    if (this.$state === FutureState.FAILED) return `Completed exceptionally: ${stringOf(this.$outcome)}`;
    return this.$state === FutureState.SUCCESS ? "Completed normally" : "Cancelled";
  }

  /** Is true if the task has run and can run again. */
  private *$call(keepsResult: boolean): Steps<boolean> {
    if (!this.$callable || this.$runner) return false;
    this.$runner = { thread: Thread.currentThread(), strand: current.strand };
    let result: V;
    try {
      result = yield* invoke(this.$callable, "call");
    } catch (thrown) {
      this.$runner = undefined;
      yield* invoke(this, "setException", catchOnly(thrown, Throwable));
      return false;
    }
    this.$runner = undefined;
    if (keepsResult) yield* invoke(this, "set", result);
    return this.$callable !== undefined;
  }

  private $finish(state: FutureState, outcome: V | Throwable | undefined): void {
    if (!this.$callable) return;
    this.$state = state;
    this.$outcome = outcome;
    this.$callable = undefined;
    this.$waiters?.signalAll();
    this.done();
  }

  private *$await(deadline?: Deadline): Steps<V> {
    if (this.$callable) {
      this.$waiters ??= new WaitQueue({
        describe: () => `for the result of a task that ${this.$runner ? "is running" : "has not started"}`,
        holder: () => this.$runner?.strand,
      });
      if (!(yield* this.$waiters.until(() => !this.$callable, deadline))) throw new TimeoutException();
    }
    return this.$report();
  }

  private $report(): V {
    if (this.$state === FutureState.SUCCESS) return this.$outcome as V;
    if (this.$state === FutureState.CANCELLED) throw new CancellationException();
    throw new ExecutionException(this.$outcome as Throwable);
  }
}
defineClass(FutureTask, "java.util.concurrent.FutureTask", { implements: [RunnableFuture] });
