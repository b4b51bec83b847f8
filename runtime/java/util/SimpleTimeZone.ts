import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { hashCode } from "../lang/Object.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import {
  dateOf,
  dayOf,
  DEFAULT_CUTOVER_DAY,
  joinMillis,
  MILLIS_PER_DAY,
  MILLIS_PER_HOUR,
  splitMillis,
  weekdayOnOrAfter,
} from "./calendar-days.ts";
import type { JavaDate } from "./Date.ts";
import { type Offsets, standardMillis, TimeZone } from "./TimeZone.ts";

const CUTOVER_YEAR = 1582;
const MONTH_LENGTHS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
const [UNSET, EXACT_DAY, NTH_WEEKDAY, ON_OR_AFTER, ON_OR_BEFORE] = [0, 1, 2, 3, 4];

/** When daylight time starts or ends. `toString` shows the properties in this order. */
interface Rule {
  readonly mode: int;
  readonly month: int;
  readonly day: int;
  readonly dayOfWeek: int;
  readonly time: int;
  readonly timeMode: int;
}

export class SimpleTimeZone extends later(() => TimeZone) {
  static readonly WALL_TIME: int = 0;
  static readonly STANDARD_TIME: int = 1;
  static readonly UTC_TIME: int = 2;

  private $rawOffset: int;
  private $savings: int = MILLIS_PER_HOUR;
  private $startYear: int = 0;
  private $start: Rule = { mode: UNSET, month: 0, day: 0, dayOfWeek: 0, time: 0, timeMode: 0 };
  private $end: Rule = this.$start;

  constructor(rawOffset: int, id: string);
  constructor(
    rawOffset: int,
    id: string,
    startMonth: int,
    startDay: int,
    startDayOfWeek: int,
    startTime: int,
    endMonth: int,
    endDay: int,
    endDayOfWeek: int,
    endTime: int,
    dstSavings?: int,
  );
  constructor(
    rawOffset: int,
    id: string,
    startMonth: int,
    startDay: int,
    startDayOfWeek: int,
    startTime: int,
    startTimeMode: int,
    endMonth: int,
    endDay: int,
    endDayOfWeek: int,
    endTime: int,
    endTimeMode: int,
    dstSavings: int,
  );
  constructor(rawOffset: int, id: string, ...rules: (int | undefined)[]) {
    super();
    this.$rawOffset = rawOffset;
    this.setID(id);
    if (rules.length === 0) return;
    const size = rules.length > 9 ? 5 : 4;
    this.$start = decodeRule("start", rules.slice(0, size) as int[]);
    this.$end = decodeRule("end", rules.slice(size, 2 * size) as int[]);
    this.setDSTSavings(rules[2 * size] ?? MILLIS_PER_HOUR);
  }

  setStartYear(year: int): void {
    this.$startYear = year;
  }

  setStartRule(month: int, day: int, time: int): void {
    this.setStartRule_int_int_int_int(month, day, 0, time);
  }

  setStartRule_int_int_int_int(month: int, day: int, dayOfWeek: int, time: int): void {
    this.$start = decodeRule("start", [month, day, dayOfWeek, time]);
  }

  setStartRule_int_int_int_int_boolean(month: int, day: int, dayOfWeek: int, time: int, after: boolean): void {
    this.setStartRule_int_int_int_int(month, after ? day : -day, -dayOfWeek, time);
  }

  setEndRule(month: int, day: int, time: int): void {
    this.setEndRule_int_int_int_int(month, day, 0, time);
  }

  setEndRule_int_int_int_int(month: int, day: int, dayOfWeek: int, time: int): void {
    this.$end = decodeRule("end", [month, day, dayOfWeek, time]);
  }

  setEndRule_int_int_int_int_boolean(month: int, day: int, dayOfWeek: int, time: int, after: boolean): void {
    this.setEndRule_int_int_int_int(month, after ? day : -day, -dayOfWeek, time);
  }

  override getOffset(date: long): int {
    const [rawOffset, saving] = this.$offsetsAt(date);
    return rawOffset + saving;
  }

  getOffset_int_int_int_int_int_int(era: int, year: int, month: int, day: int, dayOfWeek: int, millis: int): int {
    if (era !== 0 && era !== 1) throw new IllegalArgumentException(`Illegal era ${era}`);
    return this.getOffset(standardMillis(era, year, month, day, dayOfWeek, millis) - BigInt(this.$rawOffset));
  }

