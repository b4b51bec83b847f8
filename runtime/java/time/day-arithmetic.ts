// Amounts of time as whole days and nanoseconds, which unlike a count of nanoseconds fit in numbers.
import { longRemainder } from "../../core/arithmetic.ts";
import type { int, long } from "../../core/primitives.ts";
import { exactLong } from "../lang/exact-math.ts";
import { NANOS_PER_DAY, SECONDS_PER_DAY } from "./iso-calendar.ts";
import type { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { UnsupportedTemporalTypeException } from "./temporal/UnsupportedTemporalTypeException.ts";

/** How many whole units, of at most a day, there are in so many days and nanoseconds. */
export function unitsIn(days: number, nanos: number, unit: ChronoUnit): long {
  if (Math.abs(days) < 100) return BigInt(Math.trunc((days * NANOS_PER_DAY + nanos) / unit.$nanos));
  return exactLong((BigInt(days) * 86_400_000_000_000n + BigInt(nanos)) / BigInt(unit.$nanos));
}

/** The nanoseconds that an amount has beyond whole days, with its sign. */
export function nanosBeyondDays(amount: bigint, unit: ChronoUnit): number {
  return Number(amount % unit.$perDay) * unit.$nanos;
}

/** The length of a unit that `truncatedTo` accepts. */
export function truncationNanos(unit: TemporalUnit): number {
  const length = unit.getDuration();
  if (length.getSeconds() > 86_400n) {
    throw new UnsupportedTemporalTypeException("Unit is too large to be used for truncation");
  }
  const nanos = length.toNanos();
  if (longRemainder(86_400_000_000_000n, nanos) !== 0n) {
    throw new UnsupportedTemporalTypeException("Unit must divide into a standard day without remainder");
  }
  return Number(nanos);
}

export function splitEpochSecond(epochSecond: bigint): [epochDay: number, secondOfDay: int] {
  const rest = Number(epochSecond % 86_400n);
  const day = Number(epochSecond / 86_400n);
  return rest < 0 ? [day - 1, rest + SECONDS_PER_DAY] : [day, rest];
}

export function joinEpochSecond(epochDay: number, seconds: number): long {
  return Math.abs(epochDay) < 1e11
    ? BigInt(epochDay * SECONDS_PER_DAY + seconds)
    : BigInt(epochDay) * 86_400n + BigInt(seconds);
}
