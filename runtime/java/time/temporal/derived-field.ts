import { defineClass } from "../../../core/define.ts";
import type { long } from "../../../core/primitives.ts";
import type { Long } from "../../lang/Long.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Locale } from "../../util/Locale.ts";
import type { JavaMap } from "../../util/Map.ts";
import type { ResolverStyle } from "../format/ResolverStyle.ts";
import type { LocalDate } from "../LocalDate.ts";
import { fieldDisplayName } from "./field-names.ts";
import { FieldValues, type Strictness } from "./field-values.ts";
import type { Temporal } from "./Temporal.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalField } from "./TemporalField.ts";
import type { TemporalUnit } from "./TemporalUnit.ts";
import type { ValueRange } from "./ValueRange.ts";

/** A date-based field that is computed from the standard ones. */
export interface FieldRules {
  readonly name: string;
  /** The key of its name in `Intl.DisplayNames`, if it has one. */
  readonly displayKey?: string;
  readonly baseUnit: TemporalUnit;
  readonly rangeUnit: TemporalUnit;
  readonly range: ValueRange;
  supports(temporal: TemporalAccessor): boolean;
  rangeIn?(temporal: TemporalAccessor): ValueRange;
  get(temporal: TemporalAccessor): number;
  set(temporal: Temporal, value: long): Temporal;
  resolve?(values: FieldValues, style: Strictness): LocalDate | null;
}

export class DerivedField extends JavaObject implements TemporalField {
  private readonly rules: FieldRules;

  constructor(rules: FieldRules) {
    super();
    this.rules = rules;
  }

  getDisplayName(locale: Locale): string {
    return fieldDisplayName(this.rules.displayKey, locale) ?? this.rules.name.replace(/\[.*/, "");
  }

  getBaseUnit(): TemporalUnit {
    return this.rules.baseUnit;
  }

  getRangeUnit(): TemporalUnit {
    return this.rules.rangeUnit;
  }

  range(): ValueRange {
    return this.rules.range;
  }

  isDateBased(): boolean {
    return true;
  }

  isTimeBased(): boolean {
    return false;
  }

  isSupportedBy(temporal: TemporalAccessor): boolean {
    return this.rules.supports(temporal);
  }

  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    return this.rules.rangeIn?.(temporal) ?? this.rules.range;
  }

  getFrom(temporal: TemporalAccessor): long {
    return BigInt(this.rules.get(temporal));
  }

  adjustInto<R extends Temporal>(temporal: R, newValue: long): R {
    return this.rules.set(temporal, newValue) as R;
  }

  resolve(
    fieldValues: JavaMap<TemporalField, Long>,
    _partial: TemporalAccessor,
    style: ResolverStyle,
  ): LocalDate | null {
    return this.rules.resolve?.(new FieldValues(fieldValues), style.name() as Strictness) ?? null;
  }

  override toString(): string {
    return this.rules.name;
  }
}
defineClass(DerivedField, "java.time.temporal.DerivedField", { implements: [TemporalField] });