  override $offsetsAt(millis: long): Offsets {
    const { year } = dateOf(splitMillis(millis, this.$rawOffset)[0], DEFAULT_CUTOVER_DAY);
    if (!this.useDaylightTime() || year < this.$startYear) return [this.$rawOffset, 0];
    const isDaylightBy = (isGregorian: boolean): boolean => {
      const start = this.$instantOf(this.$start, isGregorian, year, 0);
      const end = this.$instantOf(this.$end, isGregorian, year, this.$savings);
      return start <= end ? millis >= start && millis < end : millis >= start || millis < end;
    };
    const isDaylight = isDaylightBy(year > CUTOVER_YEAR);
    // There the JVM's answer depends on what the zone was asked before.
    if (year === CUTOVER_YEAR && isDaylight !== isDaylightBy(true))
      throw new UnsupportedOperationException(
        "javats cannot tell daylight time in 1582 where the two calendars disagree",
      );
    return [this.$rawOffset, isDaylight ? this.$savings : 0];
  }

  getRawOffset(): int {
    return this.$rawOffset;
  }

  setRawOffset(offsetMillis: int): void {
    this.$rawOffset = offsetMillis;
  }

  setDSTSavings(millis: int): void {
    if (millis <= 0) throw new IllegalArgumentException(`Illegal daylight saving value: ${millis}`);
    this.$savings = millis;
  }

  override getDSTSavings(): int {
    return this.useDaylightTime() ? this.$savings : 0;
  }

  useDaylightTime(): boolean {
    return this.$start.day !== 0 && this.$end.day !== 0;
  }

  override observesDaylightTime(): boolean {
    return this.useDaylightTime();
  }

  inDaylightTime(date: JavaDate): boolean {
    return this.getOffset(date.getTime()) !== this.$rawOffset;
  }

  override hasSameRules(other: TimeZone | null): boolean {
    if (!(other instanceof SimpleTimeZone) || !super.hasSameRules(other)) return false;
    return !this.useDaylightTime() || this.$rulesText() === other.$rulesText();
  }

  override equals(other: unknown): boolean {
    return other instanceof SimpleTimeZone && this.getID() === other.getID() && this.hasSameRules(other);
  }

  override hashCode(): int {
    return (31 * hashCode(this.getID()) + this.$rawOffset) | 0;
  }

  override toString(): string {
    return `${this.getClass().getName()}[id=${this.getID()},offset=${this.$rawOffset},${this.$rulesText()}]`;
  }

  private $rulesText(): string {
    const rules = Object.entries({ start: this.$start, end: this.$end }).flatMap(([edge, rule]) =>
      Object.entries(rule).map(([name, value]) => `${edge}${name[0].toUpperCase()}${name.slice(1)}=${value}`),
    );
    return `dstSavings=${this.$savings},useDaylight=${this.useDaylightTime()},startYear=${this.$startYear},${rules.join()}`;
  }

  private $instantOf(
    { mode, month, day, dayOfWeek, time, timeMode }: Rule,
    isGregorian: boolean,
    year: number,
    saving: int,
  ): long {
    const dayIn = (someMonth: int, dayOfMonth: int): number => dayOf(isGregorian, year, someMonth, dayOfMonth);
    let earliest = dayIn(month, mode === ON_OR_BEFORE ? day - 6 : day);
    if (mode === NTH_WEEKDAY) earliest = day > 0 ? dayIn(month, 7 * day - 6) : dayIn(month + 1, 7 * day + 1);
    const offset = [this.$rawOffset + saving, this.$rawOffset, 0][timeMode] ?? this.$rawOffset;
    return joinMillis(mode === EXACT_DAY ? earliest : weekdayOnOrAfter(earliest, dayOfWeek), time - offset);
  }
}
defineClass(SimpleTimeZone, "java.util.SimpleTimeZone");

/** The signs of `day` and `dayOfWeek` choose the mode, as the class's Javadoc describes. */
function decodeRule(edge: string, [month, day, dayOfWeek, time, timeMode = 0]: readonly int[]): Rule {
  if (day === 0) return { mode: UNSET, month, day, dayOfWeek, time, timeMode };
  const check = (what: string, value: int, min: int, max: int): int => {
    if (value < min || value > max) throw new IllegalArgumentException(`Illegal ${edge} ${what} ${value}`);
    return value;
  };
  check("month", month, 0, 11);
  check("time", time, 0, MILLIS_PER_DAY);
  const weekday = check("day of week", Math.abs(dayOfWeek), 0, 7);
  const mode = dayOfWeek === 0 ? EXACT_DAY : dayOfWeek > 0 ? NTH_WEEKDAY : day > 0 ? ON_OR_AFTER : ON_OR_BEFORE;
  const checkedDay =
    mode === NTH_WEEKDAY
      ? check("day of week in month", day, -5, 5)
      : check("day", mode === ON_OR_BEFORE ? -day : day, 1, MONTH_LENGTHS[month]);
  return { mode, month, day: checkedDay, dayOfWeek: weekday, time, timeMode };
}
