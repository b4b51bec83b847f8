import { defineClass } from "../../../core/define.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Runnable } from "../../lang/Runnable.ts";
import { RejectedExecutionException } from "./RejectedExecutionException.ts";
import { RejectedExecutionHandler } from "./RejectedExecutionHandler.ts";
import type { ThreadPoolExecutor } from "./ThreadPoolExecutor.ts";

export class ThreadPoolExecutorAbortPolicy extends JavaObject implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    throw new RejectedExecutionException(`Task ${task.toString()} rejected from ${executor.toString()}`);
  }
}
defineClass(ThreadPoolExecutorAbortPolicy, "java.util.concurrent.ThreadPoolExecutor$AbortPolicy", {
  implements: [RejectedExecutionHandler],
});

export class ThreadPoolExecutorCallerRunsPolicy extends JavaObject implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    if (!executor.isShutdown()) task.run();
  }
}
defineClass(ThreadPoolExecutorCallerRunsPolicy, "java.util.concurrent.ThreadPoolExecutor$CallerRunsPolicy", {
  implements: [RejectedExecutionHandler],
});

export class ThreadPoolExecutorDiscardPolicy extends JavaObject implements RejectedExecutionHandler {
  rejectedExecution(_task: Runnable, _executor: ThreadPoolExecutor): void {}
}
defineClass(ThreadPoolExecutorDiscardPolicy, "java.util.concurrent.ThreadPoolExecutor$DiscardPolicy", {
  implements: [RejectedExecutionHandler],
});

export class ThreadPoolExecutorDiscardOldestPolicy extends JavaObject implements RejectedExecutionHandler {
  rejectedExecution(task: Runnable, executor: ThreadPoolExecutor): void {
    if (executor.isShutdown()) return;
    executor.getQueue().poll();
    executor.execute(task);
  }
}
defineClass(ThreadPoolExecutorDiscardOldestPolicy, "java.util.concurrent.ThreadPoolExecutor$DiscardOldestPolicy", {
  implements: [RejectedExecutionHandler],
});
