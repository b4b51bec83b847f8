import type { int, long } from "../../../core/primitives.ts";
import { Long } from "../../lang/Long.ts";
import { JavaMath } from "../../lang/Math.ts";
import { modulo, padded } from "../../util/calendar-days.ts";
import { GENERIC_NAME, STANDARD_NAME } from "../../util/zone-names.ts";
import type { ChronoLocalDate } from "../chrono/ChronoLocalDate.ts";
import { IsoChronology } from "../chrono/IsoChronology.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Instant } from "../Instant.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import type { Parsed } from "./Parsed.ts";
import { ResolverStyle } from "./ResolverStyle.ts";

const NANOS_PER_DAY = 86_400_000_000_000n;
const MAX_ROUNDS = 50;

/** Turns parsed fields into a date and a time, in the steps that DateTimeFormatter's Javadoc lists under "Resolving". */
export class Resolver {
  private readonly parsed: Parsed;
  private readonly style: ResolverStyle;
  private readonly isLenient: boolean;

  constructor(parsed: Parsed, style: ResolverStyle) {
    this.parsed = parsed;
    this.style = style;
    this.isLenient = style === ResolverStyle.LENIENT;
  }

  resolve(): void {
    const { parsed } = this;
    this.resolveStandardFields();
    if (this.resolveOtherFields()) this.resolveStandardFields();
    if (parsed.time === null) this.completeTime();
    else this.checkUnusedTimeFields();
    this.crossCheck();
    if (parsed.date !== null && parsed.time !== null && parsed.excessDays !== 0) {
      parsed.date = LocalDate.from(parsed.date).plusDays(BigInt(parsed.excessDays));
      parsed.excessDays = 0;
    }
    this.fillFraction();
    this.deriveInstant();
  }

  private get(field: TemporalField): long | undefined {
    return this.parsed.fields.get(field)?.longValue();
  }

  private put(field: TemporalField, value: long): void {
    this.parsed.fields.put(field, Long.valueOf(value));
  }

  /** Removes the field, and checks its range unless the style is lenient. */
  private take(field: ChronoField, smartAllowsZero: boolean = false): long | undefined {
    const value = this.parsed.fields.remove(field)?.longValue();
    const isExcused = this.isLenient || (smartAllowsZero && value === 0n && this.style === ResolverStyle.SMART);
    return value === undefined || isExcused ? value : field.checkValidValue(value);
  }

  private derive(source: TemporalField, field: TemporalField, value: long): void {
    const old = this.get(field);
    this.put(field, value);
    if (old !== undefined && old !== value)
      throw new DateTimeException(
        `Conflict found: ${field.toString()} ${old} differs from ${field.toString()} ${value} while resolving  ${source.toString()}`,
      );
  }

  private setDate(date: ChronoLocalDate | null): void {
    const old = this.parsed.date;
    if (old !== null && date !== null && !old.equals(date))
      throw new DateTimeException(
        `Conflict found: Fields resolved to two different dates: ${old.toString()} ${date.toString()}`,
      );
    this.parsed.date ??= date;
  }

  private setTime(time: LocalTime, excessDays: int = 0): void {
    const old = this.parsed.time;
    if (old !== null && !old.equals(time))
      throw new DateTimeException(
        `Conflict found: Fields resolved to different times: ${old.toString()} ${time.toString()}`,
      );
    this.parsed.time = time;
    this.parsed.excessDays = excessDays;
  }

  private offset(): ZoneOffset | null {
    const seconds = this.parsed.fields.get(ChronoField.OFFSET_SECONDS);
    return seconds && ZoneOffset.ofTotalSeconds(seconds.intValue());
  }

