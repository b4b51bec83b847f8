/** The one way to compile a project again and again. The work is done in a worker that lives as long as the session. */
import type { Worker } from "node:worker_threads";
import type { Compilation } from "../project/compilation.ts";
import type { Progress } from "../project/shortcuts.ts";
import { startSessionWorker, type CompilerJob } from "../project/workers.ts";

/** Plain data, so that it can enter the worker. */
export interface SessionJob extends CompilerJob {
  /** Whether results are kept on disk between sessions. They are unless this is false. */
  readonly cache?: boolean;
  /** Edits will follow, so the first build prepares for them. Otherwise the second does, and is slow. */
  readonly expectsEdits?: boolean;
  /** One call comes, and then `close`. So the cache can be written while the caller writes the output. */
  readonly isSingle?: boolean;
}

export interface Session {
  /**
   * Equals a cold build of the files as they are now. Calls take turns. `changedPaths` promises that no other file was
   * edited, added or deleted since the last call. Sources are read again in any case.
   */
  compile(changedPaths?: readonly string[]): Promise<Compilation>;
  /** An idle session does not keep the process alive, so without `isSingle` this only frees its memory sooner. */
  close(): Promise<void>;
}

export interface SessionRequest {
  readonly changedPaths?: readonly string[];
}

export type SessionReply = { readonly compilation: Compilation } | { readonly progress: Progress };

export function openSession(job: SessionJob, onProgress?: (progress: Progress) => void): Session {
  let worker: Worker | undefined;
  let turn: Promise<unknown> = Promise.resolve();

  /** After a failure, even one between two calls, the next call starts afresh. */
  function start(): Worker {
    const started = startSessionWorker(job);
    const forget = (): void => void (worker === started && (worker = undefined));
    return started.on("error", forget).on("exit", forget);
  }

  function ask(request: SessionRequest): Promise<Compilation> {
    const asked = (worker ??= start());
    asked.ref();
    return new Promise<Compilation>((resolve, reject) => {
      const stopped = (): void => reject(new Error("The compiler stopped without a result."));
      const hear = (reply: SessionReply): void => {
        if ("progress" in reply) return onProgress?.(reply.progress);
        asked.off("error", reject).off("exit", stopped).off("message", hear).unref();
        resolve(reply.compilation);
      };
      asked.on("error", reject).on("exit", stopped).on("message", hear);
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
      const last = worker;
      if (last && job.isSingle) await new Promise((resolve) => last.once("exit", resolve).ref());
      else await last?.terminate();
      worker = undefined;
    },
  };
}
