import type { int, long } from "../../core/primitives.ts";
import { nanosBeyondDays, unitsIn } from "./day-arithmetic.ts";
import type { DayOfWeek } from "./DayOfWeek.ts";
import type { Instant } from "./Instant.ts";
import { NANOS_PER_DAY } from "./iso-calendar.ts";
import type { LocalDate } from "./LocalDate.ts";
import type { LocalDateTime } from "./LocalDateTime.ts";
import type { LocalTime } from "./LocalTime.ts";
import type { Month } from "./Month.ts";
import { TemporalValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { TemporalField } from "./temporal/TemporalField.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import type { ValueRange } from "./temporal/ValueRange.ts";
import type { ZoneOffset } from "./ZoneOffset.ts";

/** What `LocalDateTime`, `OffsetDateTime` and `ZonedDateTime` share. */
export abstract class DateTimeValue extends TemporalValue {
  readonly $date: LocalDate;
  readonly $time: LocalTime;

  protected constructor(date: LocalDate, time: LocalTime) {
    super();
    this.$date = date;
    this.$time = time;
  }

  /** Another local date and time in the same offset or zone. */
  abstract $at(date: LocalDate, time: LocalTime): DateTimeValue;

  toLocalDate(): LocalDate {
    return this.$date;
  }

  toLocalTime(): LocalTime {
    return this.$time;
  }

  getYear(): int {
    return this.$date.getYear();
  }

  getMonthValue(): int {
    return this.$date.getMonthValue();
  }

  getMonth(): Month {
    return this.$date.getMonth();
  }

  getDayOfMonth(): int {
    return this.$date.getDayOfMonth();
  }

  getDayOfYear(): int {
    return this.$date.getDayOfYear();
  }

  getDayOfWeek(): DayOfWeek {
    return this.$date.getDayOfWeek();
  }

  getHour(): int {
    return this.$time.getHour();
  }

  getMinute(): int {
    return this.$time.getMinute();
  }

  getSecond(): int {
    return this.$time.getSecond();
  }

  getNano(): int {
    return this.$time.getNano();
  }

  withYear(year: int): this {
    return this.$withLocal(this.$date.withYear(year), this.$time);
  }

  withMonth(month: int): this {
    return this.$withLocal(this.$date.withMonth(month), this.$time);
  }

  withDayOfMonth(dayOfMonth: int): this {
    return this.$withLocal(this.$date.withDayOfMonth(dayOfMonth), this.$time);
  }

  withDayOfYear(dayOfYear: int): this {
    return this.$withLocal(this.$date.withDayOfYear(dayOfYear), this.$time);
  }

  withHour(hour: int): this {
    return this.$withLocal(this.$date, this.$time.withHour(hour));
  }

  withMinute(minute: int): this {
    return this.$withLocal(this.$date, this.$time.withMinute(minute));
  }

  withSecond(second: int): this {
    return this.$withLocal(this.$date, this.$time.withSecond(second));
  }

  withNano(nano: int): this {
    return this.$withLocal(this.$date, this.$time.withNano(nano));
  }

  truncatedTo(unit: TemporalUnit): this {
    return this.$withLocal(this.$date, this.$time.truncatedTo(unit));
  }

  plusYears(years: long): this {
    return this.$plus(years, ChronoUnit.YEARS);
  }

  plusMonths(months: long): this {
    return this.$plus(months, ChronoUnit.MONTHS);
  }

  plusWeeks(weeks: long): this {
    return this.$plus(weeks, ChronoUnit.WEEKS);
  }

  plusDays(days: long): this {
    return this.$plus(days, ChronoUnit.DAYS);
  }

  plusHours(hours: long): this {
    return this.$plus(hours, ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): this {
    return this.$plus(minutes, ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): this {
    return this.$plus(seconds, ChronoUnit.SECONDS);
  }

  plusNanos(nanos: long): this {
    return this.$plus(nanos, ChronoUnit.NANOS);
  }

  minusYears(years: long): this {
    return this.minus_long_TemporalUnit(years, ChronoUnit.YEARS);
  }

  minusMonths(months: long): this {
    return this.minus_long_TemporalUnit(months, ChronoUnit.MONTHS);
  }

  minusWeeks(weeks: long): this {
    return this.minus_long_TemporalUnit(weeks, ChronoUnit.WEEKS);
  }

  minusDays(days: long): this {
    return this.minus_long_TemporalUnit(days, ChronoUnit.DAYS);
  }

  minusHours(hours: long): this {
    return this.minus_long_TemporalUnit(hours, ChronoUnit.HOURS);
  }

  minusMinutes(minutes: long): this {
    return this.minus_long_TemporalUnit(minutes, ChronoUnit.MINUTES);
  }

  minusSeconds(seconds: long): this {
    return this.minus_long_TemporalUnit(seconds, ChronoUnit.SECONDS);
  }

  minusNanos(nanos: long): this {
    return this.minus_long_TemporalUnit(nanos, ChronoUnit.NANOS);
  }

  $withLocal(date: LocalDate, time: LocalTime): this {
    return date === this.$date && time === this.$time ? this : (this.$at(date, time) as this);
  }

  $hasUnit(unit: ChronoUnit): boolean {
    return unit !== ChronoUnit.FOREVER;
  }

  override $range(field: ChronoField): ValueRange {
    return this.$date.$range(field);
  }

  $get(field: ChronoField): number {
    return field.isTimeBased() ? this.$time.$get(field) : this.$date.$get(field);
  }

  $with(field: ChronoField, value: long): this {
    return field.isTimeBased()
      ? this.$withLocal(this.$date, this.$time.$with(field, value))
      : this.$withLocal(this.$date.$with(field, value), this.$time);
  }

  $plus(amount: bigint, unit: ChronoUnit): this {
    if (!unit.isTimeBased()) return this.$withLocal(this.$date.$plus(amount, unit), this.$time);
    // JDK 25 counts each 256 half days as one day.
    if (unit === ChronoUnit.HALF_DAYS)
      return this.plusDays(amount / 256n).$plus((amount % 256n) * 12n, ChronoUnit.HOURS);
    const carry = Math.floor((this.$time.$nanoOfDay() + nanosBeyondDays(amount, unit)) / NANOS_PER_DAY);
    const days = amount / unit.$perDay;
    // Where whole days alone leave the range, the JVM's message for these units names the day without the carry.
    if (unit === ChronoUnit.MILLIS || unit === ChronoUnit.MICROS) this.$date.plusDays(days);
    return this.$withLocal(this.$date.plusDays(days + BigInt(carry)), this.$time.$plus(amount, unit));
  }

  /** By the local date and time alone. */
  $until(end: DateTimeValue, unit: ChronoUnit): long {
    const days = end.$date.$epochDay() - this.$date.$epochDay();
    const nanos = end.$time.$nanoOfDay() - this.$time.$nanoOfDay();
    if (unit.isTimeBased()) return unitsIn(days, nanos, unit);
    return this.$date.$until(days * nanos < 0 ? end.$date.$plusDays(-Math.sign(days)) : end.$date, unit);
  }

  $compareLocal(other: DateTimeValue): int {
    return this.$date.compareTo(other.$date) || this.$time.compareTo(other.$time);
  }
}

/** One that also has an offset, and so stands for an instant. */
export abstract class OffsetDateTimeValue extends DateTimeValue {
  readonly $offset: ZoneOffset;
  private readonly local: LocalDateTime;

  protected constructor(local: LocalDateTime, offset: ZoneOffset) {
    super(local.$date, local.$time);
    this.local = local;
    this.$offset = offset;
  }

  getOffset(): ZoneOffset {
    return this.$offset;
  }

  toLocalDateTime(): LocalDateTime {
    return this.local;
  }

  toInstant(): Instant {
    return this.local.toInstant(this.$offset);
  }

  toEpochSecond(): long {
    return this.local.toEpochSecond(this.$offset);
  }

  override getLong(field: TemporalField): long {
    return field === ChronoField.INSTANT_SECONDS ? this.toEpochSecond() : super.getLong(field);
  }

  $has(): boolean {
    return true;
  }

  override $get(field: ChronoField): number {
    return field === ChronoField.OFFSET_SECONDS ? this.$offset.getTotalSeconds() : super.$get(field);
  }
}
