import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import { Runnable, type RunnableLike } from "../../lang/Runnable.ts";

export type ExecutorLike = Executor | ((task: Runnable) => void);

export interface Executor extends JavaObject {
  execute(task: RunnableLike): void;
}
export abstract class Executor extends JavaInterface {
  static lambda(execute: ExecutorLike): Executor {
    if (typeof execute !== "function") return execute;
    return lambda(Executor, "execute", (task: RunnableLike) => execute(Runnable.lambda(task)));
  }
}
defineInterface(Executor, "java.util.concurrent.Executor");
