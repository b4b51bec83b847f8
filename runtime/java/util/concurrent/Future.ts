import { catchOnly } from "../../../core/caught.ts";
import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import { current, type Steps } from "../../../threads/strand.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { CancellationException } from "./CancellationException.ts";
import { ExecutionException } from "./ExecutionException.ts";
import { FutureState } from "./FutureState.ts";
import type { TimeUnit } from "./TimeUnit.ts";

export interface Future<V> extends JavaObject {
  cancel(mayInterruptIfRunning: boolean): boolean;
  isCancelled(): boolean;
  isDone(): boolean;
  get(): V;
  get$(): Steps<V>;
  get_long_TimeUnit(timeout: long, unit: TimeUnit): V;
  get_long_TimeUnit$(timeout: long, unit: TimeUnit): Steps<V>;
}
export abstract class Future<V> extends JavaInterface {
  resultNow(): V {
    if (!this.isDone()) throw new IllegalStateException("Task has not completed");
    const outcome = outcomeOf(this);
    if ("result" in outcome) return outcome.result;
    throw new IllegalStateException("failure" in outcome ? "Task completed with exception" : "Task was cancelled");
  }

  exceptionNow(): Throwable {
    if (!this.isDone()) throw new IllegalStateException("Task has not completed");
    if (this.isCancelled()) throw new IllegalStateException("Task was cancelled");
    const outcome = outcomeOf(this);
    if ("failure" in outcome) return outcome.failure;
    throw new IllegalStateException("Task completed with a result");
  }

  state(): FutureState {
    if (!this.isDone()) return FutureState.RUNNING;
    if (this.isCancelled()) return FutureState.CANCELLED;
    return "result" in outcomeOf(this) ? FutureState.SUCCESS : FutureState.FAILED;
  }
}
defineInterface(Future, "java.util.concurrent.Future");

type Outcome<V> = { readonly result: V } | { readonly failure: Throwable } | { readonly isCancelled: true };

/** How a future that is done has ended. The interrupt status stays as it is. */
function outcomeOf<V>(future: Future<V>): Outcome<V> {
  const { strand } = current;
  const { isInterrupted } = strand;
  strand.isInterrupted = false;
  try {
    return { result: future.get() };
  } catch (thrown) {
    if (thrown instanceof CancellationException) return { isCancelled: true };
    return { failure: catchOnly(thrown, ExecutionException).getCause()! };
  } finally {
    strand.isInterrupted ||= isInterrupted;
  }
}
