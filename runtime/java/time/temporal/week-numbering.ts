import type { int } from "../../../core/primitives.ts";
import { epochDayOf, floorModulo, weekdayOf } from "../iso-calendar.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "./ChronoField.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";

/** Numbers the weeks that start on `firstDay`, where the first week of a period has at least `minimalDays` in it. */
export class WeekNumbering {
  readonly firstDay: int;
  readonly minimalDays: int;

  constructor(firstDay: int, minimalDays: int) {
    this.firstDay = firstDay;
    this.minimalDays = minimalDays;
  }

  /** From 1 on the first day of the week. */
  dayInWeek(isoWeekday: int): int {
    return ((isoWeekday - this.firstDay + 7) % 7) + 1;
  }

  /** The week of a month or year in which its `day` falls, given that `knownDay` of it is that weekday. */
  weekOf(day: int, knownDay: int, isoWeekday: int): int {
    const daysBeforeStart = floorModulo(this.dayInWeek(isoWeekday) - knownDay, 7);
    return Math.floor((day - 1 + daysBeforeStart) / 7) + (7 - daysBeforeStart >= this.minimalDays ? 1 : 0);
  }

  /** The epoch day on which week 1 of a period begins. It is the week that holds the day `minimalDays`. */
  firstWeekStart(periodStart: number): number {
    const day = periodStart + this.minimalDays - 1;
    return day - this.dayInWeek(weekdayOf(day)) + 1;
  }

  yearStart(weekBasedYear: int): number {
    return this.firstWeekStart(epochDayOf(weekBasedYear, 1, 1));
  }

  weeksIn(weekBasedYear: int): int {
    return (this.yearStart(weekBasedYear + 1) - this.yearStart(weekBasedYear)) / 7;
  }

  yearAndWeek(temporal: TemporalAccessor): [weekBasedYear: int, week: int] {
    temporal.get(ChronoField.DAY_OF_WEEK);
    const calendarYear = temporal.get(ChronoField.YEAR);
    const day = epochDayOf(calendarYear, 1, temporal.get(ChronoField.DAY_OF_YEAR));
    const year =
      calendarYear + Number(day >= this.yearStart(calendarYear + 1)) - Number(day < this.yearStart(calendarYear));
    return [year, Math.floor((day - this.yearStart(year)) / 7) + 1];
  }

  /** A week beyond the year's last is cut to that. */
  date(weekBasedYear: int, week: int, dayInWeek: int): LocalDate {
    const weeks = Math.min(week, this.weeksIn(weekBasedYear)) - 1;
    return LocalDate.$ofEpochDay(this.yearStart(weekBasedYear) + weeks * 7 + dayInWeek - 1);
  }

  /** The same week and day in another week-based year. */
  inYear(temporal: TemporalAccessor, weekBasedYear: int): LocalDate {
    return this.date(
      weekBasedYear,
      this.yearAndWeek(temporal)[1],
      this.dayInWeek(temporal.get(ChronoField.DAY_OF_WEEK)),
    );
  }
}
