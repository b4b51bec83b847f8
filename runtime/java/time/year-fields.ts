// The fields and units of years and months, which `Year`, `YearMonth` and `LocalDate` share.
import type { int, long } from "../../core/primitives.ts";
import { exactLong, floorQuotient } from "../lang/exact-math.ts";
import { floorModulo } from "./iso-calendar.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { ValueRange } from "./temporal/ValueRange.ts";

export function yearField(field: ChronoField, year: int, month: int): number {
  switch (field) {
    case ChronoField.YEAR:
      return year;
    case ChronoField.MONTH_OF_YEAR:
      return month;
    case ChronoField.PROLEPTIC_MONTH:
      return year * 12 + month - 1;
    case ChronoField.YEAR_OF_ERA:
      return year < 1 ? 1 - year : year;
    default:
      return year < 1 ? 0 : 1;
  }
}

export function yearFieldRange(field: ChronoField, year: int): ValueRange {
  return field === ChronoField.YEAR_OF_ERA ? ValueRange.$of(1, year < 1 ? 1e9 : 1e9 - 1) : field.range();
}

/** The year and month once a field has a new value, which is within that field's range. */
export function withYearField(field: ChronoField, value: number, year: int, month: int): [year: int, month: int] {
  if (field === ChronoField.MONTH_OF_YEAR) return [year, value];
  if (field === ChronoField.PROLEPTIC_MONTH) return splitMonths(value);
  if (field === ChronoField.YEAR) return [value, month];
  if (field === ChronoField.YEAR_OF_ERA) return [ChronoField.YEAR.$check(year < 1 ? 1 - value : value), month];
  return [ChronoField.YEAR.$check(value === yearField(field, year, month) ? year : 1 - year), month];
}

/** The year and month after so many units of a month or more. Sums wrap round, as they show in the JVM's messages. */
export function plusYearUnits(amount: long, unit: ChronoUnit, year: int, month: int): [year: int, month: int] {
  if (unit === ChronoUnit.ERAS) {
    const era = ChronoField.ERA.checkValidIntValue(exactLong(amount + (year < 1 ? 0n : 1n)));
    return withYearField(ChronoField.ERA, era, year, month);
  }
  const months = year * 12 + month - 1 + Number(amount) * unit.$months;
  if (months >= ChronoField.PROLEPTIC_MONTH.$min && months <= ChronoField.PROLEPTIC_MONTH.$max)
    return splitMonths(months);
  const outOfRange =
    unit === ChronoUnit.MONTHS
      ? floorQuotient(BigInt.asIntN(64, BigInt(year * 12 + month - 1) + amount), 12n)
      : BigInt.asIntN(64, BigInt(year) + exactLong(amount * BigInt(unit.$months / 12)));
  throw ChronoField.YEAR.range().$invalid(outOfRange, ChronoField.YEAR);
}

/** How many whole units of a month or more there are in `months`, which lead from one year to another. */
export function yearUnitsIn(months: number, unit: ChronoUnit, startYear: int, endYear: int): long {
  return BigInt(
    unit === ChronoUnit.ERAS ? Number(startYear < 1) - Number(endYear < 1) : Math.trunc(months / unit.$months),
  );
}

function splitMonths(months: number): [year: int, month: int] {
  return [Math.floor(months / 12) | 0, (floorModulo(months, 12) + 1) | 0];
}
