import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { Clock } from "./Clock.ts";
import type { DateTimeException } from "./DateTimeException.ts";
import { unitsIn } from "./day-arithmetic.ts";
import { obtain, required, tooLargeForInt } from "./failures.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import type { Instant } from "./Instant.ts";
import { NANOS_PER_SECOND } from "./iso-calendar.ts";
import type { LocalDate } from "./LocalDate.ts";
import { LocalTime } from "./LocalTime.ts";
import { compareNumbers } from "./longs.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { TemporalValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { offsetAt, type ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

let min: OffsetTime | undefined;
let max: OffsetTime | undefined;

export class OffsetTime extends TemporalValue implements TemporalAdjuster, Comparable<OffsetTime> {
  readonly $time: LocalTime;
  private readonly offset: ZoneOffset;

  private constructor(time: LocalTime, offset: ZoneOffset) {
    super();
    this.$time = required(time, "time");
    this.offset = required(offset, "offset");
  }

  static get MIN(): OffsetTime {
    return (min ??= new OffsetTime(LocalTime.MIN, ZoneOffset.MAX));
  }

  static get MAX(): OffsetTime {
    return (max ??= new OffsetTime(LocalTime.MAX, ZoneOffset.MIN));
  }

  static now(source?: ZoneId | Clock): OffsetTime {
    return OffsetDateTime.now(source).toOffsetTime();
  }

  static of(time: LocalTime, offset: ZoneOffset): OffsetTime;
  static of(hour: int, minute: int, second: int, nanoOfSecond: int, offset: ZoneOffset): OffsetTime;
  static of(first: LocalTime | int, next: ZoneOffset | int, second?: int, nano?: int, offset?: ZoneOffset): OffsetTime {
    return typeof first === "number"
      ? new OffsetTime(LocalTime.of(first, next as int, second, nano), offset as ZoneOffset)
      : new OffsetTime(first, next as ZoneOffset);
  }

  static ofInstant(instant: Instant, zone: ZoneId): OffsetTime {
    return new OffsetTime(LocalTime.ofInstant(instant, zone), offsetAt(instant, zone));
  }

  static from(temporal: TemporalAccessor): OffsetTime {
    return obtain("OffsetTime", temporal, () => new OffsetTime(LocalTime.from(temporal), ZoneOffset.from(temporal)));
  }

  static parse(
    text: CharSequence | string,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_OFFSET_TIME,
  ): OffsetTime {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, OffsetTime.from);
  }

  getOffset(): ZoneOffset {
    return this.offset;
  }

  withOffsetSameLocal(offset: ZoneOffset): OffsetTime {
    return new OffsetTime(this.$time, offset);
  }

  withOffsetSameInstant(offset: ZoneOffset): OffsetTime {
    return new OffsetTime(LocalTime.$wrapping(this.utcNanos() + offset.getTotalSeconds() * NANOS_PER_SECOND), offset);
  }

  toLocalTime(): LocalTime {
    return this.$time;
  }

  getHour(): int {
    return this.$time.getHour();
  }

  getMinute(): int {
    return this.$time.getMinute();
  }

  getSecond(): int {
    return this.$time.getSecond();
  }

  getNano(): int {
    return this.$time.getNano();
  }

  withHour(hour: int): OffsetTime {
    return this.at(this.$time.withHour(hour));
  }

  withMinute(minute: int): OffsetTime {
    return this.at(this.$time.withMinute(minute));
  }

  withSecond(second: int): OffsetTime {
    return this.at(this.$time.withSecond(second));
  }

  withNano(nano: int): OffsetTime {
    return this.at(this.$time.withNano(nano));
  }

  truncatedTo(unit: TemporalUnit): OffsetTime {
    return this.at(this.$time.truncatedTo(unit));
  }

  plusHours(hours: long): OffsetTime {
    return this.$plus(hours, ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): OffsetTime {
    return this.$plus(minutes, ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): OffsetTime {
    return this.$plus(seconds, ChronoUnit.SECONDS);
  }

  plusNanos(nanos: long): OffsetTime {
    return this.$plus(nanos, ChronoUnit.NANOS);
  }

  minusHours(hours: long): OffsetTime {
    return this.plusHours(-hours);
  }

  minusMinutes(minutes: long): OffsetTime {
    return this.plusMinutes(-minutes);
  }

  minusSeconds(seconds: long): OffsetTime {
    return this.plusSeconds(-seconds);
  }

  minusNanos(nanos: long): OffsetTime {
    return this.plusNanos(-nanos);
  }

  adjustInto(temporal: Temporal): Temporal {
    return this.offset.adjustInto(this.$time.adjustInto(temporal));
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  atDate(date: LocalDate): OffsetDateTime {
    return OffsetDateTime.of(date, this.$time, this.offset);
  }

  toEpochSecond(date: LocalDate): long {
    return this.atDate(date).toEpochSecond();
  }

  compareTo(other: OffsetTime): int {
    return compareNumbers(this.utcNanos(), other.utcNanos()) || this.$time.compareTo(other.$time);
  }

  isAfter(other: OffsetTime): boolean {
    return this.utcNanos() > other.utcNanos();
  }

  isBefore(other: OffsetTime): boolean {
    return this.utcNanos() < other.utcNanos();
  }

  isEqual(other: OffsetTime): boolean {
    return this.utcNanos() === other.utcNanos();
  }

  override equals(other: unknown): boolean {
    return other instanceof OffsetTime && this.compareTo(other) === 0;
  }

  override hashCode(): int {
    return this.$time.hashCode() ^ this.offset.hashCode();
  }

  override toString(): string {
    return this.$time.toString() + this.offset.getId();
  }

  $has(field: ChronoField): boolean {
    return field.isTimeBased() || field === ChronoField.OFFSET_SECONDS;
  }

  $hasUnit(unit: ChronoUnit): boolean {
    return unit.isTimeBased();
  }

  $answers(): Answers {
    return { LocalTime: this.$time, ZoneOffset: this.offset, Precision: ChronoUnit.NANOS };
  }

  $get(field: ChronoField): number {
    return field.isTimeBased() ? this.$time.$get(field) : this.offset.getTotalSeconds();
  }

  override $tooLarge(field: ChronoField): DateTimeException {
    return tooLargeForInt(field.toString());
  }

  $with(field: ChronoField, value: long): OffsetTime {
    if (field !== ChronoField.OFFSET_SECONDS) return this.at(this.$time.$with(field, value));
    return this.withOffsetSameLocal(ZoneOffset.ofTotalSeconds(field.checkValidIntValue(value)));
  }

  $plus(amount: bigint, unit: ChronoUnit): OffsetTime {
    return this.at(this.$time.$plus(amount, unit));
  }

  $until(end: OffsetTime, unit: ChronoUnit): long {
    return unitsIn(0, end.utcNanos() - this.utcNanos(), unit);
  }

  $convert(end: Temporal): OffsetTime {
    return OffsetTime.from(end);
  }

  private at(time: LocalTime): OffsetTime {
    return time === this.$time ? this : new OffsetTime(time, this.offset);
  }

  private utcNanos(): number {
    return this.$time.$nanoOfDay() - this.offset.getTotalSeconds() * NANOS_PER_SECOND;
  }
}
defineClass(OffsetTime, "java.time.OffsetTime", { implements: [Temporal, TemporalAdjuster, Comparable, Serializable] });
