import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { Runnable, RunnableLike } from "../../lang/Runnable.ts";
import type { Thread } from "../../lang/Thread.ts";

export type ThreadFactoryLike = ThreadFactory | ((task: Runnable) => Thread | null);

export interface ThreadFactory extends JavaObject {
  newThread(task: RunnableLike): Thread | null;
}
export abstract class ThreadFactory extends JavaInterface {
  static lambda(newThread: ThreadFactoryLike): ThreadFactory {
    return typeof newThread === "function" ? lambda(ThreadFactory, "newThread", newThread) : newThread;
  }
}
defineInterface(ThreadFactory, "java.util.concurrent.ThreadFactory");
