import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Runnable } from "../../lang/Runnable.ts";
import type { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";

export type RejectedExecutionHandlerLike =
  RejectedExecutionHandler | ((task: Runnable, executor: ThreadPoolExecutor) => void);

export interface RejectedExecutionHandler extends JavaObject {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void;
}
export abstract class RejectedExecutionHandler extends JavaInterface {
  static lambda(handler: RejectedExecutionHandlerLike): RejectedExecutionHandler {
    return typeof handler === "function" ? lambda(RejectedExecutionHandler, "rejectedExecution", handler) : handler;
  }
}
defineInterface(RejectedExecutionHandler, "java.util.concurrent.RejectedExecutionHandler");
