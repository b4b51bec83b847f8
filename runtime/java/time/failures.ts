// The exceptions that many of the date and time classes throw in the same words.
import { NullPointerException } from "../lang/NullPointerException.ts";
import type { Throwable } from "../lang/Throwable.ts";
import { DateTimeException } from "./DateTimeException.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import type { TemporalField } from "./temporal/TemporalField.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { UnsupportedTemporalTypeException } from "./temporal/UnsupportedTemporalTypeException.ts";

export function required<T>(value: T, name: string): NonNullable<T> {
  if (value === null || value === undefined) throw new NullPointerException(name);
  return value;
}

export function unsupportedField(field: TemporalField): UnsupportedTemporalTypeException {
  return new UnsupportedTemporalTypeException(`Unsupported field: ${field.toString()}`);
}

export function unsupportedUnit(unit: TemporalUnit): UnsupportedTemporalTypeException {
  return new UnsupportedTemporalTypeException(`Unsupported unit: ${unit.toString()}`);
}

export function tooLargeForInt(fieldName: string): UnsupportedTemporalTypeException {
  return new UnsupportedTemporalTypeException(`Invalid field ${fieldName} for get() method, use getLong() instead`);
}

export function unobtainable(type: string, source: TemporalAccessor, cause?: Throwable): DateTimeException {
  const described = `${source.toString()} of type ${source.getClass().getName()}`;
  return new DateTimeException(`Unable to obtain ${type} from TemporalAccessor: ${described}`, cause);
}

/** Runs the conversion of a `from` method, and names the type and the source if it fails. */
export function obtain<T>(type: string, source: TemporalAccessor, convert: () => T): T {
  required(source, "temporal");
  try {
    return convert();
  } catch (failure) {
    throw failure instanceof DateTimeException ? unobtainable(type, source, failure) : failure;
  }
}
