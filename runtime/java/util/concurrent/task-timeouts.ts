import type { long } from "../../../core/primitives.ts";
import { clock, deadlineAfterNanos } from "../../../threads/clock.ts";
import type { Deadline } from "../../../threads/strand.ts";
import type { TimeUnit } from "./TimeUnit.ts";

/** The longest timeout there is, in nanoseconds: 292 years. */
export const FOREVER: long = 0x7fff_ffff_ffff_ffffn;

/** A wait for ever has no deadline, so that a deadlock in it is reported. */
export function deadlineOf(timeout: long, unit: TimeUnit): Deadline | undefined {
  const nanos = unit.toNanos(timeout);
  return nanos === FOREVER ? undefined : deadlineAfterNanos(nanos);
}

export function nanosUntil(deadline: Deadline): long {
  return BigInt(Math.ceil((deadline.virtual - clock.virtual) * 1e6));
}
