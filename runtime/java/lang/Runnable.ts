import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { JavaObject } from "./Object.ts";

export type RunnableLike = Runnable | (() => void);

export interface Runnable extends JavaObject {
  run(): void;
}
export abstract class Runnable extends JavaInterface {
  static lambda(run: RunnableLike): Runnable {
    return typeof run === "function" ? lambda(Runnable, "run", run) : run;
  }
}
defineInterface(Runnable, "java.lang.Runnable");
