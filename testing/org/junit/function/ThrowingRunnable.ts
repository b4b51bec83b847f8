import { defineInterface, JavaInterface, lambda, type JavaObject } from "../../../../runtime/index.ts";

export type ThrowingRunnableLike = ThrowingRunnable | (() => void);

export interface ThrowingRunnable extends JavaObject {
  run(): void;
}
export abstract class ThrowingRunnable extends JavaInterface {
  static lambda(run: ThrowingRunnableLike): ThrowingRunnable {
    return typeof run === "function" ? lambda(ThrowingRunnable, "run", run) : run;
  }
}
defineInterface(ThrowingRunnable, "org.junit.function.ThrowingRunnable");
