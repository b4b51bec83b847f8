import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Enum } from "../../lang/Enum.ts";
import type { Locale } from "../../util/Locale.ts";
import { camelName, constantsOf } from "../enum-constants.ts";
import { ChronoUnit } from "./ChronoUnit.ts";
import { DISPLAY_KEYS, fieldDisplayName } from "./field-names.ts";
import type { Temporal } from "./Temporal.ts";
import type { TemporalAccessor } from "./TemporalAccessor.ts";
import { TemporalField } from "./TemporalField.ts";
import type { TemporalUnit } from "./TemporalUnit.ts";
import { ValueRange } from "./ValueRange.ts";

const MAX_YEAR = 999_999_999;
let nextOrdinal = 0;

/** The fields name their units, since an import cycle may not have loaded `ChronoUnit` yet. */
type UnitName = Extract<keyof typeof ChronoUnit, Uppercase<string>>;

export interface ChronoField extends TemporalField {}
export class ChronoField extends Enum<ChronoField> {
  static readonly NANO_OF_SECOND: ChronoField = new ChronoField("NANO_OF_SECOND", "NANOS", "SECONDS", span(0, 1e9 - 1));
  static readonly NANO_OF_DAY: ChronoField = new ChronoField("NANO_OF_DAY", "NANOS", "DAYS", span(0, 86_400e9 - 1));
  static readonly MICRO_OF_SECOND: ChronoField = new ChronoField(
    "MICRO_OF_SECOND",
    "MICROS",
    "SECONDS",
    span(0, 999_999),
  );
  static readonly MICRO_OF_DAY: ChronoField = new ChronoField("MICRO_OF_DAY", "MICROS", "DAYS", span(0, 86_400e6 - 1));
  static readonly MILLI_OF_SECOND: ChronoField = new ChronoField("MILLI_OF_SECOND", "MILLIS", "SECONDS", span(0, 999));
  static readonly MILLI_OF_DAY: ChronoField = new ChronoField("MILLI_OF_DAY", "MILLIS", "DAYS", span(0, 86_399_999));
  static readonly SECOND_OF_MINUTE: ChronoField = new ChronoField(
    "SECOND_OF_MINUTE",
    "SECONDS",
    "MINUTES",
    span(0, 59),
  );
  static readonly SECOND_OF_DAY: ChronoField = new ChronoField("SECOND_OF_DAY", "SECONDS", "DAYS", span(0, 86_399));
  static readonly MINUTE_OF_HOUR: ChronoField = new ChronoField("MINUTE_OF_HOUR", "MINUTES", "HOURS", span(0, 59));
  static readonly MINUTE_OF_DAY: ChronoField = new ChronoField("MINUTE_OF_DAY", "MINUTES", "DAYS", span(0, 1439));
  static readonly HOUR_OF_AMPM: ChronoField = new ChronoField("HOUR_OF_AMPM", "HOURS", "HALF_DAYS", span(0, 11));
  static readonly CLOCK_HOUR_OF_AMPM: ChronoField = new ChronoField(
    "CLOCK_HOUR_OF_AMPM",
    "HOURS",
    "HALF_DAYS",
    span(1, 12),
  );
  static readonly HOUR_OF_DAY: ChronoField = new ChronoField("HOUR_OF_DAY", "HOURS", "DAYS", span(0, 23));
  static readonly CLOCK_HOUR_OF_DAY: ChronoField = new ChronoField("CLOCK_HOUR_OF_DAY", "HOURS", "DAYS", span(1, 24));
  static readonly AMPM_OF_DAY: ChronoField = new ChronoField("AMPM_OF_DAY", "HALF_DAYS", "DAYS", span(0, 1));
  static readonly DAY_OF_WEEK: ChronoField = new ChronoField("DAY_OF_WEEK", "DAYS", "WEEKS", span(1, 7));
  static readonly ALIGNED_DAY_OF_WEEK_IN_MONTH: ChronoField = new ChronoField(
    "ALIGNED_DAY_OF_WEEK_IN_MONTH",
    "DAYS",
    "WEEKS",
    span(1, 7),
  );
  static readonly ALIGNED_DAY_OF_WEEK_IN_YEAR: ChronoField = new ChronoField(
    "ALIGNED_DAY_OF_WEEK_IN_YEAR",
    "DAYS",
    "WEEKS",
    span(1, 7),
  );
  static readonly DAY_OF_MONTH: ChronoField = new ChronoField("DAY_OF_MONTH", "DAYS", "MONTHS", span(1, 28, 31));
  static readonly DAY_OF_YEAR: ChronoField = new ChronoField("DAY_OF_YEAR", "DAYS", "YEARS", span(1, 365, 366));
  static readonly EPOCH_DAY: ChronoField = new ChronoField(
    "EPOCH_DAY",
    "DAYS",
    "FOREVER",
    span(-365_243_219_162, 365_241_780_471),
  );
  static readonly ALIGNED_WEEK_OF_MONTH: ChronoField = new ChronoField(
    "ALIGNED_WEEK_OF_MONTH",
    "WEEKS",
    "MONTHS",
    span(1, 4, 5),
  );
  static readonly ALIGNED_WEEK_OF_YEAR: ChronoField = new ChronoField(
    "ALIGNED_WEEK_OF_YEAR",
    "WEEKS",
    "YEARS",
    span(1, 53),
  );
  static readonly MONTH_OF_YEAR: ChronoField = new ChronoField("MONTH_OF_YEAR", "MONTHS", "YEARS", span(1, 12));
  static readonly PROLEPTIC_MONTH: ChronoField = new ChronoField(
    "PROLEPTIC_MONTH",
    "MONTHS",
    "FOREVER",
    span(-MAX_YEAR * 12, MAX_YEAR * 12 + 11),
  );
  static readonly YEAR_OF_ERA: ChronoField = new ChronoField(
    "YEAR_OF_ERA",
    "YEARS",
    "FOREVER",
    span(1, MAX_YEAR, MAX_YEAR + 1),
  );
  static readonly YEAR: ChronoField = new ChronoField("YEAR", "YEARS", "FOREVER", span(-MAX_YEAR, MAX_YEAR));
  static readonly ERA: ChronoField = new ChronoField("ERA", "ERAS", "FOREVER", span(0, 1));
  static readonly INSTANT_SECONDS: ChronoField = new ChronoField(
    "INSTANT_SECONDS",
    "SECONDS",
    "FOREVER",
    ValueRange.of(-31_557_014_167_219_200n, 31_556_889_864_403_199n),
  );
  static readonly OFFSET_SECONDS: ChronoField = new ChronoField(
    "OFFSET_SECONDS",
    "SECONDS",
    "FOREVER",
    span(-64_800, 64_800),
  );

