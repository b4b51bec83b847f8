import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import type { Chronology } from "./chrono/Chronology.ts";
import { ChronoZonedDateTime, compareInstants } from "./chrono/ChronoZonedDateTime.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import type { Clock } from "./Clock.ts";
import { OffsetDateTimeValue } from "./date-time-value.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { obtain, required } from "./failures.ts";
import { DateTimeFormatter } from "./format/DateTimeFormatter.ts";
import { Instant } from "./Instant.ts";
import { localPart, unitsOnOneClock } from "./local-parts.ts";
import { LocalDate } from "./LocalDate.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import { LocalTime } from "./LocalTime.ts";
import { OffsetDateTime } from "./OffsetDateTime.ts";
import { Period } from "./Period.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import type { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Answers } from "./temporal/standard-query.ts";
import { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";
import type { TemporalAdjusterLike } from "./temporal/TemporalAdjuster.ts";
import type { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { offsetAt, ZoneId } from "./ZoneId.ts";
import { ZoneOffset } from "./ZoneOffset.ts";

export class ZonedDateTime extends OffsetDateTimeValue implements ChronoZonedDateTime<LocalDate> {
  private readonly zone: ZoneId;

  private constructor(local: LocalDateTime, offset: ZoneOffset, zone: ZoneId) {
    super(local, offset);
    this.zone = zone;
  }

  static now(source: ZoneId | Clock = ZoneId.systemDefault()): ZonedDateTime {
    if (source instanceof ZoneId) return ZonedDateTime.ofInstant(Instant.now(), source);
    return ZonedDateTime.ofInstant(Instant.now(source), source.getZone());
  }

  static of(localDateTime: LocalDateTime, zone: ZoneId): ZonedDateTime;
  static of(date: LocalDate, time: LocalTime, zone: ZoneId): ZonedDateTime;
  static of(
    year: int,
    month: int,
    dayOfMonth: int,
    hour: int,
    minute: int,
    second: int,
    nanoOfSecond: int,
    zone: ZoneId,
  ): ZonedDateTime;
  static of(...parts: unknown[]): ZonedDateTime {
    return ZonedDateTime.ofLocal(localPart(parts), parts.at(-1) as ZoneId, null);
  }

  static ofLocal(localDateTime: LocalDateTime, zone: ZoneId, preferredOffset: ZoneOffset | null): ZonedDateTime {
    required(localDateTime, "localDateTime");
    const found = required(zone, "zone").getRules().$lookUp(localDateTime);
    if (found instanceof ZoneOffset) return new ZonedDateTime(localDateTime, found, zone);
    if (found.isGap()) return new ZonedDateTime(localDateTime.plus(found.getDuration()), found.getOffsetAfter(), zone);
    const after = found.getOffsetAfter();
    return new ZonedDateTime(localDateTime, after.equals(preferredOffset) ? after : found.getOffsetBefore(), zone);
  }

  static ofInstant(instant: Instant, zone: ZoneId): ZonedDateTime;
  static ofInstant(localDateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime;
  static ofInstant(time: Instant | LocalDateTime, second: ZoneId, zone?: ZoneId): ZonedDateTime {
    if (zone === undefined) {
      const offset = offsetAt(time as Instant, second);
      return new ZonedDateTime(LocalDateTime.ofInstant(time as Instant, offset), offset, second);
    }
    const local = required(time as LocalDateTime, "localDateTime");
    return ZonedDateTime.ofInstant(local.toInstant(second as ZoneOffset), zone);
  }

  static ofStrict(localDateTime: LocalDateTime, offset: ZoneOffset, zone: ZoneId): ZonedDateTime {
    const subject = `LocalDateTime '${required(localDateTime, "localDateTime").toString()}'`;
    required(offset, "offset");
    const rules = required(zone, "zone").getRules();
    if (rules.isValidOffset(localDateTime, offset)) return new ZonedDateTime(localDateTime, offset, zone);
    throw new DateTimeException(
      rules.getTransition(localDateTime)?.isGap()
        ? `${subject} does not exist in zone '${zone.getId()}' due to a gap in the local time-line, typically caused by daylight savings`
        : `ZoneOffset '${offset.getId()}' is not valid for ${subject} in zone '${zone.getId()}'`,
    );
  }

  static from(temporal: TemporalAccessor): ZonedDateTime {
    if (temporal instanceof ZonedDateTime) return temporal;
    return obtain("ZonedDateTime", temporal, () => {
      const zone = ZoneId.from(temporal);
      return temporal.isSupported(ChronoField.INSTANT_SECONDS)
        ? ZonedDateTime.ofInstant(Instant.from(temporal), zone)
        : ZonedDateTime.of(LocalDate.from(temporal), LocalTime.from(temporal), zone);
    });
  }

  static parse(
    text: CharSequence | string,
    formatter: DateTimeFormatter = DateTimeFormatter.ISO_ZONED_DATE_TIME,
  ): ZonedDateTime {
    return required(formatter, "formatter").parse_CharSequence_TemporalQuery(text, ZonedDateTime.from);
  }

  getChronology(): Chronology {
    return IsoChronology.INSTANCE;
  }

  getZone(): ZoneId {
    return this.zone;
  }

  withEarlierOffsetAtOverlap(): ZonedDateTime {
    return this.withOffset(this.zone.getRules().getTransition(this.toLocalDateTime())?.getOffsetBefore());
  }

  withLaterOffsetAtOverlap(): ZonedDateTime {
    return this.withOffset(this.zone.getRules().getTransition(this.toLocalDateTime())?.getOffsetAfter());
  }

  withZoneSameLocal(zone: ZoneId): ZonedDateTime {
    return this.zone.equals(zone) ? this : ZonedDateTime.ofLocal(this.toLocalDateTime(), zone, this.$offset);
  }

  withZoneSameInstant(zone: ZoneId): ZonedDateTime {
    return this.zone.equals(zone) ? this : ZonedDateTime.ofInstant(this.toInstant(), zone);
  }

  withFixedOffsetZone(): ZonedDateTime {
    return this.withZoneSameLocal(this.$offset);
  }

  override with(adjuster: TemporalAdjusterLike): this {
    if (adjuster instanceof LocalDateTime) return this.$withLocal(adjuster.$date, adjuster.$time);
    if (adjuster instanceof Instant) return ZonedDateTime.ofInstant(adjuster, this.zone) as this;
    if (!(adjuster instanceof OffsetDateTime)) return super.with(adjuster);
    return ZonedDateTime.ofLocal(adjuster.toLocalDateTime(), this.zone, adjuster.$offset) as this;
  }

  /** A period moves the date in one step, so a gap on the way has no effect. */
  override plus(amount: TemporalAmount): this {
    return amount instanceof Period ? this.$withLocal(this.$date.plus(amount), this.$time) : super.plus(amount);
  }

  override minus(amount: TemporalAmount): this {
    return amount instanceof Period ? this.$withLocal(this.$date.minus(amount), this.$time) : super.minus(amount);
  }

  toOffsetDateTime(): OffsetDateTime {
    return OffsetDateTime.of(this.toLocalDateTime(), this.$offset);
  }

  compareTo(other: ChronoZonedDateTime<unknown>): int {
    return ChronoZonedDateTime.prototype.compareTo.call(this, other);
  }

  isAfter(other: ChronoZonedDateTime<unknown>): boolean {
    return compareInstants(this, other) > 0;
  }

  isBefore(other: ChronoZonedDateTime<unknown>): boolean {
    return compareInstants(this, other) < 0;
  }

  isEqual(other: ChronoZonedDateTime<unknown>): boolean {
    return compareInstants(this, other) === 0;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof ZonedDateTime &&
      this.$compareLocal(other) === 0 &&
      this.$offset.equals(other.$offset) &&
      this.zone.equals(other.zone)
    );
  }

  override hashCode(): int {
    const zone = this.zone.hashCode();
    return this.toLocalDateTime().hashCode() ^ this.$offset.hashCode() ^ ((zone << 3) | (zone >>> 29));
  }

  override toString(): string {
    const text = this.toLocalDateTime().toString() + this.$offset.getId();
    return this.zone instanceof ZoneOffset ? text : `${text}[${this.zone.getId()}]`;
  }

  $at(date: LocalDate, time: LocalTime): ZonedDateTime {
    return ZonedDateTime.ofLocal(LocalDateTime.of(date, time), this.zone, this.$offset);
  }

  $answers(): Answers {
    return { ...this.toLocalDateTime().$answers(), ZoneId: this.zone, ZoneOffset: this.$offset };
  }

  override $with(field: ChronoField, value: long): this {
    if (field === ChronoField.INSTANT_SECONDS) {
      return ZonedDateTime.ofInstant(Instant.ofEpochSecond(value, BigInt(this.getNano())), this.zone) as this;
    }
    if (field !== ChronoField.OFFSET_SECONDS) return super.$with(field, value);
    return this.withOffset(ZoneOffset.ofTotalSeconds(field.checkValidIntValue(value))) as this;
  }

  /** Units of time move along the instants; units of dates along the local calendar. */
  override $plus(amount: long, unit: ChronoUnit): this {
    if (!unit.isTimeBased()) return super.$plus(amount, unit);
    return ZonedDateTime.ofInstant(this.toLocalDateTime().$plus(amount, unit), this.$offset, this.zone) as this;
  }

  override $until(end: ZonedDateTime, unit: ChronoUnit): long {
    if (unit.isTimeBased()) return this.toInstant().$until(end.toInstant(), unit);
    return unitsOnOneClock<ZonedDateTime>(this, end, unit, (value, other) => value.withZoneSameInstant(other.zone));
  }

  $convert(end: Temporal): ZonedDateTime {
    return ZonedDateTime.from(end);
  }

  $admits(): boolean {
    return true;
  }

  /** Ignores an offset that the local time cannot have. */
  private withOffset(offset: ZoneOffset | undefined): ZonedDateTime {
    const local = this.toLocalDateTime();
    if (offset === undefined || offset.equals(this.$offset)) return this;
    return this.zone.getRules().isValidOffset(local, offset) ? new ZonedDateTime(local, offset, this.zone) : this;
  }

  format(formatter: DateTimeFormatter): string {
    return required(formatter, "formatter").format(this);
  }
}
defineClass(ZonedDateTime, "java.time.ZonedDateTime", {
  implements: [Temporal, later(() => ChronoZonedDateTime), Serializable],
});
