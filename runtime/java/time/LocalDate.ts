import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { exactLong } from "../lang/exact-math.ts";
import type { Stream } from "../util/stream/Stream.ts";
import { ChronoLocalDate } from "./chrono/ChronoLocalDate.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import { IsoEra } from "./chrono/IsoEra.ts";
import type { Clock } from "./Clock.ts";
import { datesBetween } from "./date-stream.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { DayOfWeek } from "./DayOfWeek.ts";
import { required, unobtainable } from "./failures.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import type { Instant } from "./Instant.ts";
import { dateOfEpochDay, daysBeforeMonth, epochDayOf, isLeapYear, monthLength, weekdayOf } from "./iso-calendar.ts";
import { dateText } from "./iso-text.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import { LocalTime } from "./LocalTime.ts";
import { compareNumbers } from "./longs.ts";
import { Month, monthNumber } from "./Month.ts";
import type { OffsetDateTime } from "./OffsetDateTime.ts";
import { OffsetTime } from "./OffsetTime.ts";
import { Period } from "./Period.ts";
import { TemporalValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import { plusYearUnits, withYearField, yearField, yearFieldRange, yearUnitsIn } from "./year-fields.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import type { ZoneId } from "./ZoneId.ts";
import type { ZoneOffset } from "./ZoneOffset.ts";

export class LocalDate extends TemporalValue implements ChronoLocalDate {
  static readonly MIN: LocalDate = new LocalDate(-999_999_999, 1, 1);
  static readonly MAX: LocalDate = new LocalDate(999_999_999, 12, 31);
  static readonly EPOCH: LocalDate = new LocalDate(1970, 1, 1);

  private readonly year: int;
  private readonly month: int;
  private readonly day: int;

  private constructor(year: int, month: int, day: int) {
    super();
    this.year = year;
    this.month = month;
    this.day = day;
  }

  static now(source?: ZoneId | Clock): LocalDate {
    return ZonedDateTime.now(source).toLocalDate();
  }

  static of(year: int, month: Month | int, dayOfMonth: int): LocalDate {
    ChronoField.YEAR.$check(year);
    const number = ChronoField.MONTH_OF_YEAR.$check(monthNumber(month));
    if (ChronoField.DAY_OF_MONTH.$check(dayOfMonth) > monthLength(number, isLeapYear(year))) {
      throw new DateTimeException(
        dayOfMonth === 29
          ? `Invalid date 'February 29' as '${year}' is not a leap year`
          : `Invalid date '${Month.of(number).name()} ${dayOfMonth}'`,
      );
    }
    return new LocalDate(year, number, dayOfMonth);
  }

  static ofYearDay(year: int, dayOfYear: int): LocalDate {
    ChronoField.YEAR.$check(year);
    if (ChronoField.DAY_OF_YEAR.$check(dayOfYear) === 366 && !isLeapYear(year)) {
      throw new DateTimeException(`Invalid date 'DayOfYear 366' as '${year}' is not a leap year`);
    }
    return LocalDate.$ofEpochDay(epochDayOf(year, 1, dayOfYear));
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDate {
    return LocalDateTime.ofInstant(instant, zone).toLocalDate();
  }

  static ofEpochDay(epochDay: long): LocalDate {
    return LocalDate.$ofEpochDay(Number(ChronoField.EPOCH_DAY.checkValidValue(epochDay)));
  }

  static $ofEpochDay(epochDay: number): LocalDate {
    const [year, month, day] = dateOfEpochDay(ChronoField.EPOCH_DAY.$check(epochDay));
    return new LocalDate(year, month, day);
  }

  static from(temporal: TemporalAccessor): LocalDate {
    if (temporal instanceof LocalDate) return temporal;
    const date: LocalDate | null = required(temporal, "temporal").query(TemporalQueries.localDate());
    if (date === null) throw unobtainable("LocalDate", temporal);
    return date;
  }

  static parse(
    text: CharSequence | string,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE,
  ): LocalDate {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, LocalDate.from);
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  getEra(): IsoEra {
    return this.year < 1 ? IsoEra.BCE : IsoEra.CE;
  }

  getYear(): int {
    return this.year;
  }

  getMonthValue(): int {
    return this.month;
  }

  getMonth(): Month {
    return Month.of(this.month);
  }

  getDayOfMonth(): int {
    return this.day;
  }

  getDayOfYear(): int {
    return daysBeforeMonth(this.month, this.isLeapYear()) + this.day;
  }

  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(weekdayOf(this.$epochDay()));
  }

  isLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  lengthOfMonth(): int {
    return monthLength(this.month, this.isLeapYear());
  }

  lengthOfYear(): int {
    return this.isLeapYear() ? 366 : 365;
  }

  withYear(year: int): LocalDate {
    return this.inMonth([ChronoField.YEAR.$check(year), this.month]);
  }

  withMonth(month: int): LocalDate {
    return this.inMonth([this.year, ChronoField.MONTH_OF_YEAR.$check(month)]);
  }

  withDayOfMonth(dayOfMonth: int): LocalDate {
    return dayOfMonth === this.day ? this : LocalDate.of(this.year, this.month, dayOfMonth);
  }

  withDayOfYear(dayOfYear: int): LocalDate {
    return dayOfYear === this.getDayOfYear() ? this : LocalDate.ofYearDay(this.year, dayOfYear);
  }

  plusYears(years: long): LocalDate {
    return this.$plus(years, ChronoUnit.YEARS);
  }

  plusMonths(months: long): LocalDate {
    return this.$plus(months, ChronoUnit.MONTHS);
  }

  plusWeeks(weeks: long): LocalDate {
    return this.plusDays(exactLong(weeks * 7n));
  }

  plusDays(days: long): LocalDate {
    const count = Number(days);
    return Math.abs(count) < 1e15 ? this.$plusDays(count) : LocalDate.ofEpochDay(exactLong(this.toEpochDay() + days));
  }

  minusYears(years: long): LocalDate {
    return this.minus_long_TemporalUnit(years, ChronoUnit.YEARS);
  }

  minusMonths(months: long): LocalDate {
    return this.minus_long_TemporalUnit(months, ChronoUnit.MONTHS);
  }

  minusWeeks(weeks: long): LocalDate {
    return this.minus_long_TemporalUnit(weeks, ChronoUnit.WEEKS);
  }

  minusDays(days: long): LocalDate {
    return this.minus_long_TemporalUnit(days, ChronoUnit.DAYS);
  }

  until_ChronoLocalDate(endDateExclusive: ChronoLocalDate): Period {
    const end = LocalDate.from(endDateExclusive);
    const months = this.monthsUntil(end);
    if (end.isAfter(this) && end.day < this.day) {
      return Period.$ofMonthsAndDays(months, (end.$epochDay() - this.plusMonths(BigInt(months)).$epochDay()) | 0);
    }
    const borrowed = end.isBefore(this) && end.day > this.day ? end.lengthOfMonth() : 0;
    return Period.$ofMonthsAndDays(months, end.day - this.day - borrowed);
  }

  datesUntil(endExclusive: LocalDate, step: Period = Period.ofDays(1)): Stream<LocalDate> {
    return datesBetween(this, endExclusive, step);
  }

  atTime(time: LocalTime): LocalDateTime;
  atTime(time: OffsetTime): OffsetDateTime;
  atTime(hour: int, minute: int, second?: int, nanoOfSecond?: int): LocalDateTime;
  atTime(
    first: LocalTime | OffsetTime | int,
    minute: int = 0,
    second?: int,
    nano?: int,
  ): LocalDateTime | OffsetDateTime {
    if (first instanceof OffsetTime) return first.atDate(this);
    return LocalDateTime.of(this, typeof first === "number" ? LocalTime.of(first, minute, second, nano) : first);
  }

  atStartOfDay(): LocalDateTime;
  atStartOfDay(zone: ZoneId): ZonedDateTime;
  atStartOfDay(zone?: ZoneId): LocalDateTime | ZonedDateTime {
    const midnight = LocalDateTime.of(this, LocalTime.MIDNIGHT);
    if (zone === undefined) return midnight;
    const transition = required(zone, "zone").getRules().getTransition(midnight);
    return ZonedDateTime.of(transition?.isGap() ? transition.getDateTimeAfter() : midnight, zone);
  }

  toEpochDay(): long {
    return BigInt(this.$epochDay());
  }

  toEpochSecond(time: LocalTime, offset: ZoneOffset): long {
    return LocalDateTime.of(this, time).toEpochSecond(offset);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with_TemporalField_long(ChronoField.EPOCH_DAY, this.toEpochDay());
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  compareTo(other: ChronoLocalDate): int {
    if (!(other instanceof LocalDate)) return ChronoLocalDate.prototype.compareTo.call(this, other);
    return this.year - other.year || this.month - other.month || this.day - other.day;
  }

  isAfter(other: ChronoLocalDate): boolean {
    return this.orderOnTimeLine(other) > 0;
  }

  isBefore(other: ChronoLocalDate): boolean {
    return this.orderOnTimeLine(other) < 0;
  }

  isEqual(other: ChronoLocalDate): boolean {
    return this.orderOnTimeLine(other) === 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof LocalDate && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return (this.year & ~0x7ff) ^ ((this.year << 11) + (this.month << 6) + this.day);
  }

  override toString(): string {
    return dateText(this.year, this.month, this.day);
  }

  $epochDay(): number {
    return epochDayOf(this.year, this.month, this.day);
  }

  $plusDays(days: number): LocalDate {
    if (days === 0) return this;
    const day = this.day + days;
    if (day >= 1 && day <= 28) return new LocalDate(this.year, this.month, day | 0);
    if (day > 28 && day <= 59) {
      const beyond = day - this.lengthOfMonth();
      if (beyond <= 0) return new LocalDate(this.year, this.month, day | 0);
      return this.month < 12
        ? new LocalDate(this.year, this.month + 1, beyond | 0)
        : LocalDate.of(this.year + 1, 1, beyond | 0);
    }
    return LocalDate.$ofEpochDay(this.$epochDay() + days);
  }

  $has(field: ChronoField): boolean {
    return field.isDateBased();
  }

  $hasUnit(unit: ChronoUnit): boolean {
    return unit.isDateBased();
  }

  $answers(): Answers {
    return { LocalDate: this, Chronology: IsoChronology.INSTANCE, Precision: ChronoUnit.DAYS };
  }

  override $range(field: ChronoField): ValueRange {
    if (field === ChronoField.DAY_OF_MONTH) return ValueRange.$of(1, this.lengthOfMonth());
    if (field === ChronoField.DAY_OF_YEAR) return ValueRange.$of(1, this.lengthOfYear());
    if (field === ChronoField.ALIGNED_WEEK_OF_MONTH) return ValueRange.$of(1, Math.ceil(this.lengthOfMonth() / 7));
    return yearFieldRange(field, this.year);
  }

  $get(field: ChronoField): number {
    switch (field) {
      case ChronoField.DAY_OF_MONTH:
        return this.day;
      case ChronoField.DAY_OF_WEEK:
        return weekdayOf(this.$epochDay());
      case ChronoField.DAY_OF_YEAR:
        return this.getDayOfYear();
      case ChronoField.EPOCH_DAY:
        return this.$epochDay();
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_MONTH:
        return ((this.day - 1) % 7) + 1;
      case ChronoField.ALIGNED_DAY_OF_WEEK_IN_YEAR:
        return ((this.getDayOfYear() - 1) % 7) + 1;
      case ChronoField.ALIGNED_WEEK_OF_MONTH:
        return Math.ceil(this.day / 7);
      case ChronoField.ALIGNED_WEEK_OF_YEAR:
        return Math.ceil(this.getDayOfYear() / 7);
      default:
        return yearField(field, this.year, this.month);
    }
  }

  $with(field: ChronoField, newValue: long): LocalDate {
    const value = Number(field.checkValidValue(newValue));
    if (this.$supported(field) === ChronoField.DAY_OF_MONTH) return this.withDayOfMonth(value);
    if (field === ChronoField.DAY_OF_YEAR) return this.withDayOfYear(value);
    if (field.$base.$months !== 0) return this.inMonth(withYearField(field, value, this.year, this.month));
    return this.$plusDays((value - this.$get(field)) * (field.$base === ChronoUnit.WEEKS ? 7 : 1));
  }

  $plus(amount: long, unit: ChronoUnit): LocalDate {
    if (unit === ChronoUnit.DAYS) return this.plusDays(amount);
    if (unit === ChronoUnit.WEEKS) return this.plusWeeks(amount);
    return this.inMonth(plusYearUnits(amount, unit, this.year, this.month));
  }

  $until(end: LocalDate, unit: ChronoUnit): long {
    if (unit.$months !== 0) return yearUnitsIn(this.monthsUntil(end), unit, this.year, end.year);
    return BigInt(Math.trunc((end.$epochDay() - this.$epochDay()) / (unit === ChronoUnit.WEEKS ? 7 : 1)));
  }

  $convert(end: Temporal): LocalDate {
    return LocalDate.from(end);
  }

  $admits(unit: TemporalUnit): boolean {
    return unit.isDateBased();
  }

  /** The same day in another month, or that month's last. */
  private inMonth([year, month]: [int, int]): LocalDate {
    if (year === this.year && month === this.month) return this;
    return new LocalDate(year, month, Math.min(this.day, monthLength(month, isLeapYear(year))));
  }

  private monthsUntil(end: LocalDate): number {
    const months = (end.year - this.year) * 12 + end.month - this.month;
    return months * (end.day - this.day) < 0 ? months - Math.sign(months) : months;
  }

  private orderOnTimeLine(other: ChronoLocalDate): int {
    return other instanceof LocalDate ? this.compareTo(other) : compareNumbers(this.toEpochDay(), other.toEpochDay());
  }
}
defineClass(LocalDate, "java.time.LocalDate", {
  implements: [Temporal, TemporalAdjuster, later(() => ChronoLocalDate), Serializable],
});
