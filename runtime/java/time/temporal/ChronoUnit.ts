import { defineClass } from "../../../core/define.ts";
import { enumValueOf } from "../../../core/enums.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Enum } from "../../lang/Enum.ts";
import { Duration } from "../Duration.ts";
import { camelName, constantsOf } from "../enum-constants.ts";
import { NANOS_PER_DAY } from "../iso-calendar.ts";
import { MAX_LONG } from "../longs.ts";
import type { Temporal } from "./Temporal.ts";
import { TemporalUnit } from "./TemporalUnit.ts";

const SECONDS_PER_YEAR = 31_556_952;

export interface ChronoUnit extends TemporalUnit {}
export class ChronoUnit extends Enum<ChronoUnit> {
  static readonly NANOS: ChronoUnit = new ChronoUnit("NANOS", 0, 1);
  static readonly MICROS: ChronoUnit = new ChronoUnit("MICROS", 1, 1e3);
  static readonly MILLIS: ChronoUnit = new ChronoUnit("MILLIS", 2, 1e6);
  static readonly SECONDS: ChronoUnit = new ChronoUnit("SECONDS", 3, 1e9);
  static readonly MINUTES: ChronoUnit = new ChronoUnit("MINUTES", 4, 60e9);
  static readonly HOURS: ChronoUnit = new ChronoUnit("HOURS", 5, 3600e9);
  static readonly HALF_DAYS: ChronoUnit = new ChronoUnit("HALF_DAYS", 6, NANOS_PER_DAY / 2);
  static readonly DAYS: ChronoUnit = new ChronoUnit("DAYS", 7, NANOS_PER_DAY);
  static readonly WEEKS: ChronoUnit = new ChronoUnit("WEEKS", 8, 7 * NANOS_PER_DAY);
  static readonly MONTHS: ChronoUnit = new ChronoUnit("MONTHS", 9, 0, 1);
  static readonly YEARS: ChronoUnit = new ChronoUnit("YEARS", 10, 0, 12);
  static readonly DECADES: ChronoUnit = new ChronoUnit("DECADES", 11, 0, 120);
  static readonly CENTURIES: ChronoUnit = new ChronoUnit("CENTURIES", 12, 0, 1200);
  static readonly MILLENNIA: ChronoUnit = new ChronoUnit("MILLENNIA", 13, 0, 12_000);
  static readonly ERAS: ChronoUnit = new ChronoUnit("ERAS", 14, 0, 12e9);
  static readonly FOREVER: ChronoUnit = new ChronoUnit("FOREVER", 15, 0);

  /** The length of a unit up to a week, else 0. */
  readonly $nanos: number;
  /** The length of a unit from a month to an era, else 0. */
  readonly $months: number;
  /** How many whole ones a day has. */
  readonly $perDay: bigint;
  private duration: Duration | undefined;

  private constructor(name: string, ordinal: int, nanos: number, months: number = 0) {
    super(name, ordinal);
    this.$nanos = nanos;
    this.$months = months;
    this.$perDay = nanos === 0 ? 0n : BigInt(Math.floor(NANOS_PER_DAY / nanos));
  }

  static values(): ChronoUnit[] {
    return constantsOf(ChronoUnit);
  }

  static override valueOf(name: string): ChronoUnit {
    return enumValueOf(ChronoUnit, name);
  }

  getDuration(): Duration {
    return (this.duration ??=
      this === ChronoUnit.FOREVER
        ? Duration.ofSeconds(MAX_LONG, 999_999_999n)
        : Duration.ofSeconds(BigInt(this.$months) * BigInt(SECONDS_PER_YEAR / 12), BigInt(this.$nanos)));
  }

  isDurationEstimated(): boolean {
    return !this.isTimeBased();
  }

  isDateBased(): boolean {
    return !this.isTimeBased() && this !== ChronoUnit.FOREVER;
  }

  isTimeBased(): boolean {
    return this.$ordinal < ChronoUnit.DAYS.$ordinal;
  }

  isSupportedBy(temporal: Temporal): boolean {
    return temporal.isSupported_TemporalUnit(this);
  }

  addTo<R extends Temporal>(temporal: R, amount: long): R {
    return temporal.plus_long_TemporalUnit(amount, this) as R;
  }

  between(startInclusive: Temporal, endExclusive: Temporal): long {
    return startInclusive.until(endExclusive, this);
  }

  override toString(): string {
    return camelName(this);
  }
}
defineClass(ChronoUnit, "java.time.temporal.ChronoUnit", { implements: [TemporalUnit] });
