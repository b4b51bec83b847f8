/** Runs a process with limits on its time and its output. */
import { type ChildProcess, spawn } from "node:child_process";

export interface Limits {
  readonly seconds: number;
  /** For each of the two streams. */
  readonly outputBytes: number;
}

export const DEFAULT_LIMITS: Limits = { seconds: 60, outputBytes: 8 * 1024 * 1024 };

export interface Launch {
  readonly limits: Limits;
  readonly input?: string | Uint8Array;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

export interface Finished {
  readonly stdout: Buffer;
  readonly stderr: Buffer;
  /** Absent if it was stopped. */
  readonly status?: number;
  readonly stopped?: "time" | "output" | "signal";
}

const running = new Set<ChildProcess>();

/** For a command that is interrupted. */
export function stopAll(): void {
  for (const child of running) child.kill("SIGKILL");
}

/** Rejects only if the process cannot start. */
export function runLimited(command: string, args: readonly string[], launch: Launch): Promise<Finished> {
  const { limits, input = "", cwd, env } = launch;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env } });
    running.add(child);
    let stopped: Finished["stopped"];
    const stop = (reason: Finished["stopped"]): void => {
      stopped ??= reason;
      child.kill("SIGKILL");
      // A process that it started may hold the pipes open.
      setTimeout(() => [child.stdout, child.stderr].forEach((stream) => stream.destroy()), 1000).unref();
    };
    const timer = setTimeout(stop, Math.min(limits.seconds * 1000, 2 ** 31 - 1), "time");
    const [stdout, stderr] = [child.stdout, child.stderr].map((stream) => {
      const chunks: Buffer[] = [];
      let room = limits.outputBytes;
      stream.on("data", (chunk: Buffer) => {
        if (room > 0) chunks.push(chunk.subarray(0, room));
        room -= chunk.length;
        if (room < 0) stop("output");
      });
      return chunks;
    });
    // A program need not read its input.
    child.stdin.on("error", () => {}).end(input);
    child.on("error", reject).on("close", (status) => {
      clearTimeout(timer);
      running.delete(child);
      const ending = stopped === undefined && status !== null ? { status } : { stopped: stopped ?? "signal" };
      resolve({ stdout: Buffer.concat(stdout), stderr: Buffer.concat(stderr), ...ending });
    });
  });
}
