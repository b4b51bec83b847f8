import type { int } from "../../core/primitives.ts";

export const ERA = 0;
export const YEAR = 1;
export const MONTH = 2;
export const WEEK_OF_YEAR = 3;
export const WEEK_OF_MONTH = 4;
export const DAY_OF_MONTH = 5;
export const DAY_OF_YEAR = 6;
export const DAY_OF_WEEK = 7;
export const DAY_OF_WEEK_IN_MONTH = 8;
export const AM_PM = 9;
export const HOUR = 10;
export const HOUR_OF_DAY = 11;
export const MINUTE = 12;
export const SECOND = 13;
export const MILLISECOND = 14;
export const ZONE_OFFSET = 15;
export const DST_OFFSET = 16;
export const FIELD_COUNT = 17;

export const FIELD_NAMES = [
  "ERA",
  "YEAR",
  "MONTH",
  "WEEK_OF_YEAR",
  "WEEK_OF_MONTH",
  "DAY_OF_MONTH",
  "DAY_OF_YEAR",
  "DAY_OF_WEEK",
  "DAY_OF_WEEK_IN_MONTH",
  "AM_PM",
  "HOUR",
  "HOUR_OF_DAY",
  "MINUTE",
  "SECOND",
  "MILLISECOND",
  "ZONE_OFFSET",
  "DST_OFFSET",
];

/** When each field was set: 0 for never, `COMPUTED` for by the calendar itself, and higher for later. */
export type Stamps = readonly int[];
export const COMPUTED = 1;

/** The field that decides the day: that of the combination set last, as Calendar's Javadoc lists them. */
export function decidingDayField(stamps: Stamps): int {
  const weekday = stamps[DAY_OF_WEEK];
  const withWeekday = (field: int): int => (stamps[field] && weekday ? Math.max(stamps[field], weekday) : 0);
  let [inMonth, ordinal, inYear] = [WEEK_OF_MONTH, DAY_OF_WEEK_IN_MONTH, WEEK_OF_YEAR].map(withWeekday);
  let latest = Math.max(stamps[DAY_OF_MONTH], stamps[DAY_OF_YEAR], inMonth, ordinal, inYear);
  if (latest === 0) {
    inMonth = stamps[WEEK_OF_MONTH];
    ordinal = Math.max(stamps[DAY_OF_WEEK_IN_MONTH], weekday);
    inYear = stamps[WEEK_OF_YEAR];
    latest = Math.max(inMonth, ordinal, inYear);
  }
  if (latest === stamps[DAY_OF_MONTH]) return DAY_OF_MONTH;
  const beatsWeekOfYear = (stamp: int, field: int): boolean =>
    stamp === latest && stamps[field] >= stamps[WEEK_OF_YEAR];
  if (beatsWeekOfYear(inMonth, WEEK_OF_MONTH) || beatsWeekOfYear(ordinal, DAY_OF_WEEK_IN_MONTH)) {
    const isByWeek = inMonth === latest && (ordinal < latest || stamps[WEEK_OF_MONTH] >= stamps[DAY_OF_WEEK_IN_MONTH]);
    return isByWeek ? WEEK_OF_MONTH : DAY_OF_WEEK_IN_MONTH;
  }
  return latest === stamps[DAY_OF_YEAR] ? DAY_OF_YEAR : WEEK_OF_YEAR;
}

/** Whether `HOUR_OF_DAY` decides the hour, rather than `AM_PM` and `HOUR`. */
export function usesHourOfDay(stamps: Stamps): boolean {
  const twelveHour = stamps[HOUR] && stamps[AM_PM] ? Math.max(stamps[HOUR], stamps[AM_PM]) : 0;
  return stamps[HOUR_OF_DAY] > 0 && stamps[HOUR_OF_DAY] >= twelveHour;
}
