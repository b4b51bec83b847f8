import { defineClass } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import { ofProgram } from "../../../threads/strand.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { RunnableLike } from "../../lang/Runnable.ts";
import { Thread } from "../../lang/Thread.ts";
import type { ThreadGroup } from "../../lang/ThreadGroup.ts";
import { ThreadFactory } from "./ThreadFactory.ts";

const poolCount = (): { pools: int } => ({ pools: 0 });

export class DefaultThreadFactory extends JavaObject implements ThreadFactory {
  private readonly group: ThreadGroup | null = Thread.currentThread().getThreadGroup();
  private readonly pool: int = ++ofProgram(poolCount).pools;
  private threads: int = 0;

  newThread(task: RunnableLike): Thread {
    const thread = new Thread(this.group, task, `pool-${this.pool}-thread-${++this.threads}`);
    thread.setDaemon(false);
    thread.setPriority(Thread.NORM_PRIORITY);
    return thread;
  }
}
defineClass(DefaultThreadFactory, "java.util.concurrent.Executors$DefaultThreadFactory", {
  implements: [ThreadFactory],
});
