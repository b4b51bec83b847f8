import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { exactLong, floorQuotient } from "../lang/exact-math.ts";
import type { Clock } from "./Clock.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { joinEpochSecond, nanosBeyondDays, splitEpochSecond, truncationNanos, unitsIn } from "./day-arithmetic.ts";
import { Duration } from "./Duration.ts";
import { obtain, required, unsupportedField } from "./failures.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { dateOfEpochDay, floorModulo, NANOS_PER_DAY, NANOS_PER_SECOND } from "./iso-calendar.ts";
import { clockText, dateText, fractionText } from "./iso-text.ts";
import { longHash } from "./longs.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { TemporalValue } from "./temporal-value.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import { TemporalAdjuster } from "./temporal/TemporalAdjuster.ts";
import type { TemporalField } from "./temporal/TemporalField.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { ZonedDateTime } from "./ZonedDateTime.ts";
import type { ZoneId } from "./ZoneId.ts";
import type { ZoneOffset } from "./ZoneOffset.ts";

const MIN_DAY = -365_243_219_528;
const MAX_DAY = 365_241_780_837;

export class Instant extends TemporalValue implements TemporalAdjuster, Comparable<Instant> {
  static readonly EPOCH: Instant = new Instant(0, 0);
  static readonly MIN: Instant = new Instant(MIN_DAY, 0);
  static readonly MAX: Instant = new Instant(MAX_DAY, NANOS_PER_DAY - 1);

  // The seconds of the whole range would not fit in one number.
  readonly $epochDay: number;
  readonly $nanoOfDay: number;

  private constructor(epochDay: number, nanoOfDay: number) {
    super();
    this.$epochDay = epochDay;
    this.$nanoOfDay = nanoOfDay;
  }

  static now(clock?: Clock): Instant {
    return clock === undefined ? Instant.$ofMillis(Date.now()) : required(clock, "clock").instant();
  }

  static ofEpochSecond(epochSecond: long, nanoAdjustment: long = 0n): Instant {
    const carry = floorQuotient(nanoAdjustment, 1_000_000_000n);
    const [day, seconds] = splitEpochSecond(exactLong(epochSecond + carry));
    return Instant.$of(day, seconds * NANOS_PER_SECOND + Number(nanoAdjustment - carry * 1_000_000_000n));
  }

  static ofEpochMilli(epochMilli: long): Instant {
    return Instant.EPOCH.plusMillis(epochMilli);
  }

  static $ofMillis(epochMilli: number): Instant {
    return Instant.$of(Math.floor(epochMilli / 86_400_000), floorModulo(epochMilli, 86_400_000) * 1e6);
  }

  /** `nanos` may reach into other days. */
  static $of(epochDay: number, nanos: number): Instant {
    const carry = Math.floor(nanos / NANOS_PER_DAY);
    const day = epochDay + carry;
    if (day < MIN_DAY || day > MAX_DAY) throw new DateTimeException("Instant exceeds minimum or maximum instant");
    const nanoOfDay = nanos - carry * NANOS_PER_DAY;
    return day === 0 && nanoOfDay === 0 ? Instant.EPOCH : new Instant(day, nanoOfDay);
  }

  static from(temporal: TemporalAccessor): Instant {
    if (temporal instanceof Instant) return temporal;
    return obtain("Instant", temporal, () =>
      Instant.ofEpochSecond(
        temporal.getLong(ChronoField.INSTANT_SECONDS),
        BigInt(temporal.get(ChronoField.NANO_OF_SECOND)),
      ),
    );
  }

  static parse(text: CharSequence | string): Instant {
    return DateTimeFormatter.ISO_INSTANT.parse_CharSequence_TemporalQuery(text, Instant.from);
  }

  getEpochSecond(): long {
    return joinEpochSecond(this.$epochDay, this.$secondOfDay());
  }

  getNano(): int {
    return (this.$nanoOfDay - this.$secondOfDay() * NANOS_PER_SECOND) | 0;
  }

  override getLong(field: TemporalField): long {
    return field === ChronoField.INSTANT_SECONDS ? this.getEpochSecond() : super.getLong(field);
  }

  truncatedTo(unit: TemporalUnit): Instant {
    return Instant.$of(this.$epochDay, this.$nanoOfDay - (this.$nanoOfDay % truncationNanos(unit)));
  }

  plusSeconds(seconds: long): Instant {
    return this.$plus(seconds, ChronoUnit.SECONDS);
  }

