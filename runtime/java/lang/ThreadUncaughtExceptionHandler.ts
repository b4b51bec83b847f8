import { defineInterface, JavaInterface } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { JavaObject } from "./Object.ts";
import type { Thread } from "./Thread.ts";
import type { Throwable } from "./Throwable.ts";

export type ThreadUncaughtExceptionHandlerLike =
  ThreadUncaughtExceptionHandler | ((thread: Thread, failure: Throwable) => void);

export interface ThreadUncaughtExceptionHandler extends JavaObject {
  uncaughtException(thread: Thread, failure: Throwable): void;
}
export abstract class ThreadUncaughtExceptionHandler extends JavaInterface {
  static lambda(handler: ThreadUncaughtExceptionHandlerLike): ThreadUncaughtExceptionHandler {
    return typeof handler === "function"
      ? lambda(ThreadUncaughtExceptionHandler, "uncaughtException", handler)
      : handler;
  }
}
defineInterface(ThreadUncaughtExceptionHandler, "java.lang.Thread$UncaughtExceptionHandler");
