import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Locale } from "../../util/Locale.ts";
import { DayOfWeek } from "../DayOfWeek.ts";
import { required } from "../failures.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { DerivedField, type FieldRules } from "./derived-field.ts";
import { type FieldValues, plusWeeksAndDays, staysIn, type Strictness } from "./field-values.ts";
import { IsoFields } from "./IsoFields.ts";
import type { Temporal } from "./Temporal.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";
import type { TemporalField } from "./TemporalField.ts";
import type { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";
import { WeekNumbering } from "./week-numbering.ts";
import { weekConventions } from "./week-regions.ts";

const instances: WeekFields[] = [];

export class WeekFields extends JavaObject {
  private readonly numbering: WeekNumbering;
  private readonly dayField: TemporalField;
  private readonly weekOfMonthField: TemporalField;
  private readonly weekOfYearField: TemporalField;
  private readonly weekField: TemporalField;
  private readonly yearField: TemporalField;

  private constructor(numbering: WeekNumbering) {
    super();
    this.numbering = numbering;
    this.dayField = this.makeDayOfWeek();
    this.weekOfMonthField = this.makeWeekOfPeriod(
      ChronoField.DAY_OF_MONTH,
      "WeekOfMonth",
      ValueRange.of(0n, 1n, 4n, 6n),
    );
    this.weekOfYearField = this.makeWeekOfPeriod(
      ChronoField.DAY_OF_YEAR,
      "WeekOfYear",
      ValueRange.of(0n, 1n, 52n, 54n),
    );
    this.weekField = this.makeWeekOfWeekBasedYear();
    this.yearField = this.makeWeekBasedYear();
  }

  static get ISO(): WeekFields {
    return WeekFields.of(DayOfWeek.MONDAY, 4);
  }

  static get SUNDAY_START(): WeekFields {
    return WeekFields.of(DayOfWeek.SUNDAY, 1);
  }

  static get WEEK_BASED_YEARS(): TemporalUnit {
    return IsoFields.WEEK_BASED_YEARS;
  }

  static of(locale: Locale): WeekFields;
  static of(firstDayOfWeek: DayOfWeek, minimalDaysInFirstWeek: int): WeekFields;
  static of(first: Locale | DayOfWeek, days?: int): WeekFields {
    const [firstDay, minimalDays] =
      days === undefined
        ? weekConventions(required(first as Locale, "locale"))
        : [(first as DayOfWeek).getValue(), days];
    if (minimalDays < 1 || minimalDays > 7) throw new IllegalArgumentException("Minimal number of days is invalid");
    return (instances[firstDay * 7 + minimalDays] ??= new WeekFields(new WeekNumbering(firstDay, minimalDays)));
  }

  getFirstDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(this.numbering.firstDay);
  }

  getMinimalDaysInFirstWeek(): int {
    return this.numbering.minimalDays;
  }

  dayOfWeek(): TemporalField {
    return this.dayField;
  }

  weekOfMonth(): TemporalField {
    return this.weekOfMonthField;
  }

  weekOfYear(): TemporalField {
    return this.weekOfYearField;
  }

  weekOfWeekBasedYear(): TemporalField {
    return this.weekField;
  }

  weekBasedYear(): TemporalField {
    return this.yearField;
  }

  override equals(other: unknown): boolean {
    return other === this;
  }

  override hashCode(): int {
    return (this.numbering.firstDay - 1) * 7 + this.numbering.minimalDays;
  }

  override toString(): string {
    return `WeekFields[${this.getFirstDayOfWeek().name()},${this.numbering.minimalDays}]`;
  }

  /** Completes the rules of a field that needs the weekday and `needs`, and by default is set by moving its unit. */
  private field(
    needs: ChronoField,
    rules: Omit<FieldRules, "supports" | "set">,
    move?: (temporal: Temporal, value: int) => Temporal,
  ): TemporalField {
    const field: TemporalField = new DerivedField({
      ...rules,
      name: `${rules.name}[${this.toString()}]`,
      supports: (temporal) => temporal.isSupported(ChronoField.DAY_OF_WEEK) && temporal.isSupported(needs),
      set: (temporal, newValue) => {
        const value = rules.range.checkValidIntValue(newValue, field);
        const distance = value - temporal.get(field);
        if (distance === 0) return temporal;
        return move?.(temporal, value) ?? temporal.plus_long_TemporalUnit(BigInt(distance), rules.baseUnit);
      },
    });
    return field;
  }

  private makeDayOfWeek(): TemporalField {
    const { numbering } = this;
    return this.field(ChronoField.DAY_OF_WEEK, {
      name: "DayOfWeek",
      baseUnit: ChronoUnit.DAYS,
      rangeUnit: ChronoUnit.WEEKS,
      range: ChronoField.DAY_OF_WEEK.range(),
      get: (temporal) => numbering.dayInWeek(temporal.get(ChronoField.DAY_OF_WEEK)),
      resolve: (values) => {
        values.put(ChronoField.DAY_OF_WEEK, BigInt(((numbering.firstDay + values.takeInt(this.dayField) - 2) % 7) + 1));
        return null;
      },
    });
  }

  private makeWeekOfPeriod(dayField: ChronoField, name: string, range: ValueRange): TemporalField {
    const { DAY_OF_WEEK, MONTH_OF_YEAR, YEAR } = ChronoField;
    const isMonth = dayField === ChronoField.DAY_OF_MONTH;
    const weekOf = (temporal: TemporalAccessor, day?: long): int => {
      const [weekday, ownDay] = [temporal.get(DAY_OF_WEEK), temporal.get(dayField)];
      return this.numbering.weekOf(Number(day ?? ownDay), ownDay, weekday);
    };
    const field: TemporalField = this.field(dayField, {
      name,
      displayKey: isMonth ? undefined : "weekOfYear",
      baseUnit: ChronoUnit.WEEKS,
      rangeUnit: dayField.getRangeUnit(),
      range,
      rangeIn: (temporal) =>
        ValueRange.$of(weekOf(temporal, 1n), weekOf(temporal, temporal.range(dayField).getMaximum())),
      get: weekOf,
      resolve: (values, style) => {
        if (!hasWeekday(values) || !values.has(YEAR)) return null;
        YEAR.checkValidValue(values.get(YEAR));
        if (isMonth && !values.has(MONTH_OF_YEAR)) return null;
        const day = this.takeDay(values);
        const year = LocalDate.of(values.takeInt(YEAR), 1, 1);
        const start = isMonth ? year.plusMonths(values.takeChecked(MONTH_OF_YEAR, style) - 1n) : year;
        const firstWeek = LocalDate.$ofEpochDay(this.numbering.firstWeekStart(start.$epochDay()));
        const date = plusWeeksAndDays(firstWeek, values.takeChecked(field, style), BigInt(day));
        const period = isMonth ? MONTH_OF_YEAR : YEAR;
        staysIn(isMonth ? "month" : "year", date.get(period) === start.get(period), style);
        return date;
      },
    });
    return field;
  }

  private makeWeekOfWeekBasedYear(): TemporalField {
    const { numbering } = this;
    const range = ValueRange.$of(1, 52, 53);
    return this.field(ChronoField.DAY_OF_YEAR, {
      name: "WeekOfWeekBasedYear",
      baseUnit: ChronoUnit.WEEKS,
      rangeUnit: IsoFields.WEEK_BASED_YEARS,
      range,
      rangeIn: (temporal) =>
        temporal.isSupported(ChronoField.DAY_OF_YEAR)
          ? ValueRange.$of(1, numbering.weeksIn(numbering.yearAndWeek(temporal)[0]))
          : this.weekOfYearField.range(),
      get: (temporal) => numbering.yearAndWeek(temporal)[1],
      resolve: (values, style) => this.resolveWeekBased(values, style),
    });
  }

  private makeWeekBasedYear(): TemporalField {
    const rules: Omit<FieldRules, "supports" | "set"> = {
      name: "WeekBasedYear",
      baseUnit: IsoFields.WEEK_BASED_YEARS,
      rangeUnit: ChronoUnit.FOREVER,
      range: ChronoField.YEAR.range(),
      get: (temporal) => this.numbering.yearAndWeek(temporal)[0],
      resolve: (values, style) => this.resolveWeekBased(values, style),
    };
    // As on the JVM, the result is a bare date, which `with` of any other type refuses.
    return this.field(ChronoField.YEAR, rules, (temporal, year) => this.numbering.inYear(temporal, year));
  }

  private resolveWeekBased(values: FieldValues, style: Strictness): LocalDate | null {
    if (!hasWeekday(values) || !values.has(this.weekField, this.yearField)) return null;
    const day = this.takeDay(values);
    const year = values.takeInt(this.yearField);
    const week = values.take(this.weekField);
    if (style !== "LENIENT") ValueRange.$of(1, this.numbering.weeksIn(year)).checkValidValue(week, this.weekField);
    return plusWeeksAndDays(this.numbering.date(year, 1, day), week, 1n);
  }

  private takeDay(values: FieldValues): int {
    return this.numbering.dayInWeek(values.takeInt(ChronoField.DAY_OF_WEEK));
  }
}
defineClass(WeekFields, "java.time.temporal.WeekFields", { implements: [Serializable] });

/** A bad weekday is refused even if the other fields make no date. */
function hasWeekday(values: FieldValues): boolean {
  const field = ChronoField.DAY_OF_WEEK;
  return values.has(field) && field.checkValidIntValue(values.get(field)) > 0;
}
