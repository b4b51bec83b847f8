import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import { exactLong } from "../../lang/exact-math.ts";
import { Long } from "../../lang/Long.ts";
import type { JavaMap } from "../../util/Map.ts";
import { DateTimeException } from "../DateTimeException.ts";
import type { LocalDate } from "../LocalDate.ts";
import type { TemporalField } from "./TemporalField.ts";

/** The name of a `ResolverStyle`. */
export type Strictness = "STRICT" | "SMART" | "LENIENT";

/** The parsed fields that are being resolved into a date. */
export class FieldValues {
  private readonly values: JavaMap<TemporalField, Long>;

  constructor(values: JavaMap<TemporalField, Long>) {
    this.values = values;
  }

  has(...fields: TemporalField[]): boolean {
    return fields.every((field) => this.values.containsKey(field));
  }

  get(field: TemporalField): long {
    return nonNull(this.values.get(field)).longValue();
  }

  take(field: TemporalField): long {
    return nonNull(this.values.remove(field)).longValue();
  }

  /** Removes a field, which must be in its range unless the style is lenient. */
  takeChecked(field: TemporalField, style: Strictness = "SMART"): long {
    return style === "LENIENT" ? this.take(field) : field.range().checkValidValue(this.take(field), field);
  }

  takeInt(field: TemporalField): int {
    return Number(this.takeChecked(field));
  }

  put(field: TemporalField, value: long): void {
    this.values.put(field, Long.valueOf(value));
  }

  /** Adds a field that follows from others, and must agree with a value that it already has. */
  derive(field: TemporalField, value: long): void {
    if (this.has(field) && this.get(field) !== value) {
      const name = field.toString();
      throw new DateTimeException(`Conflict found: ${name} ${this.get(field)} differs from ${name} ${value}`);
    }
    this.put(field, value);
  }
}

/** Weeks and days count from 1, and may run over into other periods. */
export function plusWeeksAndDays(start: LocalDate, week: long, day: long): LocalDate {
  return start.plusWeeks(exactLong(week - 1n)).plusDays(exactLong(day - 1n));
}

/** Refuses, in the strict style, a date that has run over into another month or year. */
export function staysIn(period: string, isWithin: boolean, style: Strictness): void {
  if (style === "STRICT" && !isWithin) {
    throw new DateTimeException(`Strict mode rejected resolved date as it is in a different ${period}`);
  }
}
