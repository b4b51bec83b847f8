import { defineClass, later } from "../../core/define.ts";
import type { Steps } from "../../threads/strand.ts";
import type { RunnableLike } from "./Runnable.ts";
import { Thread } from "./Thread.ts";
import { standardGroups } from "./ThreadGroup.ts";

/** Every thread is as light here; a virtual one differs only in what it says of itself. */
export class VirtualThread extends later(() => Thread) {
  constructor(task: RunnableLike, name: string, inheritsThreadLocals: boolean) {
    super(standardGroups().virtual, task, name, 0n, inheritsThreadLocals);
    this.$strand.isDaemon = true;
  }

  override isVirtual(): boolean {
    return true;
  }

  /** Only `start` runs the task. */
  override run(): void {}

  override *run$(): Steps<void> {}

  override toString(): string {
    const name = this.getName() === "" ? "" : `,${this.getName()}`;
    const carrier = this.$strand.state === "running" ? "@ForkJoinPool-1-worker-1" : "";
    return `VirtualThread[#${this.threadId()}${name}]/${this.getState().name().toLowerCase()}${carrier}`;
  }

  protected override $body(): Steps<void> {
    return super.run$();
  }
}
defineClass(VirtualThread, "java.lang.VirtualThread");
