import { defineClass } from "../../core/define.ts";
import { enumValueOf } from "../../core/enums.ts";
import type { int, long } from "../../core/primitives.ts";
import { Enum } from "../lang/Enum.ts";
import type { Locale } from "../util/Locale.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { constantsOf, sharedConstantsOf } from "./enum-constants.ts";
import { obtain, required } from "./failures.ts";
import { displayName } from "./format/text-elements.ts";
import type { TextStyle } from "./format/TextStyle.ts";
import { daysBeforeMonth, monthLength } from "./iso-calendar.ts";
import { inIsoCalendar, requireIso } from "./iso-only.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import { runQuery } from "./temporal/standard-query.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import { getOnly, supportsOnly, TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import type { TemporalField } from "./temporal/TemporalField.ts";
import type { TemporalQueryLike } from "./temporal/TemporalQuery.ts";

export interface Month extends TemporalAccessor {}
export class Month extends Enum<Month> implements TemporalAdjuster {
  static readonly JANUARY: Month = new Month("JANUARY", 0);
  static readonly FEBRUARY: Month = new Month("FEBRUARY", 1);
  static readonly MARCH: Month = new Month("MARCH", 2);
  static readonly APRIL: Month = new Month("APRIL", 3);
  static readonly MAY: Month = new Month("MAY", 4);
  static readonly JUNE: Month = new Month("JUNE", 5);
  static readonly JULY: Month = new Month("JULY", 6);
  static readonly AUGUST: Month = new Month("AUGUST", 7);
  static readonly SEPTEMBER: Month = new Month("SEPTEMBER", 8);
  static readonly OCTOBER: Month = new Month("OCTOBER", 9);
  static readonly NOVEMBER: Month = new Month("NOVEMBER", 10);
  static readonly DECEMBER: Month = new Month("DECEMBER", 11);

  static values(): Month[] {
    return constantsOf(Month);
  }

  static override valueOf(name: string): Month {
    return enumValueOf(Month, name);
  }

  static of(month: int): Month {
    if (month < 1 || month > 12) throw new DateTimeException(`Invalid value for MonthOfYear: ${month}`);
    return sharedConstantsOf(Month)[month - 1];
  }

  static from(temporal: TemporalAccessor): Month {
    return obtain("Month", temporal, () => Month.of(inIsoCalendar(temporal).get(ChronoField.MONTH_OF_YEAR)));
  }

  getValue(): int {
    return this.$ordinal + 1;
  }

  isSupported(field: TemporalField | null): boolean {
    return supportsOnly(ChronoField.MONTH_OF_YEAR, this, field);
  }

  getLong(field: TemporalField): long {
    return getOnly(ChronoField.MONTH_OF_YEAR, this.getValue(), this, field);
  }

  plus(months: long): Month {
    return Month.of(((this.$ordinal + Number(months % 12n) + 12) % 12) + 1);
  }

  minus(months: long): Month {
    return this.plus(-months);
  }

  length(leapYear: boolean): int {
    return monthLength(this.getValue(), leapYear);
  }

  minLength(): int {
    return this.length(false);
  }

  maxLength(): int {
    return this.length(true);
  }

  firstDayOfYear(leapYear: boolean): int {
    return daysBeforeMonth(this.getValue(), leapYear) + 1;
  }

  firstMonthOfQuarter(): Month {
    return Month.of(this.getValue() - (this.$ordinal % 3));
  }

  query<R>(query: TemporalQueryLike<R>): R {
    return runQuery(this, query, { Chronology: IsoChronology.INSTANCE, Precision: ChronoUnit.MONTHS });
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return displayName(ChronoField.MONTH_OF_YEAR, this.getValue(), style, locale);
  }

  adjustInto(temporal: Temporal): Temporal {
    return requireIso(temporal).with_TemporalField_long(ChronoField.MONTH_OF_YEAR, BigInt(this.getValue()));
  }
}
defineClass(Month, "java.time.Month", { implements: [TemporalAccessor, TemporalAdjuster] });

/** The number of a month that an overload takes in either form. */
export function monthNumber(month: Month | int): int {
  return typeof month === "number" ? month : required(month, "month").getValue();
}