  private resolveStandardFields(): void {
    const { parsed } = this;
    const seconds = this.get(ChronoField.INSTANT_SECONDS);
    const zone = seconds === undefined ? null : (parsed.zone ?? this.offset());
    if (seconds !== undefined && zone !== null) {
      const dateTime = Instant.ofEpochSecond(seconds).atZone(zone);
      this.setDate(dateTime.toLocalDate());
      this.derive(
        ChronoField.INSTANT_SECONDS,
        ChronoField.SECOND_OF_DAY,
        BigInt(dateTime.toLocalTime().toSecondOfDay()),
      );
      this.derive(
        ChronoField.INSTANT_SECONDS,
        ChronoField.OFFSET_SECONDS,
        BigInt(dateTime.getOffset().getTotalSeconds()),
      );
    }
    this.setDate((parsed.chronology ?? IsoChronology.INSTANCE).resolveDate(parsed.fields, this.style));
    this.resolveHour();
    this.splitTimesOfDay();
    this.mergeFractions();
    this.resolveHourInPeriod();
    const clock = clockFields().map((field) => this.get(field));
    if (!clock.includes(undefined)) this.buildTime();
  }

  private resolveHour(): void {
    for (const [clockField, field, top] of [
      [ChronoField.CLOCK_HOUR_OF_DAY, ChronoField.HOUR_OF_DAY, 24n],
      [ChronoField.CLOCK_HOUR_OF_AMPM, ChronoField.HOUR_OF_AMPM, 12n],
    ] as const) {
      const hour = this.take(clockField, true);
      if (hour !== undefined) this.derive(clockField, field, hour === top ? 0n : hour);
    }
    if (this.get(ChronoField.AMPM_OF_DAY) === undefined || this.get(ChronoField.HOUR_OF_AMPM) === undefined) return;
    const [half = 0n, hour = 0n] = [this.take(ChronoField.AMPM_OF_DAY), this.take(ChronoField.HOUR_OF_AMPM)];
    this.derive(ChronoField.AMPM_OF_DAY, ChronoField.HOUR_OF_DAY, half * 12n + hour);
  }

  private splitTimesOfDay(): void {
    const split = (source: ChronoField, ...parts: [field: ChronoField, unit: long][]): void => {
      let rest = this.take(source);
      if (rest === undefined) return;
      for (const [field, unit] of parts) {
        this.derive(source, field, rest / unit);
        rest %= unit;
      }
    };
    const { HOUR_OF_DAY, MINUTE_OF_HOUR, SECOND_OF_MINUTE, SECOND_OF_DAY } = ChronoField;
    split(
      ChronoField.NANO_OF_DAY,
      [HOUR_OF_DAY, 3_600_000_000_000n],
      [MINUTE_OF_HOUR, 60_000_000_000n],
      [SECOND_OF_MINUTE, 1_000_000_000n],
      [ChronoField.NANO_OF_SECOND, 1n],
    );
    split(ChronoField.MICRO_OF_DAY, [SECOND_OF_DAY, 1_000_000n], [ChronoField.MICRO_OF_SECOND, 1n]);
    split(ChronoField.MILLI_OF_DAY, [SECOND_OF_DAY, 1000n], [ChronoField.MILLI_OF_SECOND, 1n]);
    split(SECOND_OF_DAY, [HOUR_OF_DAY, 3600n], [MINUTE_OF_HOUR, 60n], [SECOND_OF_MINUTE, 1n]);
    split(ChronoField.MINUTE_OF_DAY, [HOUR_OF_DAY, 60n], [MINUTE_OF_HOUR, 1n]);
  }

  private mergeFractions(): void {
    const nano = this.get(ChronoField.NANO_OF_SECOND);
    if (nano === undefined) return;
    if (!this.isLenient) ChronoField.NANO_OF_SECOND.checkValidValue(nano);
    for (const [field, unit] of coarseFractions()) {
      const value = this.take(field);
      if (value !== undefined) this.derive(field, ChronoField.NANO_OF_SECOND, value * unit + (nano % unit));
    }
  }

