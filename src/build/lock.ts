/**
 * One build at a time changes an output folder. Each makes a folder of its own in the work folder, and goes ahead only
 * if it then sees no other. No name is used twice, so removing a dead build's folder cannot harm a live one.
 */
import { randomUUID } from "node:crypto";
import { lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { errorCodeOf } from "../project/errors.ts";
import { hashOf, ifPresent, WORK_FOLDER } from "./ledger.ts";

const CLAIM = /^build-([\da-f]+)-(\d+)-/;
/** A build changes its folder with each file. One that was only suspended finds its drafts gone, and fails. */
const ABANDONED_AFTER_MS = 30_000;

/** `work` gets an empty folder for its drafts, on the output's file system. */
export async function withLock<T>(folder: string, work: (drafts: string) => T): Promise<T> {
  const workFolder = join(folder, WORK_FOLDER);
  const machine = hashOf(hostname()).slice(0, 8);
  for (;;) {
    const name = `build-${machine}-${process.pid}-${randomUUID()}`;
    const claim = join(workFolder, name);
    mkdirSync(folder, { recursive: true });
    try {
      if (!makeClaim(workFolder, claim)) continue;
      const now = lstatSync(claim).mtimeMs;
      const rivals = readdirSync(workFolder).filter((other) => other !== name && CLAIM.test(other));
      const dead = rivals.filter((other) => isDead(workFolder, other, machine, now));
      for (const other of dead) rmSync(join(workFolder, other), { recursive: true, force: true });
      if (dead.length === rivals.length) return work(claim);
    } finally {
      rmSync(claim, { recursive: true, force: true });
      removeIfEmpty(workFolder);
    }
    await setTimeout(10 + Math.random() * 50);
  }
}

/** False if a build that ended has just removed the work folder. */
function makeClaim(workFolder: string, claim: string): boolean {
  try {
    mkdirSync(workFolder);
  } catch (error) {
    if (errorCodeOf(error) !== "EEXIST") throw error;
  }
  const status = ifPresent(() => lstatSync(workFolder));
  if (status?.isDirectory() === false) throw new Error(`${WORK_FOLDER} in it is not a folder`);
  return ifPresent(() => mkdirSync(claim) ?? true) ?? false;
}

/** `now` is by the file system's clock, which another machine shares. */
function isDead(workFolder: string, name: string, machine: string, now: number): boolean {
  const [, itsMachine, pid] = CLAIM.exec(name) ?? [];
  const changed = ifPresent(() => lstatSync(join(workFolder, name)).mtimeMs);
  if (changed === undefined || Math.abs(now - changed) > ABANDONED_AFTER_MS) return true;
  return itsMachine === machine && !isRunning(Number(pid));
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCodeOf(error) === "EPERM";
  }
}

export function removeIfEmpty(folder: string): boolean {
  try {
    rmdirSync(folder);
    return true;
  } catch (error) {
    return errorCodeOf(error) === "ENOENT";
  }
}