  readonly $min: number;
  readonly $max: number;
  private readonly baseName: UnitName;
  private readonly rangeName: UnitName;
  private base: ChronoUnit | undefined;
  private readonly valueRange: ValueRange;

  private constructor(name: string, baseName: UnitName, rangeName: UnitName, range: ValueRange) {
    super(name, nextOrdinal++);
    this.$min = Number(range.getMinimum());
    this.$max = Number(range.getMaximum());
    this.baseName = baseName;
    this.rangeName = rangeName;
    this.valueRange = range;
  }

  static values(): ChronoField[] {
    return constantsOf(ChronoField);
  }

  static override valueOf(name: string): ChronoField {
    return enumValueOf(ChronoField, name);
  }

  get $base(): ChronoUnit {
    return (this.base ??= ChronoUnit[this.baseName]);
  }

  getDisplayName(locale: Locale): string {
    return fieldDisplayName(DISPLAY_KEYS[this.name()], locale) ?? this.toString();
  }

  getBaseUnit(): TemporalUnit {
    return this.$base;
  }

  getRangeUnit(): TemporalUnit {
    return ChronoUnit[this.rangeName];
  }

  range(): ValueRange {
    return this.valueRange;
  }

  isDateBased(): boolean {
    return !this.isTimeBased() && this.$ordinal <= ChronoField.ERA.$ordinal;
  }

  isTimeBased(): boolean {
    return this.$ordinal < ChronoField.DAY_OF_WEEK.$ordinal;
  }

  checkValidValue(value: long): long {
    return this.valueRange.checkValidValue(value, this);
  }

  checkValidIntValue(value: long): int {
    return this.valueRange.checkValidIntValue(value, this);
  }

  /** `checkValidValue` for a number. */
  $check(value: number): number {
    if (value < this.$min || value > this.$max) throw this.valueRange.$invalid(value, this);
    return value;
  }

  isSupportedBy(temporal: TemporalAccessor): boolean {
    return temporal.isSupported(this);
  }

  rangeRefinedBy(temporal: TemporalAccessor): ValueRange {
    return temporal.range(this);
  }

  getFrom(temporal: TemporalAccessor): long {
    return temporal.getLong(this);
  }

  adjustInto<R extends Temporal>(temporal: R, newValue: long): R {
    return temporal.with_TemporalField_long(this, newValue) as R;
  }

  override toString(): string {
    return camelName(this);
  }
}
defineClass(ChronoField, "java.time.temporal.ChronoField", { implements: [TemporalField] });

function span(min: number, smallestMax: number, max?: number): ValueRange {
  return ValueRange.$of(min, smallestMax, max);
}