  private resolveHourInPeriod(): void {
    const period = this.parsed.dayPeriod;
    const hour = period === null ? undefined : this.take(ChronoField.HOUR_OF_AMPM);
    if (period === null || hour === undefined) return;
    const minute = modulo(Number(this.get(ChronoField.MINUTE_OF_HOUR) ?? 0n), 60);
    const isLate = period.includes((modulo(Number(hour), 12) + 12) * 60 + minute);
    this.derive(ChronoField.HOUR_OF_AMPM, ChronoField.HOUR_OF_DAY, isLate ? hour + 12n : hour);
    this.parsed.dayPeriod = null;
  }

  /** Lets each field resolve itself until none changes anything, and tells whether any did. */
  private resolveOtherFields(): boolean {
    const { parsed } = this;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const hasChanged = [...parsed.fields.keySet()].some((field) => {
        const result = field.resolve(parsed.fields, parsed, this.style);
        if (result !== null) this.accept(result);
        return result !== null || !parsed.fields.containsKey(field);
      });
      if (!hasChanged) return round > 0;
    }
    throw new DateTimeException("One of the parsed fields has an incorrectly implemented resolve method");
  }

  private accept(result: TemporalAccessor): void {
    const date = result.query(TemporalQueries.localDate());
    const time = result.query(TemporalQueries.localTime());
    if (date === null && time === null)
      throw new DateTimeException(
        "Method resolve() can only return ChronoZonedDateTime, ChronoLocalDateTime, ChronoLocalDate or LocalTime",
      );
    this.parsed.zone ??= result.query(TemporalQueries.zoneId());
    this.setDate(date);
    if (time !== null) this.setTime(time);
  }

  /** Makes a time of fewer than all four of its fields. */
  private completeTime(): void {
    const { parsed } = this;
    const [milli, micro] = [ChronoField.MILLI_OF_SECOND, ChronoField.MICRO_OF_SECOND].map((field) =>
      parsed.fields.remove(field)?.longValue(),
    );
    if (milli !== undefined && micro !== undefined) {
      this.put(ChronoField.MICRO_OF_SECOND, micro);
      this.derive(ChronoField.MILLI_OF_SECOND, ChronoField.MICRO_OF_SECOND, milli * 1000n + (micro % 1000n));
      parsed.fields.remove(ChronoField.MICRO_OF_SECOND);
    }
    if (milli !== undefined || micro !== undefined)
      this.put(ChronoField.NANO_OF_SECOND, (micro ?? (milli ?? 0n) * 1000n) * 1000n);

    const isGiven = (): boolean[] => clockFields().map((field) => this.get(field) !== undefined);
    if (!isGiven().includes(true) && this.style !== ResolverStyle.STRICT) this.takeMiddleOfPeriod();
    const given = isGiven();
    const hasGap = given.some((isThere, i) => isThere && i > 0 && !given[i - 1]);
    if (given[0] && hasGap) return;
    if (given[0]) this.buildTime();
    this.checkUnusedTimeFields();
  }

  private checkUnusedTimeFields(): void {
    if (this.isLenient) return;
    for (const field of this.parsed.fields.keySet())
      if (field instanceof ChronoField && field.isTimeBased()) field.checkValidValue(this.get(field) ?? 0n);
  }

  private takeMiddleOfPeriod(): void {
    const { parsed } = this;
    if (this.get(ChronoField.HOUR_OF_AMPM) !== undefined) return;
    const half = parsed.dayPeriod === null ? this.take(ChronoField.AMPM_OF_DAY) : undefined;
    const minute = half === undefined ? parsed.dayPeriod?.middle() : Number(half) * 720 + 360;
    if (minute === undefined) return;
    this.put(ChronoField.HOUR_OF_DAY, BigInt(Math.floor(minute / 60)));
    this.put(ChronoField.MINUTE_OF_HOUR, BigInt(minute % 60));
    parsed.dayPeriod = null;
  }

  private buildTime(): void {
    const { fields, dayPeriod } = this.parsed;
    const [hour, minute, second, nano] = clockFields().map((field) => fields.remove(field)?.longValue() ?? 0n);
    if (this.isLenient) {
      const total = JavaMath.addExact(
        JavaMath.multiplyExact((hour * 60n + minute) * 60n + second, 1_000_000_000n),
        nano,
      );
      const ofDay = ((total % NANOS_PER_DAY) + NANOS_PER_DAY) % NANOS_PER_DAY;
      return this.setTime(LocalTime.ofNanoOfDay(ofDay), Number((total - ofDay) / NANOS_PER_DAY));
    }
    if (dayPeriod?.includes(Number(hour * 60n + minute)) === false)
      throw new DateTimeException(
        `Conflict found: Resolved time ${padded(hour, 2)}:${padded(minute, 2)} conflicts with ${dayPeriod.toString()}`,
      );
    const minuteOfHour = ChronoField.MINUTE_OF_HOUR.checkValidIntValue(minute);
    const nanoOfSecond = ChronoField.NANO_OF_SECOND.checkValidIntValue(nano);
    const isEndOfDay = this.style === ResolverStyle.SMART && hour === 24n && (minute | second | nano) === 0n;
    const hourOfDay = isEndOfDay ? 0 : ChronoField.HOUR_OF_DAY.checkValidIntValue(hour);
    this.setTime(
      LocalTime.of(hourOfDay, minuteOfHour, ChronoField.SECOND_OF_MINUTE.checkValidIntValue(second), nanoOfSecond),
      Number(isEndOfDay),
    );
  }

  /** Each field that is left must agree with the date and time. */
  private crossCheck(): void {
    const { date, time, fields } = this.parsed;
    for (const target of [date, time, date && time && date.atTime(time)]) {
      if (target === null || fields.isEmpty()) continue;
      for (const field of [...fields.keySet()].filter((each) => target.isSupported(each))) {
        const [actual, given] = [target.getLong(field), fields.remove(field)?.longValue()];
        if (actual !== given)
          throw new DateTimeException(
            `Conflict found: Field ${field.toString()} ${actual} differs from ${field.toString()} ${given} derived from ${target.toString()}`,
          );
      }
    }
  }

  /** Seconds without a whole time still have all three fractions. */
  private fillFraction(): void {
    const secondFields = [ChronoField.INSTANT_SECONDS, ChronoField.SECOND_OF_DAY, ChronoField.SECOND_OF_MINUTE];
    if (this.parsed.time !== null || secondFields.every((field) => this.get(field) === undefined)) return;
    const nano = this.get(ChronoField.NANO_OF_SECOND) ?? 0n;
    this.put(ChronoField.NANO_OF_SECOND, nano);
    for (const [field, unit] of coarseFractions()) this.put(field, nano / unit);
  }

  private deriveInstant(): void {
    const { date, time, zoneNameKind } = this.parsed;
    if (date === null || time === null || this.get(ChronoField.INSTANT_SECONDS) !== undefined) return;
    const zone = this.offset() ?? this.parsed.zone;
    if (zone === null) return;
    const dateTime = date.atTime(time).atZone(zone);
    const isStandard = zoneNameKind === STANDARD_NAME || zoneNameKind === GENERIC_NAME;
    this.put(
      ChronoField.INSTANT_SECONDS,
      (isStandard ? dateTime.withLaterOffsetAtOverlap() : dateTime).toEpochSecond(),
    );
  }
}

function clockFields(): ChronoField[] {
  return [
    ChronoField.HOUR_OF_DAY,
    ChronoField.MINUTE_OF_HOUR,
    ChronoField.SECOND_OF_MINUTE,
    ChronoField.NANO_OF_SECOND,
  ];
}

function coarseFractions(): [field: ChronoField, nanos: long][] {
  return [
    [ChronoField.MICRO_OF_SECOND, 1000n],
    [ChronoField.MILLI_OF_SECOND, 1_000_000n],
  ];
}
