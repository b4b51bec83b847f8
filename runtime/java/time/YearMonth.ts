import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import type { Clock } from "./Clock.ts";
import type { DateTimeException } from "./DateTimeException.ts";
import { obtain, required } from "./failures.ts";
import type { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { standardFormatter } from "./format/standard-formatters.ts";
import { isLeapYear, monthLength } from "./iso-calendar.ts";
import { inIsoCalendar, requireIso } from "./iso-only.ts";
import { padded, yearText } from "./iso-text.ts";
import { LocalDate } from "./LocalDate.ts";
import { Month, monthNumber } from "./Month.ts";
import { TemporalValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import type { ValueRange } from "./temporal/ValueRange.ts";
import { plusYearUnits, withYearField, yearField, yearFieldRange, yearUnitsIn } from "./year-fields.ts";
import type { ZoneId } from "./ZoneId.ts";

export class YearMonth extends TemporalValue implements TemporalAdjuster, Comparable<YearMonth> {
  private readonly year: int;
  private readonly month: int;

  private constructor(year: int, month: int) {
    super();
    this.year = year;
    this.month = month;
  }

  static now(source?: ZoneId | Clock): YearMonth {
    return YearMonth.from(LocalDate.now(source));
  }

  static of(year: int, month: Month | int): YearMonth {
    const number = monthNumber(month);
    return new YearMonth(ChronoField.YEAR.$check(year), ChronoField.MONTH_OF_YEAR.$check(number));
  }

  static from(temporal: TemporalAccessor): YearMonth {
    return obtain("YearMonth", temporal, () => {
      const iso = inIsoCalendar(temporal);
      return YearMonth.of(iso.get(ChronoField.YEAR), iso.get(ChronoField.MONTH_OF_YEAR));
    });
  }

  static parse(text: CharSequence | string, formatter: DateTimeFormatter = standardFormatter("YEAR_MONTH")): YearMonth {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, YearMonth.from);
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

  isLeapYear(): boolean {
    return isLeapYear(this.year);
  }

  isValidDay(dayOfMonth: int): boolean {
    return dayOfMonth >= 1 && dayOfMonth <= this.lengthOfMonth();
  }

  lengthOfMonth(): int {
    return monthLength(this.month, this.isLeapYear());
  }

  lengthOfYear(): int {
    return this.isLeapYear() ? 366 : 365;
  }

  withYear(year: int): YearMonth {
    return YearMonth.of(year, this.month);
  }

  withMonth(month: int): YearMonth {
    return YearMonth.of(this.year, month);
  }

  plusYears(years: long): YearMonth {
    return this.$plus(years, ChronoUnit.YEARS);
  }

  plusMonths(months: long): YearMonth {
    return this.$plus(months, ChronoUnit.MONTHS);
  }

  minusYears(years: long): YearMonth {
    return this.minus_long_TemporalUnit(years, ChronoUnit.YEARS);
  }

  minusMonths(months: long): YearMonth {
    return this.minus_long_TemporalUnit(months, ChronoUnit.MONTHS);
  }

  adjustInto(temporal: Temporal): Temporal {
    const field = ChronoField.PROLEPTIC_MONTH;
    return requireIso(temporal).with_TemporalField_long(field, this.getLong(field));
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  atDay(dayOfMonth: int): LocalDate {
    return LocalDate.of(this.year, this.month, dayOfMonth);
  }

  atEndOfMonth(): LocalDate {
    return this.atDay(this.lengthOfMonth());
  }

  compareTo(other: YearMonth): int {
    return this.year - other.year || this.month - other.month;
  }

  isAfter(other: YearMonth): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: YearMonth): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof YearMonth && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.year ^ (this.month << 27);
  }

  override toString(): string {
    return `${yearText(this.year)}-${padded(this.month)}`;
  }

  $has(field: ChronoField): boolean {
    return this.$hasUnit(field.$base);
  }

  $hasUnit(unit: ChronoUnit): boolean {
    return unit.$months !== 0;
  }

  $answers(): Answers {
    return { Chronology: IsoChronology.INSTANCE, Precision: ChronoUnit.MONTHS };
  }

  override $range(field: ChronoField): ValueRange {
    return yearFieldRange(field, this.year);
  }

  $get(field: ChronoField): number {
    return yearField(field, this.year, this.month);
  }

  override $tooLarge(field: ChronoField): DateTimeException {
    return field.range().$invalid(this.$get(field), field);
  }

  $with(field: ChronoField, newValue: long): YearMonth {
    const value = Number(field.checkValidValue(newValue));
    return new YearMonth(...withYearField(this.$supported(field), value, this.year, this.month));
  }

  $plus(amount: long, unit: ChronoUnit): YearMonth {
    return new YearMonth(...plusYearUnits(amount, unit, this.year, this.month));
  }

  $until(end: YearMonth, unit: ChronoUnit): long {
    return yearUnitsIn((end.year - this.year) * 12 + end.month - this.month, unit, this.year, end.year);
  }

  $convert(end: Temporal): YearMonth {
    return YearMonth.from(end);
  }
}
defineClass(YearMonth, "java.time.YearMonth", { implements: [Temporal, TemporalAdjuster, Comparable, Serializable] });