  plusMillis(millis: long): Instant {
    return this.$plus(millis, ChronoUnit.MILLIS);
  }

  plusNanos(nanos: long): Instant {
    return this.$plus(nanos, ChronoUnit.NANOS);
  }

  minusSeconds(seconds: long): Instant {
    return this.minus_long_TemporalUnit(seconds, ChronoUnit.SECONDS);
  }

  minusMillis(millis: long): Instant {
    return this.minus_long_TemporalUnit(millis, ChronoUnit.MILLIS);
  }

  minusNanos(nanos: long): Instant {
    return this.minus_long_TemporalUnit(nanos, ChronoUnit.NANOS);
  }

  adjustInto(temporal: Temporal): Temporal {
    return temporal
      .with_TemporalField_long(ChronoField.INSTANT_SECONDS, this.getEpochSecond())
      .with_TemporalField_long(ChronoField.NANO_OF_SECOND, BigInt(this.getNano()));
  }

  until_Instant(endExclusive: Instant): Duration {
    const seconds = required(endExclusive, "endExclusive").getEpochSecond() - this.getEpochSecond();
    return Duration.ofSeconds(seconds, BigInt(endExclusive.getNano() - this.getNano()));
  }

  atOffset(offset: ZoneOffset): OffsetDateTime {
    return OffsetDateTime.ofInstant(this, offset);
  }

  atZone(zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(this, zone);
  }

  toEpochMilli(): long {
    return unitsIn(this.$epochDay, Math.floor(this.$nanoOfDay / 1e6) * 1e6, ChronoUnit.MILLIS);
  }

  compareTo(other: Instant): int {
    const seconds = this.$epochDay - other.$epochDay || this.$secondOfDay() - other.$secondOfDay();
    return Math.sign(seconds) || this.getNano() - other.getNano();
  }

  isAfter(other: Instant): boolean {
    return this.compareTo(other) > 0;
  }

  isBefore(other: Instant): boolean {
    return this.compareTo(other) < 0;
  }

  override equals(other: unknown): boolean {
    return other instanceof Instant && this.$epochDay === other.$epochDay && this.$nanoOfDay === other.$nanoOfDay;
  }

  override hashCode(): int {
    return (longHash(this.getEpochSecond()) + Math.imul(51, this.getNano())) | 0;
  }

  override toString(): string {
    return `${dateText(...dateOfEpochDay(this.$epochDay))}T${clockText(this.$secondOfDay(), true)}${fractionText(this.getNano())}Z`;
  }

  $secondOfDay(): int {
    return (this.$nanoOfDay / NANOS_PER_SECOND) | 0;
  }

  $has(field: ChronoField): boolean {
    return field === ChronoField.INSTANT_SECONDS || field.getRangeUnit() === ChronoUnit.SECONDS;
  }

  $hasUnit(unit: ChronoUnit): boolean {
    return unit.$perDay !== 0n;
  }

  $answers(): Answers {
    return { Precision: ChronoUnit.NANOS };
  }

  $get(field: ChronoField): number {
    return Math.floor(this.getNano() / field.$base.$nanos);
  }

  override $tooLarge(field: ChronoField): DateTimeException {
    return unsupportedField(field);
  }

  $with(field: ChronoField, value: long): Instant {
    field.checkValidValue(value);
    if (field === ChronoField.INSTANT_SECONDS) return Instant.ofEpochSecond(value, BigInt(this.getNano()));
    const nano = Number(value) * this.$supported(field).$base.$nanos;
    return Instant.$of(this.$epochDay, this.$nanoOfDay - this.getNano() + nano);
  }

  $plus(amount: long, unit: ChronoUnit): Instant {
    if (amount === 0n) return this;
    const day = this.$epochDay + Number(amount / unit.$perDay);
    // Seconds that do not even fit in a long are another failure than those beyond the range.
    if (Math.abs(day) > 1e13) exactLong(this.getEpochSecond() + exactLong(amount * unit.getDuration().getSeconds()));
    return Instant.$of(day, this.$nanoOfDay + nanosBeyondDays(amount, unit));
  }

  $until(end: Instant, unit: ChronoUnit): long {
    return unitsIn(end.$epochDay - this.$epochDay, end.$nanoOfDay - this.$nanoOfDay, unit);
  }

  $convert(end: Temporal): Instant {
    return Instant.from(end);
  }
}
defineClass(Instant, "java.time.Instant", { implements: [Temporal, TemporalAdjuster, Comparable, Serializable] });
