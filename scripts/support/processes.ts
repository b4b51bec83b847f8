import { spawn } from "node:child_process";

export interface Outcome {
  readonly stdout: string;
  readonly stderr: string;
  /** The exit status, or the signal that ended the process. */
  readonly status: number | string;
}

export interface RunOptions {
  readonly input?: string | Uint8Array;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
  readonly timeoutMs?: number;
}

/** Ends a program that prints without end before it fills the memory. */
const OUTPUT_LIMIT = 64 * 1024 * 1024;

/** Node 20 parses these certificates at every start, and nothing that runs here opens a connection. */
const QUICK_START = { NODE_EXTRA_CA_CERTS: undefined };

export function runProcess(command: string, args: readonly string[], options: RunOptions = {}): Promise<Outcome> {
  const { input = "", cwd, env, timeoutMs } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...QUICK_START, ...env }, timeout: timeoutMs });
    const text = { stdout: "", stderr: "" };
    for (const name of ["stdout", "stderr"] as const) {
      child[name].setEncoding("utf8").on("data", (chunk: string) => {
        text[name] += chunk;
        if (text[name].length > OUTPUT_LIMIT) child.kill();
      });
    }
    // A program need not read its input.
    child.stdin.on("error", () => {}).end(input);
    child.on("error", reject).on("close", (status, signal) => resolve({ ...text, status: status ?? String(signal) }));
  });
}

/** Visits the items in order, with at most `limit` visits under way. */
export async function forEachLimited<T>(
  items: readonly T[],
  limit: number,
  visit: (item: T) => Promise<void>,
): Promise<void> {
  const queue = items.values();
  const work = async (): Promise<void> => {
    for (const item of queue) await visit(item);
  };
  await Promise.all(Array.from({ length: limit }, work));
}
