import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import type { Clock } from "./Clock.ts";
import { nanosBeyondDays, truncationNanos, unitsIn } from "./day-arithmetic.ts";
import { required, unobtainable } from "./failures.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import type { Instant } from "./Instant.ts";
import { floorModulo, NANOS_PER_SECOND, SECONDS_PER_DAY } from "./iso-calendar.ts";
import { clockText, fractionText } from "./iso-text.ts";
import type { LocalDate } from "./LocalDate.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import { OffsetTime } from "./OffsetTime.ts";
import { TemporalValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import { offsetAt, type ZoneId } from "./ZoneId.ts";
import type { ZoneOffset } from "./ZoneOffset.ts";

export class LocalTime extends TemporalValue implements TemporalAdjuster, Comparable<LocalTime> {
  static readonly MIN: LocalTime = new LocalTime(0, 0);
  static readonly MAX: LocalTime = new LocalTime(SECONDS_PER_DAY - 1, 999_999_999);
  static readonly MIDNIGHT: LocalTime = LocalTime.MIN;
  static readonly NOON: LocalTime = new LocalTime(SECONDS_PER_DAY / 2, 0);

  private readonly seconds: int;
  private readonly nano: int;

  private constructor(seconds: int, nano: int) {
    super();
    this.seconds = seconds;
    this.nano = nano;
  }

  static now(source?: ZoneId | Clock): LocalTime {
    return ZonedDateTime.now(source).toLocalTime();
  }

  static of(hour: int, minute: int, second: int = 0, nanoOfSecond: int = 0): LocalTime {
    const minutes = ChronoField.HOUR_OF_DAY.$check(hour) * 60 + ChronoField.MINUTE_OF_HOUR.$check(minute);
    const seconds = minutes * 60 + ChronoField.SECOND_OF_MINUTE.$check(second);
    return LocalTime.$of(seconds, ChronoField.NANO_OF_SECOND.$check(nanoOfSecond));
  }

  static ofInstant(instant: Instant, zone: ZoneId): LocalTime {
    const offset = offsetAt(instant, zone).getTotalSeconds();
    return LocalTime.$wrapping(instant.$nanoOfDay + offset * NANOS_PER_SECOND);
  }

  static ofSecondOfDay(secondOfDay: long): LocalTime {
    return LocalTime.$of(ChronoField.SECOND_OF_DAY.checkValidIntValue(secondOfDay), 0);
  }

  static ofNanoOfDay(nanoOfDay: long): LocalTime {
    return LocalTime.$wrapping(Number(ChronoField.NANO_OF_DAY.checkValidValue(nanoOfDay)));
  }

  static from(temporal: TemporalAccessor): LocalTime {
    const time: LocalTime | null = required(temporal, "temporal").query(TemporalQueries.localTime());
    if (time === null) throw unobtainable("LocalTime", temporal);
    return time;
  }

  static parse(
    text: CharSequence | string,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_LOCAL_TIME,
  ): LocalTime {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, LocalTime.from);
  }

  /** Programs compare with the constants by identity, which holds on the JVM. */
  static $of(seconds: int, nano: int): LocalTime {
    if (nano === 0 && seconds % LocalTime.NOON.seconds === 0) return seconds === 0 ? LocalTime.MIN : LocalTime.NOON;
    return new LocalTime(seconds, nano);
  }

  /** The time so many nanoseconds from any midnight. */
  static $wrapping(nanos: number): LocalTime {
    const seconds = Math.floor(nanos / NANOS_PER_SECOND);
    return LocalTime.$of(floorModulo(seconds, SECONDS_PER_DAY) | 0, (nanos - seconds * NANOS_PER_SECOND) | 0);
  }

  getHour(): int {
    return (this.seconds / 3600) | 0;
  }

  getMinute(): int {
    return ((this.seconds / 60) | 0) % 60;
  }

  getSecond(): int {
    return this.seconds % 60;
  }

  getNano(): int {
    return this.nano;
  }

  withHour(hour: int): LocalTime {
    return LocalTime.of(hour, this.getMinute(), this.getSecond(), this.nano);
  }

  withMinute(minute: int): LocalTime {
    return LocalTime.of(this.getHour(), minute, this.getSecond(), this.nano);
  }

  withSecond(second: int): LocalTime {
    return LocalTime.of(this.getHour(), this.getMinute(), second, this.nano);
  }

  withNano(nanoOfSecond: int): LocalTime {
    return LocalTime.$of(this.seconds, ChronoField.NANO_OF_SECOND.$check(nanoOfSecond));
  }

  truncatedTo(unit: TemporalUnit): LocalTime {
    return this.plusSmall(-(this.$nanoOfDay() % truncationNanos(unit)));
  }

  plusHours(hours: long): LocalTime {
    return this.$plus(hours, ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): LocalTime {
    return this.$plus(minutes, ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): LocalTime {
    return this.$plus(seconds, ChronoUnit.SECONDS);
  }

  plusNanos(nanos: long): LocalTime {
    return this.$plus(nanos, ChronoUnit.NANOS);
  }

  minusHours(hours: long): LocalTime {
    return this.plusHours(-hours);
  }

  minusMinutes(minutes: long): LocalTime {
    return this.plusMinutes(-minutes);
  }

  minusSeconds(seconds: long): LocalTime {
    return this.plusSeconds(-seconds);
  }

  minusNanos(nanos: long): LocalTime {
    return this.plusNanos(-nanos);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal.with_TemporalField_long(ChronoField.NANO_OF_DAY, this.toNanoOfDay());
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }

  atDate(date: LocalDate): LocalDateTime {
    return LocalDateTime.of(date, this);
  }

  atOffset(offset: ZoneOffset): OffsetTime {
    return OffsetTime.of(this, offset);
  }

  toSecondOfDay(): int {
    return this.seconds;
  }

  toNanoOfDay(): long {
    return BigInt(this.$nanoOfDay());
  }

  toEpochSecond(date: LocalDate, offset: ZoneOffset): long {
    return this.atDate(date).toEpochSecond(offset);
  }

  compareTo(other: LocalTime): int {
    return Math.sign(this.seconds - other.seconds || this.nano - other.nano);
  }

  isAfter(other: LocalTime): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: LocalTime): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof LocalTime && this.seconds === other.seconds && this.nano === other.nano;
  }

  override hashCode(): int {
    return this.$nanoOfDay() ^ (this.$nanoOfDay() / 2 ** 32);
  }

  override toString(): string {
    return clockText(this.seconds, this.nano !== 0) + fractionText(this.nano);
  }

  $nanoOfDay(): number {
    return this.seconds * NANOS_PER_SECOND + this.nano;
  }

  $has(field: ChronoField): boolean {
    return field.isTimeBased();
  }

  $hasUnit(unit: ChronoUnit): boolean {
    return unit.isTimeBased();
  }

  $answers(): Answers {
    return { LocalTime: this, Precision: ChronoUnit.NANOS };
  }

  /** Each field counts its base unit round a dial; on those that start at 1, zero shows as the maximum. */
  $get(field: ChronoField): number {
    const count = floorModulo(Math.floor(this.$nanoOfDay() / field.$base.$nanos), field.$max - field.$min + 1);
    return count < field.$min ? field.$max : count;
  }

  $with(field: ChronoField, newValue: long): LocalTime {
    const value = Number(field.checkValidValue(newValue));
    const step = this.$supported(field).$base.$nanos;
    const dial = field.$max - field.$min + 1;
    // A field finer than a second replaces the whole fraction.
    const dropped = step < NANOS_PER_SECOND ? this.nano % step : 0;
    return this.plusSmall(((value % dial) - (this.$get(field) % dial)) * step - dropped);
  }

  $plus(amount: bigint, unit: ChronoUnit): LocalTime {
    return this.plusSmall(nanosBeyondDays(amount, unit));
  }

  $until(end: LocalTime, unit: ChronoUnit): long {
    return unitsIn(0, end.$nanoOfDay() - this.$nanoOfDay(), unit);
  }

  $convert(end: Temporal): LocalTime {
    return LocalTime.from(end);
  }

  $admits(unit: TemporalUnit): boolean {
    return unit.isTimeBased();
  }

  private plusSmall(nanos: number): LocalTime {
    return nanos === 0 ? this : LocalTime.$wrapping(this.$nanoOfDay() + nanos);
  }
}
defineClass(LocalTime, "java.time.LocalTime", { implements: [Temporal, TemporalAdjuster, Comparable, Serializable] });
