import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import type { int, long } from "../../core/primitives.ts";
import { Enum } from "../lang/Enum.ts";
import type { Locale } from "../util/Locale.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { constantsOf, sharedConstantsOf } from "./enum-constants.ts";
import { obtain } from "./failures.ts";
import { displayName } from "./format/text-elements.ts";
import type { TextStyle } from "./format/TextStyle.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { runQuery } from "./temporal/standard-query.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import { getOnly, supportsOnly, TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import type { TemporalField } from "./temporal/TemporalField.ts";
import type { TemporalQueryLike } from "./temporal/TemporalQuery.ts";

export interface DayOfWeek extends TemporalAccessor {}
export class DayOfWeek extends Enum<DayOfWeek> implements TemporalAdjuster {
  static readonly MONDAY: DayOfWeek = new DayOfWeek("MONDAY", 0);
  static readonly TUESDAY: DayOfWeek = new DayOfWeek("TUESDAY", 1);
  static readonly WEDNESDAY: DayOfWeek = new DayOfWeek("WEDNESDAY", 2);
  static readonly THURSDAY: DayOfWeek = new DayOfWeek("THURSDAY", 3);
  static readonly FRIDAY: DayOfWeek = new DayOfWeek("FRIDAY", 4);
  static readonly SATURDAY: DayOfWeek = new DayOfWeek("SATURDAY", 5);
  static readonly SUNDAY: DayOfWeek = new DayOfWeek("SUNDAY", 6);

  static values(): DayOfWeek[] {
    return constantsOf(DayOfWeek);
  }

  static override valueOf(name: string): DayOfWeek {
    return enumValueOf(DayOfWeek, name);
  }

  static of(dayOfWeek: int): DayOfWeek {
    if (dayOfWeek < 1 || dayOfWeek > 7) throw new DateTimeException(`Invalid value for DayOfWeek: ${dayOfWeek}`);
    return sharedConstantsOf(DayOfWeek)[dayOfWeek - 1];
  }

  static from(temporal: TemporalAccessor): DayOfWeek {
    return obtain("DayOfWeek", temporal, () => DayOfWeek.of(temporal.get(ChronoField.DAY_OF_WEEK)));
  }

  getValue(): int {
    return this.$ordinal + 1;
  }

  isSupported(field: TemporalField | null): boolean {
    return supportsOnly(ChronoField.DAY_OF_WEEK, this, field);
  }

  getLong(field: TemporalField): long {
    return getOnly(ChronoField.DAY_OF_WEEK, this.getValue(), this, field);
  }

  plus(days: long): DayOfWeek {
    return DayOfWeek.of(((this.$ordinal + Number(days % 7n) + 7) % 7) + 1);
  }

  minus(days: long): DayOfWeek {
    return this.plus(-days);
  }

  query<R>(query: TemporalQueryLike<R>): R {
    return runQuery(this, query, { Precision: ChronoUnit.DAYS });
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return displayName(ChronoField.DAY_OF_WEEK, this.getValue(), style, locale);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with_TemporalField_long(ChronoField.DAY_OF_WEEK, BigInt(this.getValue()));
  }
}
defineClass(DayOfWeek, "java.time.DayOfWeek", { implements: [TemporalAccessor, TemporalAdjuster] });
