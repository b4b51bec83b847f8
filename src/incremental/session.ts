/** The one way to compile a project again and again. The work is done in a worker that lives as long as the session. */
import type { Worker } from "node:worker_threads";
import type { Compilation } from "../project/compilation.ts";
import { startSessionWorker, type CompilerJob } from "../project/workers.ts";

/** Plain data, so that it can enter the worker. */
export interface SessionJob extends CompilerJob {
  /** Whether results are kept on disk between sessions. They are unless this is false. */
  readonly cache?: boolean;
}

export interface Session {
  /**
   * Equals a cold build of the files as they are now. Calls take turns. `changedPaths` promises that no other file was
   * edited, added or deleted since the last call; without it, all are read again.
   */
  compile(changedPaths?: readonly string[]): Promise<Compilation>;
  /** An idle session does not keep the process alive, so this only frees its memory sooner. */
  close(): Promise<void>;
}

export interface SessionRequest {
  readonly changedPaths?: readonly string[];
}

export function openSession(job: SessionJob): Session {
  let worker: Worker | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  function ask(request: SessionRequest): Promise<Compilation> {
    const asked = (worker ??= startSessionWorker(job));
    asked.ref();
    return new Promise<Compilation>((resolve, reject) => {
      // After a failure the next call starts afresh.
      const fail = (error: unknown): void => {
        worker = undefined;
        reject(error);
      };
      const stopped = (): void => fail(new Error("The compiler stopped without a result."));
      asked.once("error", fail).once("exit", stopped);
      asked.once("message", (compilation: Compilation) => {
        asked.off("error", fail).off("exit", stopped).unref();
        resolve(compilation);
      });
      asked.postMessage(request);
    });
  }

  return {
    compile(changedPaths) {
      const result = turn.then(() => ask({ changedPaths }));
      turn = result.catch(() => {});
      return result;
    },
    async close() {
      await turn;
      await worker?.terminate();
      worker = undefined;
    },
  };
}
