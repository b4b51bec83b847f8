import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Comparable } from "../../lang/Comparable.ts";
import { Comparator } from "../../util/Comparator.ts";
import { required } from "../failures.ts";
import type { DateTimeFormatter } from "../format/DateTimeFormatter.ts";
import type { Instant } from "../Instant.ts";
import type { LocalTime } from "../LocalTime.ts";
import { Temporal } from "../temporal/Temporal.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalAdjuster, type TemporalAdjusterLike } from "../temporal/TemporalAdjuster.ts";
import type { TemporalAmount } from "../temporal/TemporalAmount.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import type { TemporalUnit } from "../temporal/TemporalUnit.ts";
import type { ZoneId } from "../ZoneId.ts";
import type { ZoneOffset } from "../ZoneOffset.ts";
import type { ChronoLocalDate } from "./ChronoLocalDate.ts";
import { type Chronology, chronologyFor } from "./Chronology.ts";
import type { ChronoZonedDateTime } from "./ChronoZonedDateTime.ts";

export interface ChronoLocalDateTime<D> extends Temporal, TemporalAdjuster, Comparable<ChronoLocalDateTime<unknown>> {
  getChronology(): Chronology;
  toLocalDate(): D & ChronoLocalDate;
  toLocalTime(): LocalTime;
  with(adjuster: TemporalAdjusterLike): ChronoLocalDateTime<D>;
  with_TemporalField_long(field: TemporalField, newValue: long): ChronoLocalDateTime<D>;
  plus(amount: TemporalAmount): ChronoLocalDateTime<D>;
  plus_long_TemporalUnit(amountToAdd: long, unit: TemporalUnit): ChronoLocalDateTime<D>;
  minus(amount: TemporalAmount): ChronoLocalDateTime<D>;
  minus_long_TemporalUnit(amountToSubtract: long, unit: TemporalUnit): ChronoLocalDateTime<D>;
  atZone(zone: ZoneId): ChronoZonedDateTime<D>;
  toInstant(offset: ZoneOffset): Instant;
  toEpochSecond(offset: ZoneOffset): long;
  compareTo(other: ChronoLocalDateTime<unknown>): int;
  isAfter(other: ChronoLocalDateTime<unknown>): boolean;
  isBefore(other: ChronoLocalDateTime<unknown>): boolean;
  isEqual(other: ChronoLocalDateTime<unknown>): boolean;
}
export abstract class ChronoLocalDateTime<D> extends JavaInterface {
  static timeLineOrder(): Comparator<ChronoLocalDateTime<unknown>> {
    return Comparator.lambda<ChronoLocalDateTime<unknown>>(compareLocalDateTimes);
  }

  static from(temporal: TemporalAccessor): ChronoLocalDateTime<ChronoLocalDate> {
    return temporal instanceof ChronoLocalDateTime
      ? temporal
      : chronologyFor("ChronoLocalDateTime", temporal).localDateTime(temporal);
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }
}
defineInterface(ChronoLocalDateTime, "java.time.chrono.ChronoLocalDateTime", {
  extends: [Temporal, TemporalAdjuster, Comparable],
});

export function compareLocalDateTimes(left: ChronoLocalDateTime<unknown>, right: ChronoLocalDateTime<unknown>): int {
  const [leftDate, rightDate] = [left.toLocalDate(), right.toLocalDate()];
  if (leftDate.isEqual(rightDate)) return left.toLocalTime().compareTo(right.toLocalTime());
  return leftDate.isBefore(rightDate) ? -1 : 1;
}
