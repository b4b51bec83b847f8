import type { int, long } from "../core/primitives.ts";
import { IllegalArgumentException } from "../java/lang/IllegalArgumentException.ts";
import { deadlineAfter, hasPassed } from "./clock.ts";
import { park } from "./scheduler.ts";
import type { Blocker, Steps } from "./strand.ts";
import { checkInterrupt } from "./wait-queue.ts";

const ASLEEP: Blocker = { isSleep: true, describe: () => "for its sleep to end" };

export function timeoutMillis(millis: long, nanos: int): number {
  if (millis < 0n) throw new IllegalArgumentException("timeout value is negative");
  if (nanos < 0 || nanos > 999_999) throw new IllegalArgumentException("nanosecond timeout value out of range");
  return Number(millis) + nanos / 1e6;
}

export function* sleepFor(millis: number): Steps<void> {
  checkInterrupt("sleep interrupted");
  const deadline = deadlineAfter(millis);
  do {
    yield* park(ASLEEP, deadline);
    checkInterrupt("sleep interrupted");
  } while (!hasPassed(deadline));
}
