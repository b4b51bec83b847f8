// Monitors for a single thread, which always gets the lock at once.
import { host } from "../host/index.ts";
import { flushOutput } from "../host/output.ts";
import { IllegalArgumentException } from "../java/lang/IllegalArgumentException.ts";
import { IllegalMonitorStateException } from "../java/lang/IllegalMonitorStateException.ts";
import { InterruptedException } from "../java/lang/InterruptedException.ts";
import { nonNull } from "./nulls.ts";
import type { int, long } from "./primitives.ts";

/** The locks that are held, innermost last. `synchronized` nests, so they are released in reverse. */
const heldLocks: unknown[] = [];

export const threadState = { isInterrupted: false };

/** Returns what `exitMonitor` takes: how many locks were held before. */
export function enterMonitor(lock: unknown): int {
  return heldLocks.push(nonNull(lock)) - 1;
}

export function exitMonitor(monitor: int): void {
  // On a full stack an inner exit may never have run.
  while (heldLocks.length > monitor) heldLocks.pop();
}

export function holdsMonitor(lock: unknown): boolean {
  return heldLocks.includes(nonNull(lock));
}

export function requireMonitor(lock: unknown): void {
  if (!holdsMonitor(lock)) throw new IllegalMonitorStateException("current thread is not owner");
}

export function timeoutMillis(millis: long, nanos: int): number {
  if (millis < 0n) throw new IllegalArgumentException("timeout value is negative");
  if (nanos < 0 || nanos > 999_999) throw new IllegalArgumentException("nanosecond timeout value out of range");
  return Number(millis) + nanos / 1e6;
}

/** Blocks the thread, unless it has been interrupted. */
export function block(millis: number, interruptMessage: string | null): void {
  if (threadState.isInterrupted) {
    threadState.isInterrupted = false;
    throw new InterruptedException(interruptMessage);
  }
  flushOutput();
  host.sleep(millis);
}
