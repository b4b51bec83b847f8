// What the value classes share: each deals only with the standard fields and units, and these hand over the others.
import { cast } from "../../core/casts.ts";
import type { int, long } from "../../core/primitives.ts";
import { JavaObject } from "../lang/Object.ts";
import type { DateParts } from "../util/format-dates.ts";
import type { DateTimeException } from "./DateTimeException.ts";
import { required, tooLargeForInt, unsupportedField, unsupportedUnit } from "./failures.ts";
import { temporalParts } from "./format/date-parts.ts";
import { subtractBy } from "./longs.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { type Answers, runQuery } from "./temporal/standard-query.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import { checkedGet, type TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import type { TemporalAdjusterLike } from "./temporal/TemporalAdjuster.ts";
import type { TemporalAmount } from "./temporal/TemporalAmount.ts";
import type { TemporalField } from "./temporal/TemporalField.ts";
import type { TemporalQueryLike } from "./temporal/TemporalQuery.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import type { ValueRange } from "./temporal/ValueRange.ts";

export abstract class AccessorValue extends JavaObject implements TemporalAccessor {
  abstract $has(field: ChronoField): boolean;
  /** The value of a field that it has. */
  abstract $get(field: ChronoField): number;
  /** What it knows for the standard queries. */
  abstract $answers(): Answers;

  $range(field: ChronoField): ValueRange {
    return field.range();
  }

  isSupported(field: TemporalField | null): boolean {
    return field instanceof ChronoField ? this.$has(field) : field !== null && field.isSupportedBy(this);
  }

  range(field: TemporalField): ValueRange {
    return field instanceof ChronoField ? this.$range(this.$supported(field)) : field.rangeRefinedBy(this);
  }

  get(field: TemporalField): int {
    if (!(field instanceof ChronoField)) return checkedGet(this, field);
    if (this.$supported(field).$max > 0x7fff_ffff) throw this.$tooLarge(field);
    return this.$get(field) | 0;
  }

  getLong(field: TemporalField): long {
    return field instanceof ChronoField ? BigInt(this.$get(this.$supported(field))) : field.getFrom(this);
  }

  query<R>(query: TemporalQueryLike<R>): R {
    return runQuery(this, query, this.$answers());
  }

  /** What Formatter's `%t` reads. */
  $dateParts(): DateParts {
    return temporalParts(this);
  }

  $supported(field: ChronoField): ChronoField {
    if (!this.$has(field)) throw unsupportedField(field);
    return field;
  }

  $tooLarge(field: ChronoField): DateTimeException {
    return tooLargeForInt(`'${field.toString()}'`);
  }
}

export abstract class TemporalValue extends AccessorValue implements Temporal {
  abstract $hasUnit(unit: ChronoUnit): boolean;
  /** Is also given the fields that it lacks, since the classes differ in whether they check the value first. */
  abstract $with(field: ChronoField, value: long): TemporalValue;
  abstract $plus(amount: long, unit: ChronoUnit): TemporalValue;
  abstract $until(end: TemporalValue, unit: ChronoUnit): long;
  /** The end of an interval as a value of this class. */
  abstract $convert(end: Temporal): TemporalValue;

  isSupported_TemporalUnit(unit: TemporalUnit | null): boolean {
    return unit instanceof ChronoUnit ? this.$hasUnit(unit) : unit !== null && unit.isSupportedBy(this);
  }

  with(adjuster: TemporalAdjusterLike): this {
    return this.$same(typeof adjuster === "function" ? adjuster(this) : adjuster.adjustInto(this));
  }

  with_TemporalField_long(field: TemporalField, newValue: long): this {
    return field instanceof ChronoField
      ? (this.$with(field, newValue) as this)
      : this.$same(field.adjustInto(this, newValue));
  }

  plus(amount: TemporalAmount): this {
    return this.$same(required(amount, "amountToAdd").addTo(this));
  }

  plus_long_TemporalUnit(amountToAdd: long, unit: TemporalUnit): this {
    if (!(unit instanceof ChronoUnit)) return unit.addTo(this, amountToAdd);
    if (!this.$hasUnit(unit)) throw unsupportedUnit(unit);
    return this.$plus(amountToAdd, unit) as this;
  }

  minus(amount: TemporalAmount): this {
    return this.$same(required(amount, "amountToSubtract").subtractFrom(this));
  }

  minus_long_TemporalUnit(amountToSubtract: long, unit: TemporalUnit): this {
    return subtractBy(this, amountToSubtract, (value, amount) => value.plus_long_TemporalUnit(amount, unit));
  }

  until(endExclusive: Temporal, unit: TemporalUnit): long {
    const end = this.$convert(endExclusive);
    if (!(unit instanceof ChronoUnit)) return unit.between(this, end);
    if (!this.$hasUnit(unit)) throw unsupportedUnit(unit);
    return this.$until(end, unit);
  }

  /** User code may hand back another type. */
  $same(result: Temporal): this {
    return cast<this>(result, this.getClass());
  }
}
