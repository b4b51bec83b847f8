import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { JavaObject } from "../lang/Object.ts";
import { DateFormat } from "../text/DateFormat.ts";
import { Instant } from "../time/Instant.ts";
import {
  dateOf,
  DEFAULT_CUTOVER_DAY,
  hybridDayOf,
  joinMillis,
  padded,
  splitMillis,
  weekdayOf,
  yearOfEra,
} from "./calendar-days.ts";
import { dateNames, SHORT_NAMES } from "./date-names.ts";
import { readDateText } from "./date-text.ts";
import type { DateParts } from "./format-dates.ts";
import { Locale } from "./Locale.ts";
import { defaultTimeZone, TimeZone } from "./TimeZone.ts";

/** The year (1 BC is 0), month, day of the month, hour, minute, second and millisecond. */
type LocalFields = number[];

export class JavaDate extends JavaObject implements Comparable<JavaDate> {
  private $time: long = 0n;
  /** What the setters were given, kept until the time is next read, so that they may pass through a date that does not exist. */
  private $pending: LocalFields | null = null;

  constructor(date?: long | string);
  constructor(year: int, month: int, date: int, hours?: int, minutes?: int, seconds?: int);
  constructor(
    first?: long | string | int,
    month: int = 0,
    date: int = 1,
    hours: int = 0,
    minutes: int = 0,
    seconds: int = 0,
  ) {
    super();
    if (typeof first === "bigint") this.$time = first;
    else if (first === undefined) this.$time = BigInt(Date.now());
    else if (typeof first === "number")
      this.$time = localMillis([first + 1900, month, date, hours, minutes, seconds, 0]);
    else this.$time = JavaDate.parse(first);
  }

  static UTC(year: int, month: int, date: int, hours: int, minutes: int, seconds: int): long {
    return wallMillis([year + 1900, month, date, hours, minutes, seconds, 0]);
  }

  static parse(text: string): long {
    const { fields, offsetMinutes } = readDateText(text);
    return offsetMinutes === undefined ? localMillis(fields) : wallMillis(fields) - BigInt(offsetMinutes * 60_000);
  }

  static from(instant: Instant): JavaDate {
    return new JavaDate(millisOfInstant(instant));
  }

  toInstant(): Instant {
    return Instant.ofEpochMilli(this.getTime());
  }

  getTime(): long {
    return this.$millis();
  }

  setTime(time: long): void {
    this.$time = time;
    this.$pending = null;
  }

  getYear(): int {
    return yearOfEra(this.$fields()[0]) - 1900;
  }

  setYear(year: int): void {
    this.$set(0, year + 1900);
  }

  getMonth(): int {
    return this.$fields()[1];
  }

  setMonth(month: int): void {
    this.$set(1, month);
  }

  getDate(): int {
    return this.$fields()[2];
  }

  setDate(date: int): void {
    this.$set(2, date);
  }

  getDay(): int {
    return weekdayOf(splitMillis(this.$millis(), this.$offset())[0]) - 1;
  }

  getHours(): int {
    return this.$fields()[3];
  }

  setHours(hours: int): void {
    this.$set(3, hours);
  }

  getMinutes(): int {
    return this.$fields()[4];
  }

  setMinutes(minutes: int): void {
    this.$set(4, minutes);
  }

  getSeconds(): int {
    return this.$fields()[5];
  }

  setSeconds(seconds: int): void {
    this.$set(5, seconds);
  }

  getTimezoneOffset(): int {
    return (-this.$offset() / 60_000) | 0;
  }

  before(when: JavaDate): boolean {
    return this.getTime() < when.getTime();
  }

  after(when: JavaDate): boolean {
    return this.getTime() > when.getTime();
  }

  compareTo(other: JavaDate): int {
    return Long.compare(this.getTime(), other.getTime());
  }

  clone(): unknown {
    return cloneObject(this);
  }

  override equals(other: unknown): boolean {
    return other instanceof JavaDate && this.getTime() === other.getTime();
  }

  override hashCode(): int {
    return Long.valueOf(this.getTime()).hashCode();
  }

  override toString(): string {
    const fields = this.$fields();
    const zone = defaultTimeZone();
    const zoneName = zone.getDisplayName_boolean_int_Locale(
      zone.$offsetsAt(this.$millis())[1] !== 0,
      TimeZone.SHORT,
      Locale.US,
    );
    const weekday = dateNames(Locale.US, "weekday", SHORT_NAMES)[this.getDay()];
    return `${weekday} ${monthText(fields)} ${padded(fields[2], 2)} ${timeText(fields)} ${zoneName} ${yearOfEra(fields[0])}`;
  }

  toGMTString(): string {
    const fields = localFields(this.getTime(), 0);
    return `${fields[2]} ${monthText(fields)} ${yearOfEra(fields[0])} ${timeText(fields)} GMT`;
  }

  override toLocaleString(): string {
    return DateFormat.getDateTimeInstance().format_Date(this);
  }

  /** What Formatter's `%t` reads. */
  $dateParts(): DateParts {
    return defaultTimeZone().$datePartsAt(this.getTime());
  }

  private $millis(): long {
    if (this.$pending !== null) this.$time = localMillis(this.$pending);
    this.$pending = null;
    return this.$time;
  }

  private $offset(): int {
    return defaultTimeZone().getOffset(this.$millis());
  }

  private $fields(): LocalFields {
    return localFields(this.$millis(), this.$offset());
  }

  private $set(index: int, value: number): void {
    this.$pending = (this.$pending ?? this.$fields()).map((old, i) => (i === index ? value : old));
  }
}
defineClass(JavaDate, "java.util.Date", { implements: [Serializable, Cloneable, Comparable] });

export function millisOfInstant(instant: Instant): long {
  try {
    return instant.toEpochMilli();
  } catch (thrown) {
    throw thrown instanceof ArithmeticException ? new IllegalArgumentException(thrown) : thrown;
  }
}

function localFields(millis: long, offset: int): LocalFields {
  const [day, time] = splitMillis(millis, offset);
  const { year, month, dayOfMonth } = dateOf(day, DEFAULT_CUTOVER_DAY);
  const seconds = Math.floor(time / 1000);
  return [
    year,
    month,
    dayOfMonth,
    Math.floor(seconds / 3600),
    Math.floor(seconds / 60) % 60,
    seconds % 60,
    time % 1000,
  ];
}

function wallMillis([year, month, date, hours, minutes, seconds, millis]: LocalFields): long {
  return joinMillis(
    hybridDayOf(DEFAULT_CUTOVER_DAY, year, month, date),
    ((hours * 60 + minutes) * 60 + seconds) * 1000 + millis,
  );
}

function localMillis(fields: LocalFields): long {
  const wall = wallMillis(fields);
  const [rawOffset, saving] = defaultTimeZone().$offsetsAtWall(wall);
  return wall - BigInt(rawOffset + saving);
}

function monthText(fields: LocalFields): string {
  return dateNames(Locale.US, "month", SHORT_NAMES)[fields[1]];
}

function timeText(fields: LocalFields): string {
  return fields
    .slice(3, 6)
    .map((value) => padded(value, 2))
    .join(":");
}
