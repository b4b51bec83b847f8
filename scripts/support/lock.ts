import { readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { errorCodeOf } from "../../src/project/errors.ts";

/** By then the holder's process id may belong to something else. */
const LONGEST_HOLD_MS = 300_000;

/** Does the work while no other process holds the lock, a file with its holder's process id. */
export async function withLock(path: string, work: () => Promise<void>): Promise<void> {
  while (!tryToLock(path)) {
    if (isAbandoned(path)) rmSync(path, { force: true });
    else await setTimeout(100);
  }
  try {
    await work();
  } finally {
    rmSync(path, { force: true });
  }
}

function tryToLock(path: string): boolean {
  try {
    writeFileSync(path, String(process.pid), { flag: "wx" });
    return true;
  } catch (error) {
    if (errorCodeOf(error) === "EEXIST") return false;
    throw error;
  }
}

function isAbandoned(path: string): boolean {
  try {
    const holder = readFileSync(path, "utf8");
    // Signal 0 only asks whether the process exists. The file is empty for a moment after it is made.
    if (holder !== "") process.kill(Number(holder), 0);
    return Date.now() - statSync(path).mtimeMs > LONGEST_HOLD_MS;
  } catch (error) {
    return errorCodeOf(error) === "ESRCH";
  }
}
