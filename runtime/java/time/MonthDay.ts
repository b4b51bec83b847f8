import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import type { Clock } from "./Clock.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { obtain, required } from "./failures.ts";
import type { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { standardFormatter } from "./format/standard-formatters.ts";
import { isLeapYear, monthLength } from "./iso-calendar.ts";
import { inIsoCalendar } from "./iso-only.ts";
import { padded } from "./iso-text.ts";
import { LocalDate } from "./LocalDate.ts";
import { Month, monthNumber } from "./Month.ts";
import { AccessorValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import type { Answers } from "./temporal/standard-query.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { ValueRange } from "./temporal/ValueRange.ts";
import type { ZoneId } from "./ZoneId.ts";

export class MonthDay extends AccessorValue implements TemporalAdjuster, Comparable<MonthDay> {
  private readonly month: int;
  private readonly day: int;

  private constructor(month: int, day: int) {
    super();
    this.month = month;
    this.day = day;
  }

  static now(source?: ZoneId | Clock): MonthDay {
    return MonthDay.from(LocalDate.now(source));
  }

  static of(month: Month | int, dayOfMonth: int): MonthDay {
    const named = Month.of(monthNumber(month));
    if (ChronoField.DAY_OF_MONTH.$check(dayOfMonth) > named.maxLength()) {
      throw new DateTimeException(
        `Illegal value for DayOfMonth field, value ${dayOfMonth} is not valid for month ${named.name()}`,
      );
    }
    return new MonthDay(named.getValue(), dayOfMonth);
  }

  static from(temporal: TemporalAccessor): MonthDay {
    return obtain("MonthDay", temporal, () => {
      const iso = inIsoCalendar(temporal);
      return MonthDay.of(iso.get(ChronoField.MONTH_OF_YEAR), iso.get(ChronoField.DAY_OF_MONTH));
    });
  }

  static parse(text: CharSequence | string, formatter: DateTimeFormatter = standardFormatter("MONTH_DAY")): MonthDay {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, MonthDay.from);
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

  isValidYear(year: int): boolean {
    return this.day <= monthLength(this.month, isLeapYear(year));
  }

  withMonth(month: int): MonthDay {
    return this.with(Month.of(month));
  }

  with(month: Month): MonthDay {
    return new MonthDay(monthNumber(month), Math.min(this.day, month.maxLength()));
  }

  withDayOfMonth(dayOfMonth: int): MonthDay {
    return MonthDay.of(this.month, dayOfMonth);
  }

  adjustInto(temporal: Temporal): Temporal {
    const inMonth = this.getMonth().adjustInto(temporal);
    const day = Math.min(this.day, Number(inMonth.range(ChronoField.DAY_OF_MONTH).getMaximum()));
    return inMonth.with_TemporalField_long(ChronoField.DAY_OF_MONTH, BigInt(day));
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  atYear(year: int): LocalDate {
    return LocalDate.of(year, this.month, this.isValidYear(year) ? this.day : 28);
  }

  compareTo(other: MonthDay): int {
    return this.month - other.month || this.day - other.day;
  }

  isAfter(other: MonthDay): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: MonthDay): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof MonthDay && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return (this.month << 6) + this.day;
  }

  override toString(): string {
    return `--${padded(this.month)}-${padded(this.day)}`;
  }

  $has(field: ChronoField): boolean {
    return field === ChronoField.MONTH_OF_YEAR || field === ChronoField.DAY_OF_MONTH;
  }

  $answers(): Answers {
    return { Chronology: IsoChronology.INSTANCE };
  }

  override $range(field: ChronoField): ValueRange {
    if (field === ChronoField.MONTH_OF_YEAR) return field.range();
    return ValueRange.$of(1, monthLength(this.month, false), monthLength(this.month, true));
  }

  $get(field: ChronoField): number {
    return field === ChronoField.MONTH_OF_YEAR ? this.month : this.day;
  }
}
defineClass(MonthDay, "java.time.MonthDay", {
  implements: [TemporalAccessor, TemporalAdjuster, Comparable, Serializable],
});
