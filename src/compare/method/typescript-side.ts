import { Worker } from "node:worker_threads";
import { packageFile } from "../../project/package.ts";
import { isOutOfMemory, PROGRAM_STACK_MB } from "../../project/workers.ts";
import type { CallerJob } from "./callee.ts";
import { type Outcome, type Side, StartFailure } from "./outcome.ts";
import type { Value } from "./values.ts";

const HEAP_MB = 2048;

/** A worker, since that has a large stack, and can be stopped in the middle of a loop. */
export class TypeScriptSide implements Side {
  private readonly job: CallerJob;
  private worker: Worker | undefined;
  /** Settles when the worker has ended by itself. */
  private ended: Promise<Outcome> | undefined;

  constructor(job: CallerJob) {
    this.job = job;
  }

  async start(): Promise<void> {
    const worker = new Worker(packageFile("dist/lib/caller-worker.js"), {
      workerData: this.job,
      resourceLimits: { stackSizeMb: PROGRAM_STACK_MB, maxOldGenerationSizeMb: HEAP_MB },
      stdout: true,
      stderr: true,
    });
    worker.stdout.resume();
    worker.stderr.resume();
    this.worker = worker;
    this.ended = new Promise((resolve, reject) => {
      worker.on("exit", (status) => resolve({ kind: "exited", status }));
      worker.on("error", (error) =>
        isOutOfMemory(error) ? resolve({ kind: "stopped", limit: "memory" }) : reject(this.failure(String(error))),
      );
    });
    const answer = await this.answer<{ failure?: string }>();
    if ("kind" in answer) throw this.failure("it ended while it was loading");
    if (answer.failure !== undefined) throw this.failure(answer.failure);
  }

  call(method: number, input: readonly Value[]): Promise<Outcome> {
    this.worker?.postMessage([method, input]);
    return this.answer<Outcome>();
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }

  private answer<T>(): Promise<T | Outcome> {
    return Promise.race([new Promise<T>((resolve) => this.worker?.once("message", resolve)), this.ended!]);
  }

  private failure(reason: string): StartFailure {
    return new StartFailure("the TypeScript", reason);
  }
}
