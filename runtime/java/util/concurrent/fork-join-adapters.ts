// Runnables and callables as fork/join tasks.
import { catchOnly } from "../../../core/caught.ts";
import { defineClass, later } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { blocking } from "../../../threads/in-place.ts";
import { interrupt } from "../../../threads/scheduler.ts";
import { current, type Deadline, type Steps, type Strand } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { Callable, type CallableLike } from "./Callable.ts";
import type { Delayed } from "./Delayed.ts";
import type { Crew } from "./fork-join-crew.ts";
import { ForkJoinTask, unchecked } from "./ForkJoinTask.ts";
import { RunnableFuture } from "./RunnableFuture.ts";
import { ScheduledFuture } from "./ScheduledFuture.ts";
import { nanosUntil } from "./task-timeouts.ts";
import { TimeUnit } from "./TimeUnit.ts";

/** The failure of an `executed` task goes to its thread's handler, since no one holds the task. */
type Manner = "wrapsChecked" | "interruptible" | "executed";

export type Work<V> = () => Steps<V>;

export function callingWork<V>(callable: CallableLike<V>): Work<V> {
  const target = Callable.lambda(nonNull(callable));
  return () => invoke(target, "call");
}

export function runningWork<V>(runnable: RunnableLike, result: V): Work<V> {
  const target = Runnable.lambda(nonNull(runnable));
  return function* () {
    yield* invoke(target, "run");
    return result;
  };
}

export class AdaptedTask<V> extends later(() => ForkJoinTask)<V> implements RunnableFuture<V> {
  private readonly work: Work<V>;
  private readonly manner: Manner;
  private result = null as V;
  private runner: Strand | undefined = undefined;
  /** Hears once that it is done. */
  onDone: (() => void) | undefined = undefined;

  constructor(work: Work<V>, manner: Manner) {
    super();
    this.work = work;
    this.manner = manner;
  }

  override getRawResult(): V {
    return this.result;
  }

  override setRawResult(value: V): void {
    this.result = value;
  }

  override exec(): boolean {
    return blocking(this.exec$());
  }

  *exec$(): Steps<boolean> {
    this.runner = current.strand;
    try {
      const result = yield* this.work();
      if (!this.isDone()) this.result = result;
    } catch (thrown) {
      const failure = catchOnly(thrown, Throwable);
      if (this.manner === "executed") yield* Thread.currentThread().$handleUncaught(failure);
      throw this.manner === "wrapsChecked" ? unchecked(failure) : failure;
    } finally {
      this.runner = undefined;
    }
    return true;
  }

  run(): void {
    this.invoke();
  }

  *run$(): Steps<void> {
    yield* this.invoke$();
  }

  override cancel(mayInterruptIfRunning: boolean): boolean {
    const interrupts = mayInterruptIfRunning && this.manner === "interruptible" && !this.isDone();
    if (interrupts && this.runner) interrupt(this.runner);
    return super.cancel(mayInterruptIfRunning);
  }

  override $admitsOutsiders(): boolean {
    return this.manner === "wrapsChecked";
  }

  override $onDone(): void {
    this.onDone?.();
  }
}
defineClass(AdaptedTask, "java.util.concurrent.ForkJoinTask$AdaptedCallable", { implements: [RunnableFuture] });

/** Gives a repeating task's next deadline from its last. */
export type Repetition = (last: Deadline) => Deadline;

export class ScheduledTask<V> extends AdaptedTask<V> implements ScheduledFuture<V> {
  private readonly crew: Crew;
  private readonly repetition: Repetition | undefined;
  private deadline: Deadline;

  constructor(crew: Crew, work: Work<V>, deadline: Deadline, repetition?: Repetition) {
    super(work, "interruptible");
    this.crew = crew;
    this.deadline = deadline;
    this.repetition = repetition;
    this.arm();
  }

  getDelay(unit: TimeUnit): long {
    return unit.convert(nanosUntil(this.deadline), TimeUnit.NANOSECONDS);
  }

  compareTo(other: Delayed): int {
    return Math.sign(Number(this.getDelay(TimeUnit.NANOSECONDS) - other.getDelay(TimeUnit.NANOSECONDS)));
  }

  override exec(): boolean {
    return blocking(this.exec$());
  }

  override *exec$(): Steps<boolean> {
    yield* super.exec$();
    if (!this.repetition) return true;
    if (this.crew.state !== "running") this.cancel(false);
    this.deadline = this.repetition(this.deadline);
    if (!this.isDone()) this.arm();
    return false;
  }

  private arm(): void {
    const callOff = this.crew.delay(this.deadline, () => this.submit());
    this.crew.delayed.set(this, this.repetition !== undefined);
    this.onDone = () => {
      callOff();
      this.crew.delayed.delete(this);
      this.crew.checkQuiescence();
    };
  }

  private *submit(): Steps<void> {
    this.crew.delayed.delete(this);
    this.crew.push(this, this.crew.submissions);
  }
}
defineClass(ScheduledTask, "java.util.concurrent.DelayScheduler$ScheduledForkJoinTask", {
  implements: [ScheduledFuture],
});
