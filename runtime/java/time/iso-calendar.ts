// The proleptic Gregorian calendar on plain numbers. Every day count of the year range is exact in a double.
import type { int } from "../../core/primitives.ts";

export const SECONDS_PER_DAY = 86_400;
export const NANOS_PER_SECOND = 1e9;
export const NANOS_PER_DAY = 86_400e9;
/** The calendar, weekdays included, repeats every 400 years. */
export const DAYS_PER_CYCLE = 146_097;
const DAYS_FROM_MARCH_OF_YEAR_ZERO = 719_468;

export function floorModulo(value: number, divisor: number): number {
  return value - Math.floor(value / divisor) * divisor;
}

export function isLeapYear(year: number): boolean {
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
}

export function monthLength(month: int, isLeap: boolean): int {
  if (month === 2) return isLeap ? 29 : 28;
  return 30 + ((month + (month >> 3)) & 1);
}

/** From March on, the months' lengths repeat every five months, which have 153 days. */
function daysFromMarch(month: int): int {
  return ((153 * ((month + 9) % 12) + 2) / 5) | 0;
}

export function daysBeforeMonth(month: int, isLeap: boolean): int {
  return month <= 2 ? (month - 1) * 31 : daysFromMarch(month) + (isLeap ? 60 : 59);
}

function daysToMarch(year: number): number {
  return year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
}

export function epochDayOf(year: number, month: int, day: int): number {
  return daysToMarch(month <= 2 ? year - 1 : year) + daysFromMarch(month) + day - 1 - DAYS_FROM_MARCH_OF_YEAR_ZERO;
}

export function dateOfEpochDay(epochDay: number): [year: int, month: int, day: int] {
  const days = epochDay + DAYS_FROM_MARCH_OF_YEAR_ZERO;
  let year = Math.floor((days + 2) / 365.2425);
  if (daysToMarch(year) > days) year--;
  const sinceMarch = (days - daysToMarch(year)) | 0;
  const month = ((((5 * sinceMarch + 2) / 153 + 2) | 0) % 12) + 1;
  return [(month <= 2 ? year + 1 : year) | 0, month, sinceMarch - daysFromMarch(month) + 1];
}

/** Monday is 1. */
export function weekdayOf(epochDay: number): int {
  return (floorModulo(epochDay + 3, 7) + 1) | 0;
}
