import type { int, long } from "../../core/primitives.ts";

// Days count from 1970-01-01, months from 0, and the year before 1 is 0.

export const MILLIS_PER_HOUR = 3_600_000;
export const MILLIS_PER_DAY = 86_400_000;
/** 15 October 1582. */
export const DEFAULT_CUTOVER_DAY = -141_427;

export interface CivilDate {
  readonly year: number;
  readonly month: int;
  readonly dayOfMonth: int;
}

export function modulo(value: number, divisor: number): number {
  return ((value % divisor) + divisor) % divisor;
}

/** A month or a day out of range carries over. */
export function dayOf(isGregorian: boolean, year: number, month: number, dayOfMonth: number): number {
  // Years that begin in March have the leap day last.
  const marchYear = year + Math.floor((month - 2) / 12);
  const skipped = isGregorian ? Math.floor(marchYear / 100) - Math.floor(marchYear / 400) : 2;
  const daysBeforeMonth = Math.floor((153 * modulo(month - 2, 12) + 2) / 5);
  return 365 * marchYear + Math.floor(marchYear / 4) - skipped + daysBeforeMonth + dayOfMonth - 719_469;
}

/** A date that the cutover skipped is read as Julian. */
export function hybridDayOf(cutoverDay: number, year: number, month: number, dayOfMonth: number): number {
  const day = dayOf(true, year, month, dayOfMonth);
  return day >= cutoverDay ? day : dayOf(false, year, month, dayOfMonth);
}

export function dateOf(day: number, cutoverDay: number): CivilDate {
  const isGregorian = day >= cutoverDay;
  let year = 1971 + Math.floor(day / (isGregorian ? 365.2425 : 365.25));
  while (dayOf(isGregorian, year, 0, 1) > day) year--;
  let month = Math.floor((day - dayOf(isGregorian, year, 0, 1)) / 31);
  if (dayOf(isGregorian, year, month + 1, 1) <= day) month++;
  return { year, month, dayOfMonth: day - dayOf(isGregorian, year, month, 0) };
}

/** From 1 for Sunday. */
export function weekdayOf(day: number): int {
  return modulo(day + 4, 7) + 1;
}

export function weekdayOnOrAfter(day: number, weekday: int): number {
  return day + modulo(weekday - weekdayOf(day), 7);
}

/** The local day and the milliseconds into it. */
export function splitMillis(millis: long, offset: int): [day: number, millisOfDay: int] {
  const rest = Number(millis % 86_400_000n) + offset;
  return [Number(millis / 86_400_000n) + Math.floor(rest / MILLIS_PER_DAY), modulo(rest, MILLIS_PER_DAY)];
}

export function joinMillis(day: number, millisOfDay: number): long {
  return BigInt.asIntN(64, BigInt(day) * 86_400_000n + BigInt(millisOfDay));
}

/** Pads with zeros after any sign. */
export function padded(value: number | long, width: int): string {
  return value < 0 ? `-${`${-value}`.padStart(width - 1, "0")}` : `${value}`.padStart(width, "0");
}

/** Such as `+05:30`; seconds are dropped. */
export function offsetText(offsetMillis: int, separator: string): string {
  const minutes = Math.trunc(Math.abs(offsetMillis) / 60_000);
  const sign = offsetMillis <= -60_000 ? "-" : "+";
  return sign + padded(Math.trunc(minutes / 60), 2) + separator + padded(minutes % 60, 2);
}

export function yearOfEra(year: number): number {
  return year > 0 ? year : 1 - year;
}
