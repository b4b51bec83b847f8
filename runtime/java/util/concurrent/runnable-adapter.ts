import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import { stringOf } from "../../../core/string-conversion.ts";
import { blocking } from "../../../threads/in-place.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";
import { Callable } from "./Callable.ts";

class RunnableAdapter<T> extends JavaObject implements Callable<T> {
  private readonly task: Runnable;
  private readonly result: T;

  constructor(task: Runnable, result: T) {
    super();
    this.task = task;
    this.result = result;
  }

  call(): T {
    return blocking(this.call$());
  }

  *call$(): Steps<T> {
    yield* invoke(this.task, "run");
    return this.result;
  }

  override toString(): string {
    return `${super.toString()}[Wrapped task = ${stringOf(this.task)}]`;
  }
}
defineClass(RunnableAdapter, "java.util.concurrent.Executors$RunnableAdapter", { implements: [Callable] });

export function adapt<T>(task: RunnableLike, result: T): Callable<T> {
  return new RunnableAdapter(Runnable.lambda(nonNull(task)), result);
}
