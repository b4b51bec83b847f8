import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { Comparator } from "../util/Comparator.ts";
import { compareInstants } from "./chrono/ChronoZonedDateTime.ts";
import type { Clock } from "./Clock.ts";
import { OffsetDateTimeValue } from "./date-time-value.ts";
import { obtain, required } from "./failures.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { localPart, unitsOnOneClock } from "./local-parts.ts";
import type { LocalDate } from "./LocalDate.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import type { LocalTime } from "./LocalTime.ts";
import { OffsetTime } from "./OffsetTime.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import type { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster, type TemporalAdjusterLike } from "./temporal/TemporalAdjuster.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import type { ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

let min: OffsetDateTime | undefined;
let max: OffsetDateTime | undefined;

export class OffsetDateTime extends OffsetDateTimeValue implements TemporalAdjuster, Comparable<OffsetDateTime> {
  static get MIN(): OffsetDateTime {
    return (min ??= new OffsetDateTime(LocalDateTime.MIN, ZoneOffset.MAX));
  }

  static get MAX(): OffsetDateTime {
    return (max ??= new OffsetDateTime(LocalDateTime.MAX, ZoneOffset.MIN));
  }

  static timeLineOrder(): Comparator<OffsetDateTime> {
    return Comparator.lambda<OffsetDateTime>(compareTimeLine);
  }

  static now(source?: ZoneId | Clock): OffsetDateTime {
    return ZonedDateTime.now(source).toOffsetDateTime();
  }

  static of(dateTime: LocalDateTime, offset: ZoneOffset): OffsetDateTime;
  static of(date: LocalDate, time: LocalTime, offset: ZoneOffset): OffsetDateTime;
  static of(
    year: int,
    month: int,
    dayOfMonth: int,
    hour: int,
    minute: int,
    second: int,
    nanoOfSecond: int,
    offset: ZoneOffset,
  ): OffsetDateTime;
  static of(...parts: unknown[]): OffsetDateTime {
    return new OffsetDateTime(required(localPart(parts), "dateTime"), required(parts.at(-1) as ZoneOffset, "offset"));
  }

  static ofInstant(instant: Instant, zone: ZoneId): OffsetDateTime {
    return ZonedDateTime.ofInstant(instant, zone).toOffsetDateTime();
  }

  static from(temporal: TemporalAccessor): OffsetDateTime {
    if (temporal instanceof OffsetDateTime) return temporal;
    return obtain("OffsetDateTime", temporal, () => {
      const offset = ZoneOffset.from(temporal);
      const date: LocalDate | null = temporal.query(TemporalQueries.localDate());
      const time: LocalTime | null = temporal.query(TemporalQueries.localTime());
      return date && time ? OffsetDateTime.of(date, time, offset) : Instant.from(temporal).atOffset(offset);
    });
  }

  static parse(
    text: CharSequence | string,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_OFFSET_DATE_TIME,
  ): OffsetDateTime {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, OffsetDateTime.from);
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.of(this.toLocalDateTime(), offset);
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetDateTime {
    return offset.equals(this.$offset) ? this : this.toInstant().atOffset(offset);
  }

  override with(adjuster: TemporalAdjusterLike): this {
    return adjuster instanceof Instant ? (adjuster.atOffset(this.$offset) as this) : super.with(adjuster);
  }

  adjustInto(temporal: Temporal): Temporal {
    return this.$offset.adjustInto(this.toLocalDateTime().adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  atZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.toInstant().atZone(zone);
  }

  atZoneSimilarLocal(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofLocal(this.toLocalDateTime(), zone, this.$offset);
  }

  toOffsetTime(): OffsetTime {
    return OffsetTime.of(this.$time, this.$offset);
  }

  toZonedDateTime(): ZonedDateTime {
    return this.atZoneSimilarLocal(this.$offset);
  }

  compareTo(other: OffsetDateTime): int {
    return compareTimeLine(this, other) || this.$compareLocal(other);
  }

  isAfter(other: OffsetDateTime): boolean {
    return compareInstants(this, other) > 0;
  }

  isBefore(other: OffsetDateTime): boolean {
    return compareInstants(this, other) < 0;
  }

  isEqual(other: OffsetDateTime): boolean {
    return compareInstants(this, other) === 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof OffsetDateTime && this.$compareLocal(other) === 0 && this.$offset.equals(other.$offset);
  }

  override hashCode(): int {
    return this.toLocalDateTime().hashCode() ^ this.$offset.hashCode();
  }

  override toString(): string {
    return this.toLocalDateTime().toString() + this.$offset.getId();
  }

  $at(date: LocalDate, time: LocalTime): OffsetDateTime {
    return new OffsetDateTime(LocalDateTime.of(date, time), this.$offset);
  }

  $answers(): Answers {
    return { ...this.toLocalDateTime().$answers(), ZoneOffset: this.$offset };
  }

  override $with(field: ChronoField, value: long): this {
    if (field === ChronoField.INSTANT_SECONDS) return this.with(Instant.ofEpochSecond(value, BigInt(this.getNano())));
    if (field !== ChronoField.OFFSET_SECONDS) return super.$with(field, value);
    return this.withOffsetSameLocal(ZoneOffset.ofTotalSeconds(field.checkValidIntValue(value))) as this;
  }

  override $until(end: OffsetDateTime, unit: ChronoUnit): long {
    return unitsOnOneClock<OffsetDateTime>(this, end, unit, (value, other) =>
      value.withOffsetSameInstant(other.$offset),
    );
  }

  $convert(end: Temporal): OffsetDateTime {
    return OffsetDateTime.from(end);
  }
}
defineClass(OffsetDateTime, "java.time.OffsetDateTime", {
  implements: [Temporal, TemporalAdjuster, Comparable, Serializable],
});

function compareTimeLine(left: OffsetDateTime, right: OffsetDateTime): int {
  return left.$offset.equals(right.$offset) ? left.$compareLocal(right) : compareInstants(left, right);
}
