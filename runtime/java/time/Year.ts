import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import type { Clock } from "./Clock.ts";
import { obtain, required } from "./failures.ts";
import type { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { standardFormatter } from "./format/standard-formatters.ts";
import { isLeapYear } from "./iso-calendar.ts";
import { inIsoCalendar, requireIso } from "./iso-only.ts";
import { LocalDate } from "./LocalDate.ts";
import type { Month } from "./Month.ts";
import type { MonthDay } from "./MonthDay.ts";
import { TemporalValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import type { ValueRange } from "./temporal/ValueRange.ts";
import { plusYearUnits, withYearField, yearField, yearFieldRange, yearUnitsIn } from "./year-fields.ts";
import { YearMonth } from "./YearMonth.ts";
import type { ZoneId } from "./ZoneId.ts";

export class Year extends TemporalValue implements TemporalAdjuster, Comparable<Year> {
  static readonly MIN_VALUE: int = -999_999_999;
  static readonly MAX_VALUE: int = 999_999_999;

  private readonly year: int;

  private constructor(year: int) {
    super();
    this.year = year;
  }

  static now(source?: ZoneId | Clock): Year {
    return new Year(LocalDate.now(source).getYear());
  }

  static of(isoYear: int): Year {
    return new Year(ChronoField.YEAR.$check(isoYear));
  }

  static from(temporal: TemporalAccessor): Year {
    return obtain("Year", temporal, () => Year.of(inIsoCalendar(temporal).get(ChronoField.YEAR)));
  }

  static parse(text: CharSequence | string, formatter: DateTimeFormatter = standardFormatter("YEAR")): Year {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, Year.from);
  }

  static isLeap(year: long): boolean {
    return isLeapYear(Number(year % 400n));
  }

  getValue(): int {
    return this.year;
  }

  isLeap(): boolean {
    return isLeapYear(this.year);
  }

  isValidMonthDay(monthDay: MonthDay | null): boolean {
    return monthDay !== null && monthDay.isValidYear(this.year);
  }

  length(): int {
    return this.isLeap() ? 366 : 365;
  }

  plusYears(years: long): Year {
    return this.$plus(years, ChronoUnit.YEARS);
  }

  minusYears(years: long): Year {
    return this.minus_long_TemporalUnit(years, ChronoUnit.YEARS);
  }

  adjustInto(temporal: Temporal): Temporal {
    return requireIso(temporal).with_TemporalField_long(ChronoField.YEAR, BigInt(this.year));
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  atDay(dayOfYear: int): LocalDate {
    return LocalDate.ofYearDay(this.year, dayOfYear);
  }

  atMonth(month: Month | int): YearMonth {
    return YearMonth.of(this.year, month);
  }

  atMonthDay(monthDay: MonthDay): LocalDate {
    return monthDay.atYear(this.year);
  }

  compareTo(other: Year): int {
    return this.year - other.year;
  }

  isAfter(other: Year): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: Year): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof Year && this.year === other.year;
  }

  override hashCode(): int {
    return this.year;
  }

  override toString(): string {
    return String(this.year);
  }

  $has(field: ChronoField): boolean {
    return this.$hasUnit(field.$base);
  }

  $hasUnit(unit: ChronoUnit): boolean {
    return unit.$months >= 12;
  }

  $answers(): Answers {
    return { Chronology: IsoChronology.INSTANCE, Precision: ChronoUnit.YEARS };
  }

  override $range(field: ChronoField): ValueRange {
    return yearFieldRange(field, this.year);
  }

  $get(field: ChronoField): number {
    return yearField(field, this.year, 1);
  }

  $with(field: ChronoField, newValue: long): Year {
    const value = Number(field.checkValidValue(newValue));
    return new Year(withYearField(this.$supported(field), value, this.year, 1)[0]);
  }

  $plus(amount: long, unit: ChronoUnit): Year {
    return new Year(plusYearUnits(amount, unit, this.year, 1)[0]);
  }

  $until(end: Year, unit: ChronoUnit): long {
    return yearUnitsIn((end.year - this.year) * 12, unit, this.year, end.year);
  }

  $convert(end: Temporal): Year {
    return Year.from(end);
  }
}
defineClass(Year, "java.time.Year", { implements: [Temporal, TemporalAdjuster, Comparable, Serializable] });
