import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { unwritablePath } from "../project/errors.ts";
import { fail } from "./output.ts";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Resolves to the exit status. The folder is removed afterwards, also when the command is interrupted. */
export async function withTemporaryFolder(use: (folder: string) => Promise<number>): Promise<number> {
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), "javats-"));
  } catch (error) {
    return fail(unwritablePath(tmpdir(), error));
  }
  const remove = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupt);
    // Windows keeps a folder busy for a moment after the last process in it has ended.
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  const interrupt = (signal: NodeJS.Signals): void => {
    try {
      remove();
    } finally {
      // Windows can receive SIGHUP, but not send it.
      process.kill(process.pid, process.platform === "win32" ? "SIGTERM" : signal);
    }
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    return await use(folder);
  } finally {
    remove();
  }
}
