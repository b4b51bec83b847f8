import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { ChronoLocalDateTime, compareLocalDateTimes } from "./chrono/ChronoLocalDateTime.ts";
import type { Chronology } from "./chrono/Chronology.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import type { Clock } from "./Clock.ts";
import { DateTimeValue } from "./date-time-value.ts";
import { joinEpochSecond, splitEpochSecond } from "./day-arithmetic.ts";
import { obtain, required } from "./failures.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { NANOS_PER_DAY, NANOS_PER_SECOND } from "./iso-calendar.ts";
import { LocalDate } from "./LocalDate.ts";
import { LocalTime } from "./LocalTime.ts";
import type { Month } from "./Month.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import { offsetAt, type ZoneId } from "./ZoneId.ts";
import type { ZoneOffset } from "./ZoneOffset.ts";

let min: LocalDateTime | undefined;
let max: LocalDateTime | undefined;

export class LocalDateTime extends DateTimeValue implements ChronoLocalDateTime<LocalDate> {
  static get MIN(): LocalDateTime {
    return (min ??= new LocalDateTime(LocalDate.MIN, LocalTime.MIN));
  }

  static get MAX(): LocalDateTime {
    return (max ??= new LocalDateTime(LocalDate.MAX, LocalTime.MAX));
  }

  static now(source?: ZoneId | Clock): LocalDateTime {
    return ZonedDateTime.now(source).toLocalDateTime();
  }

  static of(date: LocalDate, time: LocalTime): LocalDateTime;
  static of(
    year: int,
    month: Month | int,
    dayOfMonth: int,
    hour: int,
    minute: int,
    second?: int,
    nanoOfSecond?: int,
  ): LocalDateTime;
  static of(
    first: LocalDate | int,
    next: LocalTime | Month | int,
    day: int = 0,
    hour: int = 0,
    minute: int = 0,
    second?: int,
    nano?: int,
  ): LocalDateTime {
    return typeof first === "number"
      ? new LocalDateTime(LocalDate.of(first, next as Month | int, day), LocalTime.of(hour, minute, second, nano))
      : new LocalDateTime(required(first, "date"), required(next as LocalTime, "time"));
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalDateTime {
    const offset = offsetAt(instant, zone).getTotalSeconds();
    return LocalDateTime.$of(instant.$epochDay, instant.$nanoOfDay + offset * NANOS_PER_SECOND);
  }

  static ofEpochSecond(epochSecond: long, nanoOfSecond: int, offset: ZoneOffset): LocalDateTime {
    const shift = BigInt(required(offset, "offset").getTotalSeconds());
    ChronoField.NANO_OF_SECOND.$check(nanoOfSecond);
    const [day, seconds] = splitEpochSecond(BigInt.asIntN(64, epochSecond + shift));
    return new LocalDateTime(LocalDate.$ofEpochDay(day), LocalTime.$of(seconds, nanoOfSecond));
  }

  /** `nanos` may reach into other days. */
  static $of(epochDay: number, nanos: number): LocalDateTime {
    return new LocalDateTime(
      LocalDate.$ofEpochDay(epochDay + Math.floor(nanos / NANOS_PER_DAY)),
      LocalTime.$wrapping(nanos),
    );
  }

  static from(temporal: TemporalAccessor): LocalDateTime {
    if (temporal instanceof LocalDateTime) return temporal;
    return obtain(
      "LocalDateTime",
      temporal,
      () => new LocalDateTime(LocalDate.from(temporal), LocalTime.from(temporal)),
    );
  }

  static parse(
    text: CharSequence | string,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_DATE_TIME,
  ): LocalDateTime {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, LocalDateTime.from);
  }

  getChronology(): Chronology {
    return IsoChronology.INSTANCE;
  }

  override minusHours(hours: long): this {
    return this.plusHours(-hours);
  }

  override minusMinutes(minutes: long): this {
    return this.plusMinutes(-minutes);
  }

  override minusSeconds(seconds: long): this {
    return this.plusSeconds(-seconds);
  }

  override minusNanos(nanos: long): this {
    return this.plusNanos(-nanos);
  }

  adjustInto(temporal: Temporal): Temporal {
    return this.$time.adjustInto(this.$date.adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.of(this, offset);
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.of(this, zone);
  }

  toInstant(offset: ZoneOffset): Instant {
    const shift = required(offset, "offset").getTotalSeconds() * NANOS_PER_SECOND;
    return Instant.$of(this.$date.$epochDay(), this.$time.$nanoOfDay() - shift);
  }

  toEpochSecond(offset: ZoneOffset): long {
    const seconds = this.$time.toSecondOfDay() - required(offset, "offset").getTotalSeconds();
    return joinEpochSecond(this.$date.$epochDay(), seconds);
  }

  compareTo(other: ChronoLocalDateTime<unknown>): int {
    return this.$date.compareTo(other.toLocalDate()) || this.$time.compareTo(other.toLocalTime());
  }

  isAfter(other: ChronoLocalDateTime<unknown>): boolean {
    return compareLocalDateTimes(this, other) > 0;
  }

  isBefore(other: ChronoLocalDateTime<unknown>): boolean {
    return compareLocalDateTimes(this, other) < 0;
  }

  isEqual(other: ChronoLocalDateTime<unknown>): boolean {
    return compareLocalDateTimes(this, other) === 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof LocalDateTime && this.$compareLocal(other) === 0;
  }

  override hashCode(): int {
    return this.$date.hashCode() ^ this.$time.hashCode();
  }

  override toString(): string {
    return `${this.$date.toString()}T${this.$time.toString()}`;
  }

  $at(date: LocalDate, time: LocalTime): LocalDateTime {
    return new LocalDateTime(date, time);
  }

  $has(field: ChronoField): boolean {
    return field.isDateBased() || field.isTimeBased();
  }

  $answers(): Answers {
    return {
      LocalDate: this.$date,
      LocalTime: this.$time,
      Chronology: IsoChronology.INSTANCE,
      Precision: ChronoUnit.NANOS,
    };
  }

  $convert(end: Temporal): LocalDateTime {
    return LocalDateTime.from(end);
  }

  $admits(): boolean {
    return true;
  }
}
defineClass(LocalDateTime, "java.time.LocalDateTime", {
  implements: [Temporal, TemporalAdjuster, later(() => ChronoLocalDateTime), Serializable],
});
