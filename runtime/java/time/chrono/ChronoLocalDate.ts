import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { Comparator } from "../../util/Comparator.ts";
import { required } from "../failures.ts";
import type { DateTimeFormatter } from "../format/DateTimeFormatter.ts";
import type { LocalTime } from "../LocalTime.ts";
import { compareNumbers } from "../longs.ts";
import { Temporal } from "../temporal/Temporal.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalAdjuster, type TemporalAdjusterLike } from "../temporal/TemporalAdjuster.ts";
import type { TemporalAmount } from "../temporal/TemporalAmount.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import type { TemporalUnit } from "../temporal/TemporalUnit.ts";
import type { ChronoLocalDateTime } from "./ChronoLocalDateTime.ts";
import { type Chronology, chronologyFor } from "./Chronology.ts";
import type { ChronoPeriod } from "./ChronoPeriod.ts";
import type { Era } from "./Era.ts";

export interface ChronoLocalDate extends Temporal, TemporalAdjuster, Comparable<ChronoLocalDate> {
  getChronology(): Chronology;
  getEra(): Era;
  isLeapYear(): boolean;
  lengthOfMonth(): int;
  lengthOfYear(): int;
  with(adjuster: TemporalAdjusterLike): ChronoLocalDate;
  with_TemporalField_long(field: TemporalField, newValue: long): ChronoLocalDate;
  plus(amount: TemporalAmount): ChronoLocalDate;
  plus_long_TemporalUnit(amountToAdd: long, unit: TemporalUnit): ChronoLocalDate;
  minus(amount: TemporalAmount): ChronoLocalDate;
  minus_long_TemporalUnit(amountToSubtract: long, unit: TemporalUnit): ChronoLocalDate;
  until_ChronoLocalDate(endDateExclusive: ChronoLocalDate): ChronoPeriod;
  atTime(localTime: LocalTime): ChronoLocalDateTime<ChronoLocalDate>;
  toEpochDay(): long;
  isAfter(other: ChronoLocalDate): boolean;
  isBefore(other: ChronoLocalDate): boolean;
  isEqual(other: ChronoLocalDate): boolean;
}
export abstract class ChronoLocalDate extends JavaInterface {
  static timeLineOrder(): Comparator<ChronoLocalDate> {
    return Comparator.lambda<ChronoLocalDate>((left, right) => compareNumbers(left.toEpochDay(), right.toEpochDay()));
  }

  static from(temporal: TemporalAccessor): ChronoLocalDate {
    return temporal instanceof ChronoLocalDate ? temporal : chronologyFor("ChronoLocalDate", temporal).date(temporal);
  }

  compareTo(other: ChronoLocalDate): int {
    return (
      compareNumbers(this.toEpochDay(), other.toEpochDay()) || this.getChronology().compareTo(other.getChronology())
    );
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }
}
defineInterface(ChronoLocalDate, "java.time.chrono.ChronoLocalDate", {
  extends: [Temporal, TemporalAdjuster, Comparable],
});
