// The state of a CompletableFuture, and the stages that wait for it.
import { catchOnly } from "../../../core/caught.ts";
import { type InterfaceValue, javaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke, suspending } from "../../../threads/twins.ts";
import type { WaitQueue } from "../../../threads/wait-queue.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { Runnable } from "../../lang/Runnable.ts";
import { Throwable } from "../../lang/Throwable.ts";
import { CompletionException } from "./CompletionException.ts";
import type { Executor } from "./Executor.ts";

export interface Outcome<T = unknown> {
  readonly value: T;
  readonly failure: Throwable | null;
}

export const success = <T>(value: T): Outcome<T> => ({ value: (value ?? null) as T, failure: null });
export const failed = (failure: Throwable): Outcome<never> => ({ value: null as never, failure: nonNull(failure) });

/** A failure reaches each later stage inside one `CompletionException`. */
export function relayed(outcome: Outcome): Outcome {
  const { failure } = outcome;
  return failure === null || failure instanceof CompletionException
    ? outcome
    : failed(new CompletionException(failure));
}

export interface CompletableFutureAsynchronousCompletionTask extends JavaObject {}
export const CompletableFutureAsynchronousCompletionTask: InterfaceValue<CompletableFutureAsynchronousCompletionTask> =
  javaInterface("java.util.concurrent.CompletableFuture$AsynchronousCompletionTask");

export function asyncTask(body: () => Steps<void>): Runnable {
  return lambda<Runnable>([Runnable, CompletableFutureAsynchronousCompletionTask], "run", suspending(body));
}

export class Completion<T = unknown> {
  outcome: Outcome<T> | undefined = undefined;
  /** The last is the first to fire. */
  readonly dependents: Dependent[] = [];
  waiters: WaitQueue | undefined = undefined;

  /** Is false if it was done already. The caller goes on to fire the dependents. */
  settle(outcome: Outcome<T>): boolean {
    if (this.outcome) return false;
    this.outcome = outcome;
    this.waiters?.signalAll();
    return true;
  }

  /** The dependents of each stage that completes join these, so that a long chain takes no stack. */
  *fireDependents(): Steps<void> {
    const { dependents } = this;
    while (this.outcome && dependents.length > 0) {
      const next = yield* dependents.pop()!.fire();
      while (next?.outcome && next.dependents.length > 0) dependents.push(next.dependents.pop()!);
    }
  }

  completeInPlace(outcome: Outcome<T>): boolean {
    const isFirst = this.settle(outcome);
    if (this.dependents.length > 0) blocking(this.fireDependents());
    return isFirst;
  }

  /** Hears of the outcome in its turn among the dependents. It must not be done yet. */
  listen(listener: () => void): void {
    this.dependents.push({
      *fire() {
        listener();
        return undefined;
      },
    });
  }
}

interface Dependent {
  /** Gives what it may have completed. */
  fire(): Steps<Completion | undefined>;
}

export interface StageAction {
  /** Whether an outcome passes through without a visit to the executor. */
  bypassesExecutor?(input: Outcome): boolean;
  /** Gives the outcome, or the future to take it from. */
  run(input: Outcome): Steps<Outcome | Completion>;
}

export const RELAY: StageAction = {
  *run(input) {
    return relayed(input);
  },
};

/** With `all`, the input is the leftmost failure, or an array of the values. */
export type Trigger = "one" | "any" | "all";

export class Stage implements Dependent {
  private readonly target: Completion;
  private readonly trigger: Trigger;
  private readonly sources: readonly Completion[];
  private readonly action: StageAction;
  private readonly executor: Executor | undefined;
  private firstUndone = 0;
  private hasFired = false;

  constructor(
    target: Completion,
    trigger: Trigger,
    sources: readonly Completion[],
    action: StageAction,
    executor?: Executor,
  ) {
    this.target = target;
    this.trigger = trigger;
    this.sources = sources;
    this.action = action;
    this.executor = executor;
  }

  /** Fires at once if it can, and otherwise joins the dependents of its sources. */
  attach(): void {
    if (this.isReady()) blocking(this.fire());
    else for (const source of this.sources) if (!source.outcome) source.dependents.push(this);
  }

  *fire(): Steps<Completion | undefined> {
    if (this.hasFired || !this.isReady()) return undefined;
    this.hasFired = true;
    if (this.trigger === "any") this.leaveSources();
    const { target, executor } = this;
    const input = this.input();
    if (!executor || target.outcome || this.action.bypassesExecutor?.(input)) {
      yield* this.run(input);
      return target;
    }
    try {
      yield* invoke(executor, "execute", asyncTask(this.runAsync.bind(this, input)));
    } catch (thrown) {
      target.settle(failureOf(thrown));
    }
    return target;
  }

  private isReady(): boolean {
    const { sources } = this;
    if (this.trigger !== "all") return sources.some((source) => source.outcome);
    while (sources[this.firstUndone]?.outcome) this.firstUndone++;
    return this.firstUndone === sources.length;
  }

  private input(): Outcome {
    if (this.trigger !== "all") return this.sources.find((source) => source.outcome)!.outcome!;
    const outcomes = this.sources.map((source) => source.outcome!);
    return outcomes.find(({ failure }) => failure) ?? success(outcomes.map(({ value }) => value));
  }

  /** A future that never completes must not keep every stage that lost a race to it. */
  private leaveSources(): void {
    for (const { outcome, dependents } of this.sources) {
      const index = outcome ? -1 : dependents.lastIndexOf(this);
      if (index >= 0) dependents.splice(index, 1);
    }
  }

  private *run(input: Outcome): Steps<void> {
    const { target } = this;
    if (target.outcome) return;
    try {
      const result = yield* this.action.run(input);
      if (result instanceof Completion) new Stage(target, "one", [result], RELAY).attach();
      else target.settle(result);
    } catch (thrown) {
      target.settle(failureOf(thrown));
    }
  }

  private *runAsync(input: Outcome): Steps<void> {
    yield* this.run(input);
    for (const source of this.sources) yield* source.fireDependents();
    yield* this.target.fireDependents();
  }
}

export const failureOf = (thrown: unknown): Outcome => relayed(failed(catchOnly(thrown, Throwable)));
