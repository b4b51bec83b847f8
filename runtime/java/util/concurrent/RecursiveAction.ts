import { defineClass } from "../../../core/define.ts";
import type { Steps } from "../../../threads/strand.ts";
import { invoke } from "../../../threads/twins.ts";
import type { Void } from "../../lang/Void.ts";
import { ForkJoinTask } from "./ForkJoinTask.ts";

export abstract class RecursiveAction extends ForkJoinTask<Void> {
  abstract compute(): void;

  override getRawResult(): Void {
    return null!;
  }

  override setRawResult(_value: Void | null): void {}

  override exec(): boolean {
    this.compute();
    return true;
  }

  *exec$(): Steps<boolean> {
    yield* invoke(this as RecursiveAction, "compute");
    return true;
  }
}
defineClass(RecursiveAction, "java.util.concurrent.RecursiveAction");
