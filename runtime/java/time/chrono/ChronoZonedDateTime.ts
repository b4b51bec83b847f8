import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Comparable, compareTo } from "../../lang/Comparable.ts";
import { Comparator } from "../../util/Comparator.ts";
import { required } from "../failures.ts";
import type { DateTimeFormatter } from "../format/DateTimeFormatter.ts";
import type { Instant } from "../Instant.ts";
import type { LocalTime } from "../LocalTime.ts";
import { Temporal } from "../temporal/Temporal.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalAdjusterLike } from "../temporal/TemporalAdjuster.ts";
import type { TemporalAmount } from "../temporal/TemporalAmount.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import type { TemporalUnit } from "../temporal/TemporalUnit.ts";
import type { ZoneId } from "../ZoneId.ts";
import type { ZoneOffset } from "../ZoneOffset.ts";
import type { ChronoLocalDate } from "./ChronoLocalDate.ts";
import type { ChronoLocalDateTime } from "./ChronoLocalDateTime.ts";
import { type Chronology, chronologyFor } from "./Chronology.ts";

export interface ChronoZonedDateTime<D> extends Temporal, Comparable<ChronoZonedDateTime<unknown>> {
  getChronology(): Chronology;
  toLocalDate(): D & ChronoLocalDate;
  toLocalTime(): LocalTime;
  toLocalDateTime(): ChronoLocalDateTime<D>;
  getOffset(): ZoneOffset;
  getZone(): ZoneId;
  withEarlierOffsetAtOverlap(): ChronoZonedDateTime<D>;
  withLaterOffsetAtOverlap(): ChronoZonedDateTime<D>;
  withZoneSameLocal(zone: ZoneId): ChronoZonedDateTime<D>;
  withZoneSameInstant(zone: ZoneId): ChronoZonedDateTime<D>;
  with(adjuster: TemporalAdjusterLike): ChronoZonedDateTime<D>;
  with_TemporalField_long(field: TemporalField, newValue: long): ChronoZonedDateTime<D>;
  plus(amount: TemporalAmount): ChronoZonedDateTime<D>;
  plus_long_TemporalUnit(amountToAdd: long, unit: TemporalUnit): ChronoZonedDateTime<D>;
  minus(amount: TemporalAmount): ChronoZonedDateTime<D>;
  minus_long_TemporalUnit(amountToSubtract: long, unit: TemporalUnit): ChronoZonedDateTime<D>;
  toInstant(): Instant;
  toEpochSecond(): long;
  isAfter(other: ChronoZonedDateTime<unknown>): boolean;
  isBefore(other: ChronoZonedDateTime<unknown>): boolean;
  isEqual(other: ChronoZonedDateTime<unknown>): boolean;
}
export abstract class ChronoZonedDateTime<D> extends JavaInterface {
  static timeLineOrder(): Comparator<ChronoZonedDateTime<unknown>> {
    return Comparator.lambda<ChronoZonedDateTime<unknown>>((left, right) => Math.sign(compareInstants(left, right)));
  }

  static from(temporal: TemporalAccessor): ChronoZonedDateTime<ChronoLocalDate> {
    return temporal instanceof ChronoZonedDateTime
      ? temporal
      : chronologyFor("ChronoZonedDateTime", temporal).zonedDateTime(temporal);
  }

  compareTo(other: ChronoZonedDateTime<unknown>): int {
    return (
      compareInstants(this, other) ||
      this.toLocalDateTime().compareTo(other.toLocalDateTime()) ||
      compareTo(this.getZone().getId(), other.getZone().getId())
    );
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }
}
defineInterface(ChronoZonedDateTime, "java.time.chrono.ChronoZonedDateTime", { extends: [Temporal, Comparable] });

export function compareInstants(left: { toInstant(): Instant }, right: { toInstant(): Instant }): int {
  return left.toInstant().compareTo(right.toInstant());
}
