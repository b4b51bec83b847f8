// `synchronized` where no one waits. threads/monitor-waits.ts has the rest.
import { IllegalMonitorStateException } from "../java/lang/IllegalMonitorStateException.ts";
import { current } from "../threads/strand.ts";
import { nonNull } from "./nulls.ts";
import type { int } from "./primitives.ts";

export interface SharedMonitor {
  acquireInPlace(): void;
  release(): void;
  notify(isForAll: boolean): void;
}

/** The monitors that a paused thread holds or waits for. */
export const sharedMonitors: Map<unknown, SharedMonitor> = new Map();

/** Returns what `exitMonitor` takes: how many locks were held before. */
export function enterMonitor(lock: unknown): int {
  if (sharedMonitors.size !== 0) sharedMonitors.get(lock)?.acquireInPlace();
  return current.strand.heldLocks.push(nonNull(lock)) - 1;
}

export function exitMonitor(monitor: int): void {
  const { heldLocks } = current.strand;
  // On a full stack an inner exit may never have run.
  while (heldLocks.length > monitor) {
    const lock = heldLocks.pop();
    if (sharedMonitors.size !== 0 && !heldLocks.includes(lock)) sharedMonitors.get(lock)?.release();
  }
}

export function holdsMonitor(lock: unknown): boolean {
  return current.strand.heldLocks.includes(nonNull(lock));
}

export function requireMonitor(lock: unknown): void {
  if (!holdsMonitor(lock)) throw new IllegalMonitorStateException("current thread is not owner");
}
