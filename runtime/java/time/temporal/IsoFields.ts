import { defineClass } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { exactLong } from "../../lang/exact-math.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Duration } from "../Duration.ts";
import { unsupportedField } from "../failures.ts";
import { daysBeforeMonth, isLeapYear } from "../iso-calendar.ts";
import { isIso } from "../iso-only.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { DerivedField, type FieldRules } from "./derived-field.ts";
import { type FieldValues, plusWeeksAndDays, type Strictness } from "./field-values.ts";
import type { Temporal } from "./Temporal.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";
import type { TemporalField } from "./TemporalField.ts";
import { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";
import { WeekNumbering } from "./week-numbering.ts";

interface Constants {
  readonly dayOfQuarter: TemporalField;
  readonly quarter: TemporalField;
  readonly week: TemporalField;
  readonly weekBasedYear: TemporalField;
  readonly weekBasedYears: TemporalUnit;
  readonly quarterYears: TemporalUnit;
}

let constants: Constants | undefined;

export class IsoFields extends JavaObject {
  static get DAY_OF_QUARTER(): TemporalField {
    return isoConstants().dayOfQuarter;
  }

  static get QUARTER_OF_YEAR(): TemporalField {
    return isoConstants().quarter;
  }

  static get WEEK_OF_WEEK_BASED_YEAR(): TemporalField {
    return isoConstants().week;
  }

  static get WEEK_BASED_YEAR(): TemporalField {
    return isoConstants().weekBasedYear;
  }

  static get WEEK_BASED_YEARS(): TemporalUnit {
    return isoConstants().weekBasedYears;
  }

  static get QUARTER_YEARS(): TemporalUnit {
    return isoConstants().quarterYears;
  }
}
defineClass(IsoFields, "java.time.temporal.IsoFields");

function isoConstants(): Constants {
  if (constants !== undefined) return constants;
  const weekBasedYears = new IsoUnit("WeekBasedYears", 12n);
  const quarterYears = new IsoUnit("QuarterYears", 3n);
  return (constants = { ...quarterFields(quarterYears), ...weekFields(weekBasedYears), weekBasedYears, quarterYears });
}

/** Completes the rules of a field that only ISO temporals with the fields `needs` have. */
function isoField(needs: ChronoField[], rules: Omit<FieldRules, "supports">): TemporalField {
  const supports = (temporal: TemporalAccessor): boolean =>
    needs.every((need) => temporal.isSupported(need)) && isIso(temporal);
  const checked = <T extends TemporalAccessor>(temporal: T): T => {
    if (!supports(temporal)) throw unsupportedField(field);
    return temporal;
  };
  const field: TemporalField = new DerivedField({
    ...rules,
    supports,
    rangeIn: (temporal) => checked(temporal) && (rules.rangeIn?.(temporal) ?? rules.range),
    get: (temporal) => rules.get(checked(temporal)),
    // The week checks its new value first, and the temporal when it reads the old one.
    set: (temporal, value) => rules.set(rules.baseUnit === ChronoUnit.WEEKS ? temporal : checked(temporal), value),
  });
  return field;
}

/** How far a field is from a new value, which must be in its range. */
function distance(field: TemporalField, temporal: Temporal, value: long): long {
  return field.range().checkValidValue(value, field) - field.getFrom(temporal);
}

function quarterFields(quarterYears: TemporalUnit): Pick<Constants, "dayOfQuarter" | "quarter"> {
  const { DAY_OF_YEAR, MONTH_OF_YEAR, YEAR } = ChronoField;
  const daysBefore = (temporal: TemporalAccessor, quartersOn: int): int => {
    const month = (temporal.get(quarter) - 1 + quartersOn) * 3 + 1;
    const isLeap = isLeapYear(temporal.get(YEAR));
    return month > 12 ? 365 + Number(isLeap) : daysBeforeMonth(month, isLeap);
  };
  const quarter: TemporalField = isoField([MONTH_OF_YEAR], {
    name: "QuarterOfYear",
    baseUnit: quarterYears,
    rangeUnit: ChronoUnit.YEARS,
    range: ValueRange.$of(1, 4),
    get: (temporal) => Math.ceil(temporal.get(MONTH_OF_YEAR) / 3),
    set: (temporal, value) =>
      temporal.with_TemporalField_long(
        MONTH_OF_YEAR,
        temporal.getLong(MONTH_OF_YEAR) + distance(quarter, temporal, value) * 3n,
      ),
  });
  const dayOfQuarter: TemporalField = isoField([DAY_OF_YEAR, MONTH_OF_YEAR, YEAR], {
    name: "DayOfQuarter",
    baseUnit: ChronoUnit.DAYS,
    rangeUnit: quarterYears,
    range: ValueRange.$of(1, 90, 92),
    rangeIn: (temporal) => ValueRange.$of(1, daysBefore(temporal, 1) - daysBefore(temporal, 0)),
    get: (temporal) => temporal.get(DAY_OF_YEAR) - daysBefore(temporal, 0),
    set: (temporal, value) =>
      temporal.with_TemporalField_long(
        DAY_OF_YEAR,
        temporal.getLong(DAY_OF_YEAR) + distance(dayOfQuarter, temporal, value),
      ),
    resolve: (values, style) => {
      if (!values.has(YEAR, quarter)) return null;
      const start = LocalDate.of(values.takeInt(YEAR), 1, 1).plusMonths(
        exactLong((values.takeChecked(quarter, style) - 1n) * 3n),
      );
      return start.plusDays(exactLong(takeWithin(values, dayOfQuarter, start, style) - 1n));
    },
  });
  return { dayOfQuarter, quarter };
}

function weekFields(weekBasedYears: TemporalUnit): Pick<Constants, "week" | "weekBasedYear"> {
  const { DAY_OF_WEEK, EPOCH_DAY, YEAR } = ChronoField;
  const numbering = new WeekNumbering(1, 4);
  const weekBasedYear: TemporalField = isoField([EPOCH_DAY], {
    name: "WeekBasedYear",
    baseUnit: weekBasedYears,
    rangeUnit: ChronoUnit.FOREVER,
    range: YEAR.range(),
    get: (temporal) => numbering.yearAndWeek(LocalDate.from(temporal))[0],
    set: (temporal, value) =>
      temporal.with(numbering.inYear(LocalDate.from(temporal), YEAR.range().checkValidIntValue(value, weekBasedYear))),
  });
  const week: TemporalField = isoField([EPOCH_DAY], {
    name: "WeekOfWeekBasedYear",
    displayKey: "weekOfYear",
    baseUnit: ChronoUnit.WEEKS,
    rangeUnit: weekBasedYears,
    range: ValueRange.$of(1, 52, 53),
    rangeIn: (temporal) => ValueRange.$of(1, numbering.weeksIn(Number(weekBasedYear.getFrom(temporal)))),
    get: (temporal) => numbering.yearAndWeek(LocalDate.from(temporal))[1],
    set: (temporal, value) => temporal.plus_long_TemporalUnit(distance(week, temporal, value), ChronoUnit.WEEKS),
    resolve: (values, style) => {
      if (!values.has(weekBasedYear, DAY_OF_WEEK)) return null;
      const start = numbering.date(values.takeInt(weekBasedYear), 1, 1);
      const day = values.takeChecked(DAY_OF_WEEK, style);
      return plusWeeksAndDays(start, takeWithin(values, week, start, style), day);
    },
  });
  return { week, weekBasedYear };
}

/** Only the strict style holds a field to its range in that very period. */
function takeWithin(values: FieldValues, field: TemporalField, period: LocalDate, style: Strictness): long {
  if (style !== "STRICT") return values.takeChecked(field, style);
  return field.rangeRefinedBy(period).checkValidValue(values.take(field), field);
}

class IsoUnit extends JavaObject implements TemporalUnit {
  private readonly name: string;
  private readonly months: long;

  constructor(name: string, months: long) {
    super();
    this.name = name;
    this.months = months;
  }

  getDuration(): Duration {
    return ChronoUnit.MONTHS.getDuration().multipliedBy(this.months);
  }

  isDurationEstimated(): boolean {
    return true;
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: Temporal): boolean {
    return temporal.isSupported(ChronoField.EPOCH_DAY) && isIso(temporal);
  }

  addTo<R extends Temporal>(temporal: R, amount: long): R {
    if (this === IsoFields.QUARTER_YEARS) {
      return ChronoUnit.MONTHS.addTo(ChronoUnit.YEARS.addTo(temporal, amount / 4n), (amount % 4n) * 3n);
    }
    const field = IsoFields.WEEK_BASED_YEAR;
    return field.adjustInto(temporal, exactLong(BigInt(temporal.get(field)) + amount));
  }

  between(start: Temporal, end: Temporal): long {
    if (start.getClass() !== end.getClass()) return start.until(end, this);
    if (this === IsoFields.QUARTER_YEARS) return start.until(end, ChronoUnit.MONTHS) / 3n;
    return end.getLong(IsoFields.WEEK_BASED_YEAR) - start.getLong(IsoFields.WEEK_BASED_YEAR);
  }

  override toString(): string {
    return this.name;
  }
}
defineClass(IsoUnit, "java.time.temporal.IsoFields$Unit", { implements: [TemporalUnit] });
