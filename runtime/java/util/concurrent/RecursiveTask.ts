import { defineClass } from "../../../core/define.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import { ForkJoinTask } from "./ForkJoinTask.ts";

export abstract class RecursiveTask<V> extends ForkJoinTask<V> {
  private $result: V = null as V;

  abstract compute(): V;

  override getRawResult(): V {
    return this.$result;
  }

  override setRawResult(value: V): void {
    this.$result = value;
  }

  override exec(): boolean {
    this.$result = this.compute();
    return true;
  }

  *exec$(): Steps<boolean> {
    this.$result = yield* invoke(this as RecursiveTask<V>, "compute");
    return true;
  }
}
defineClass(RecursiveTask, "java.util.concurrent.RecursiveTask");
