import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";
import type { DateParts } from "../../util/format-dates.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { required, tooLargeForInt, unsupportedField } from "../failures.ts";
import { temporalParts } from "../format/date-parts.ts";
import { ChronoField } from "./ChronoField.ts";
import { runQuery } from "./standard-query.ts";
import type { TemporalField } from "./TemporalField.ts";
import type { TemporalQueryLike } from "./TemporalQuery.ts";
import type { ValueRange } from "./ValueRange.ts";

export interface TemporalAccessor extends JavaObject {
  isSupported(field: TemporalField): boolean;
  getLong(field: TemporalField): long;
}
export abstract class TemporalAccessor extends JavaInterface {
  range(field: TemporalField): ValueRange {
    if (!(field instanceof ChronoField)) return required(field, "field").rangeRefinedBy(this);
    if (!this.isSupported(field)) throw unsupportedField(field);
    return field.range();
  }

  get(field: TemporalField): int {
    return checkedGet(this, field);
  }

  query<R>(query: TemporalQueryLike<R>): R {
    return runQuery(this, query, {});
  }

  /** What Formatter's `%t` reads. */
  $dateParts(): DateParts {
    return temporalParts(this);
  }
}
defineInterface(TemporalAccessor, "java.time.temporal.TemporalAccessor");

export function checkedGet(temporal: TemporalAccessor, field: TemporalField): int {
  const range = temporal.range(field);
  if (!range.isIntValue()) throw tooLargeForInt(field.toString());
  const value = temporal.getLong(field);
  if (range.isValidValue(value)) return Number(value);
  throw new DateTimeException(`Invalid value for ${field.toString()} (valid values ${range.toString()}): ${value}`);
}

/** `isSupported` of a temporal that has just one of the standard fields. */
export function supportsOnly(own: ChronoField, temporal: TemporalAccessor, field: TemporalField | null): boolean {
  return field instanceof ChronoField ? field === own : field !== null && field.isSupportedBy(temporal);
}

/** `getLong` of such a temporal. */
export function getOnly(own: ChronoField, value: int, temporal: TemporalAccessor, field: TemporalField): long {
  if (field === own) return BigInt(value);
  if (field instanceof ChronoField) throw unsupportedField(field);
  return field.getFrom(temporal);
}
