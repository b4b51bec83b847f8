// Builds an ISO date from parsed fields, by the combinations that the Javadoc of `IsoChronology.resolveDate` lists.
import type { long } from "../../../core/primitives.ts";
import { exactLong, floorQuotient } from "../../lang/exact-math.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { DayOfWeek } from "../DayOfWeek.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { type FieldValues, plusWeeksAndDays, staysIn, type Strictness } from "../temporal/field-values.ts";
import { TemporalAdjusters } from "../temporal/TemporalAdjusters.ts";

export function resolveIsoDate(values: FieldValues, style: Strictness): LocalDate | null {
  const { EPOCH_DAY, PROLEPTIC_MONTH, YEAR, MONTH_OF_YEAR } = ChronoField;
  if (values.has(EPOCH_DAY)) return LocalDate.ofEpochDay(values.take(EPOCH_DAY));
  if (values.has(PROLEPTIC_MONTH)) {
    const months = values.takeChecked(PROLEPTIC_MONTH, style);
    const year = floorQuotient(months, 12n);
    values.derive(MONTH_OF_YEAR, months - year * 12n + 1n);
    values.derive(YEAR, year);
  }
  resolveYearOfEra(values, style);
  if (!values.has(YEAR)) return null;
  return (values.has(MONTH_OF_YEAR) ? resolveInMonth(values, style) : null) ?? resolveInYear(values, style);
}

function resolveYearOfEra(values: FieldValues, style: Strictness): void {
  const { ERA, YEAR, YEAR_OF_ERA } = ChronoField;
  if (!values.has(YEAR_OF_ERA)) {
    if (values.has(ERA)) ERA.checkValidValue(values.get(ERA));
    return;
  }
  const yearOfEra = values.takeChecked(YEAR_OF_ERA, style);
  const hasEra = values.has(ERA);
  const era = hasEra ? values.take(ERA) : BigInt(!values.has(YEAR) || values.get(YEAR) > 0n);
  if (era !== 0n && era !== 1n) throw new DateTimeException(`Invalid value for era: ${era}`);
  // The strict style invents no era.
  if (style === "STRICT" && !hasEra && !values.has(YEAR)) values.put(YEAR_OF_ERA, yearOfEra);
  else values.derive(YEAR, era === 1n ? yearOfEra : exactLong(1n - yearOfEra));
}

function resolveInMonth(values: FieldValues, style: Strictness): LocalDate | null {
  const { YEAR, MONTH_OF_YEAR, DAY_OF_MONTH, ALIGNED_WEEK_OF_MONTH, ALIGNED_DAY_OF_WEEK_IN_MONTH } = ChronoField;
  const takeMonth = (): LocalDate =>
    LocalDate.of(values.takeInt(YEAR), 1, 1).plusMonths(exactLong(values.takeChecked(MONTH_OF_YEAR, style) - 1n));
  if (!values.has(DAY_OF_MONTH)) {
    return resolveAligned(values, style, takeMonth, [
      MONTH_OF_YEAR,
      ALIGNED_WEEK_OF_MONTH,
      ALIGNED_DAY_OF_WEEK_IN_MONTH,
    ]);
  }
  const month = takeMonth();
  const day = values.takeChecked(DAY_OF_MONTH, style);
  if (style === "LENIENT") return plusWeeksAndDays(month, 1n, day);
  return month.withDayOfMonth(style === "SMART" ? Math.min(Number(day), month.lengthOfMonth()) : Number(day));
}

function resolveInYear(values: FieldValues, style: Strictness): LocalDate | null {
  const { YEAR, DAY_OF_YEAR, ALIGNED_WEEK_OF_YEAR, ALIGNED_DAY_OF_WEEK_IN_YEAR } = ChronoField;
  const takeYear = (): LocalDate => LocalDate.of(values.takeInt(YEAR), 1, 1);
  if (!values.has(DAY_OF_YEAR)) {
    return resolveAligned(values, style, takeYear, [YEAR, ALIGNED_WEEK_OF_YEAR, ALIGNED_DAY_OF_WEEK_IN_YEAR]);
  }
  const year = takeYear();
  const day = values.takeChecked(DAY_OF_YEAR, style);
  return style === "LENIENT" ? plusWeeksAndDays(year, 1n, day) : year.withDayOfYear(Number(day));
}

/** From a week that is counted from the first day of a period, and a day of it or a weekday. */
function resolveAligned(
  values: FieldValues,
  style: Strictness,
  takeStart: () => LocalDate,
  [period, weekField, alignedDay]: ChronoField[],
): LocalDate | null {
  const dayField = values.has(alignedDay) ? alignedDay : ChronoField.DAY_OF_WEEK;
  if (!values.has(weekField, dayField)) return null;
  const start = takeStart();
  const week = plusWeeksAndDays(start, values.takeChecked(weekField, style), 1n);
  const day = values.takeChecked(dayField, style);
  // JDK 25 takes a lenient weekday for the one before it.
  const date =
    dayField === alignedDay ? plusWeeksAndDays(week, 1n, day) : onWeekday(week, style === "LENIENT" ? day - 1n : day);
  staysIn(period === ChronoField.YEAR ? "year" : "month", date.get(period) === start.get(period), style);
  return date;
}

/** The first such weekday from `start`, where a number beyond 1 to 7 runs into other weeks. */
function onWeekday(start: LocalDate, day: long): LocalDate {
  const weekday = DayOfWeek.of(Number((day + 6n) % 7n) + 1);
  return start.plusWeeks(floorQuotient(day - 1n, 7n)).with(TemporalAdjusters.nextOrSame(weekday));
}
