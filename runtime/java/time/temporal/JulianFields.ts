import { defineClass } from "../../../core/define.ts";
import { exactLong } from "../../lang/exact-math.ts";
import { JavaObject } from "../../lang/Object.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { LocalDate } from "../LocalDate.ts";
import { ChronoField } from "./ChronoField.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { DerivedField } from "./derived-field.ts";
import type { TemporalField } from "./TemporalField.ts";
import { ValueRange } from "./ValueRange.ts";

const fields: Record<string, TemporalField> = {};

export class JulianFields extends JavaObject {
  static get JULIAN_DAY(): TemporalField {
    return dayCount("JulianDay", 2_440_588);
  }

  static get MODIFIED_JULIAN_DAY(): TemporalField {
    return dayCount("ModifiedJulianDay", 40_587);
  }

  static get RATA_DIE(): TemporalField {
    return dayCount("RataDie", 719_163);
  }
}
defineClass(JulianFields, "java.time.temporal.JulianFields");

/** A count of days that is `atEpoch` on 1 January 1970. */
function dayCount(name: string, atEpoch: number): TemporalField {
  const { EPOCH_DAY } = ChronoField;
  return (fields[name] ??= new DerivedField({
    name,
    baseUnit: ChronoUnit.DAYS,
    rangeUnit: ChronoUnit.FOREVER,
    range: ValueRange.$of(EPOCH_DAY.$min + atEpoch, 365_241_780_471 + atEpoch),
    supports: (temporal) => temporal.isSupported(EPOCH_DAY),
    rangeIn(temporal) {
      if (!this.supports(temporal)) throw new DateTimeException(`Unsupported field: ${name}`);
      return this.range;
    },
    get: (temporal) => Number(temporal.getLong(EPOCH_DAY)) + atEpoch,
    set(temporal, value) {
      if (!this.range.isValidValue(value)) throw new DateTimeException(`Invalid value: ${name} ${value}`);
      return temporal.with_TemporalField_long(EPOCH_DAY, value - BigInt(atEpoch));
    },
    resolve: (values, style) =>
      LocalDate.ofEpochDay(exactLong(values.takeChecked(fields[name], style) - BigInt(atEpoch))),
  }));
}
