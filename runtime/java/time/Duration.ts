import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { Comparable } from "../lang/Comparable.ts";
import { exactLong, floorQuotient } from "../lang/exact-math.ts";
import { JavaObject } from "../lang/Object.ts";
import { List } from "../util/List.ts";
import { parseDuration } from "./amount-text.ts";
import { truncationNanos } from "./day-arithmetic.ts";
import { required } from "./failures.ts";
import { padded } from "./iso-text.ts";
import { compareNumbers, longHash, MAX_LONG, MIN_LONG, subtractBy } from "./longs.ts";
import { ChronoField } from "./temporal/ChronoField.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import { TemporalAmount } from "./temporal/TemporalAmount.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { UnsupportedTemporalTypeException } from "./temporal/UnsupportedTemporalTypeException.ts";

const BILLION = 1_000_000_000n;

export class Duration extends JavaObject implements TemporalAmount, Comparable<Duration> {
  static readonly ZERO: Duration = new Duration(0n, 0);

  /** Any long, which a number cannot hold. */
  private readonly seconds: long;
  private readonly nanos: int;

  private constructor(seconds: long, nanos: int) {
    super();
    this.seconds = seconds;
    this.nanos = nanos;
  }

  static ofDays(days: long): Duration {
    return Duration.ofSeconds(exactLong(days * 86_400n));
  }

  static ofHours(hours: long): Duration {
    return Duration.ofSeconds(exactLong(hours * 3600n));
  }

  static ofMinutes(minutes: long): Duration {
    return Duration.ofSeconds(exactLong(minutes * 60n));
  }

  static ofSeconds(seconds: long, nanoAdjustment: long = 0n): Duration {
    if (nanoAdjustment === 0n) return seconds === 0n ? Duration.ZERO : new Duration(seconds, 0);
    const carry = floorQuotient(nanoAdjustment, BILLION);
    const whole = exactLong(seconds + carry);
    const nanos = Number(nanoAdjustment - carry * BILLION);
    return whole === 0n && nanos === 0 ? Duration.ZERO : new Duration(whole, nanos);
  }

  static ofMillis(millis: long): Duration {
    return Duration.ofSeconds(0n, millis * 1_000_000n);
  }

  static ofNanos(nanos: long): Duration {
    return Duration.ofSeconds(0n, nanos);
  }

  static of(amount: long, unit: TemporalUnit): Duration {
    return Duration.ZERO.plus(amount, unit);
  }

  static from(amount: TemporalAmount): Duration {
    let total = Duration.ZERO;
    for (const unit of required(amount, "amount").getUnits()) total = total.plus(amount.get(unit), unit);
    return total;
  }

  static parse(text: CharSequence | string): Duration {
    return parseDuration(text);
  }

  static between(startInclusive: Temporal, endExclusive: Temporal): Duration {
    const seconds = startInclusive.until(endExclusive, ChronoUnit.SECONDS);
    if (seconds === 0n) return Duration.ofNanos(startInclusive.until(endExclusive, ChronoUnit.NANOS));
    const field = ChronoField.NANO_OF_SECOND;
    if (!startInclusive.isSupported(field) || !endExclusive.isSupported(field)) return Duration.ofSeconds(seconds);
    // The seconds are rounded towards zero, so the rest has their sign.
    const nanos = endExclusive.getLong(field) - startInclusive.getLong(field);
    const direction = seconds < 0n ? -1n : 1n;
    return Duration.ofSeconds(seconds, nanos * direction < 0n ? nanos + direction * BILLION : nanos);
  }

  get(unit: TemporalUnit): long {
    if (unit === ChronoUnit.SECONDS) return this.seconds;
    if (unit === ChronoUnit.NANOS) return BigInt(this.nanos);
    throw new UnsupportedTemporalTypeException(`Unsupported unit: ${stringOf(unit)}`);
  }

  getUnits(): List<TemporalUnit> {
    return List.of<TemporalUnit>(ChronoUnit.SECONDS, ChronoUnit.NANOS);
  }

  isPositive(): boolean {
    return !this.isNegative() && !this.isZero();
  }

  isZero(): boolean {
    return this.seconds === 0n && this.nanos === 0;
  }

  isNegative(): boolean {
    return this.seconds < 0n;
  }

  getSeconds(): long {
    return this.seconds;
  }

  getNano(): int {
    return this.nanos;
  }

  withSeconds(seconds: long): Duration {
    return Duration.ofSeconds(seconds, BigInt(this.nanos));
  }

  withNanos(nanoOfSecond: int): Duration {
    return Duration.ofSeconds(this.seconds, BigInt(ChronoField.NANO_OF_SECOND.$check(nanoOfSecond)));
  }

  plus(duration: Duration): Duration;
  plus(amountToAdd: long, unit: TemporalUnit): Duration;
  plus(amount: Duration | long, unit?: TemporalUnit): Duration {
    if (typeof amount !== "bigint") return this.add(amount.seconds, BigInt(amount.nanos));
    if (unit === ChronoUnit.DAYS) return this.plusDays(amount);
    const exactUnit = required(unit, "unit");
    if (exactUnit.isDurationEstimated()) {
      throw new UnsupportedTemporalTypeException("Unit must not have an estimated duration");
    }
    const length = exactUnit.getDuration();
    if (!(exactUnit instanceof ChronoUnit)) return this.plus(length.multipliedBy(amount));
    return this.add(exactLong(length.seconds * amount), BigInt(length.nanos) * amount);
  }

  plusDays(days: long): Duration {
    return this.add(exactLong(days * 86_400n), 0n);
  }

  plusHours(hours: long): Duration {
    return this.plus(hours, ChronoUnit.HOURS);
  }

  plusMinutes(minutes: long): Duration {
    return this.plus(minutes, ChronoUnit.MINUTES);
  }

  plusSeconds(seconds: long): Duration {
    return this.plus(seconds, ChronoUnit.SECONDS);
  }

  plusMillis(millis: long): Duration {
    return this.plus(millis, ChronoUnit.MILLIS);
  }

  plusNanos(nanos: long): Duration {
    return this.plus(nanos, ChronoUnit.NANOS);
  }

  minusDays(days: long): Duration {
    return this.minus(days, ChronoUnit.DAYS);
  }

  minusHours(hours: long): Duration {
    return this.minus(hours, ChronoUnit.HOURS);
  }

  minusMinutes(minutes: long): Duration {
    return this.minus(minutes, ChronoUnit.MINUTES);
  }

  minusSeconds(seconds: long): Duration {
    return this.minus(seconds, ChronoUnit.SECONDS);
  }

  minusMillis(millis: long): Duration {
    return this.minus(millis, ChronoUnit.MILLIS);
  }

  minusNanos(nanos: long): Duration {
    return this.minus(nanos, ChronoUnit.NANOS);
  }

  minus(duration: Duration): Duration;
  minus(amountToSubtract: long, unit: TemporalUnit): Duration;
  minus(amount: Duration | long, unit?: TemporalUnit): Duration {
    if (typeof amount !== "bigint") {
      if (amount.seconds === MIN_LONG) return this.add(MAX_LONG, BigInt(-amount.nanos)).add(1n, 0n);
      return this.add(-amount.seconds, BigInt(-amount.nanos));
    }
    return subtractBy<Duration>(this, amount, (value, step) => value.plus(step, unit as TemporalUnit));
  }

  multipliedBy(multiplicand: long): Duration {
    return multiplicand === 1n ? this : ofTotalNanos(this.totalNanos() * multiplicand);
  }

  dividedBy(divisor: long): Duration;
  dividedBy(divisor: Duration): long;
  dividedBy(divisor: long | Duration): Duration | long {
    if (typeof divisor === "bigint") {
      if (divisor === 0n) throw new ArithmeticException("Cannot divide by zero");
      return divisor === 1n ? this : ofTotalNanos(this.totalNanos() / divisor);
    }
    if (required(divisor, "divisor").isZero()) {
      throw new ArithmeticException(this.isZero() ? "Division undefined" : "Division by zero");
    }
    const quotient = this.totalNanos() / divisor.totalNanos();
    if (quotient !== BigInt.asIntN(64, quotient)) throw new ArithmeticException("Overflow");
    return quotient;
  }

  negated(): Duration {
    return this.multipliedBy(-1n);
  }

  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  addTo(temporal: Temporal): Temporal {
    const moved = this.seconds === 0n ? temporal : temporal.plus_long_TemporalUnit(this.seconds, ChronoUnit.SECONDS);
    return this.nanos === 0 ? moved : moved.plus_long_TemporalUnit(BigInt(this.nanos), ChronoUnit.NANOS);
  }

  subtractFrom(temporal: Temporal): Temporal {
    const moved = this.seconds === 0n ? temporal : temporal.minus_long_TemporalUnit(this.seconds, ChronoUnit.SECONDS);
    return this.nanos === 0 ? moved : moved.minus_long_TemporalUnit(BigInt(this.nanos), ChronoUnit.NANOS);
  }

  toDays(): long {
    return this.seconds / 86_400n;
  }

  toHours(): long {
    return this.seconds / 3600n;
  }

  toMinutes(): long {
    return this.seconds / 60n;
  }

  toSeconds(): long {
    return this.seconds;
  }

  toMillis(): long {
    return exactLong(this.totalNanos() / 1_000_000n);
  }

  toNanos(): long {
    return exactLong(this.totalNanos());
  }

  toDaysPart(): long {
    return this.toDays();
  }

  toHoursPart(): int {
    return Number(this.toHours() % 24n);
  }

  toMinutesPart(): int {
    return Number(this.toMinutes() % 60n);
  }

  toSecondsPart(): int {
    return Number(this.seconds % 60n);
  }

  toMillisPart(): int {
    return (this.nanos / 1e6) | 0;
  }

  toNanosPart(): int {
    return this.nanos;
  }

  truncatedTo(unit: TemporalUnit): Duration {
    return this.add(0n, -(this.totalNanos() % BigInt(truncationNanos(required(unit, "unit")))));
  }

  compareTo(other: Duration): int {
    return compareNumbers(this.seconds, other.seconds) || this.nanos - other.nanos;
  }

  override equals(other: unknown): boolean {
    return other instanceof Duration && this.seconds === other.seconds && this.nanos === other.nanos;
  }

  override hashCode(): int {
    return (longHash(this.seconds) + Math.imul(51, this.nanos)) | 0;
  }

  override toString(): string {
    if (this.isZero()) return "PT0S";
    const sign = this.isNegative() ? "-" : "";
    const size = this.isNegative() ? -this.totalNanos() : this.totalNanos();
    const whole = size / BILLION;
    const fraction = `.${padded(Number(size % BILLION), 9)}`.replace(/\.?0*$/, "");
    const part = (amount: string, letter: string): string => (amount === "0" ? "" : sign + amount + letter);
    return `PT${part(`${whole / 3600n}`, "H")}${part(`${(whole / 60n) % 60n}`, "M")}${part(`${whole % 60n}${fraction}`, "S")}`;
  }

  private add(seconds: bigint, nanos: bigint): Duration {
    if (seconds === 0n && nanos === 0n) return this;
    return Duration.ofSeconds(exactLong(this.seconds + seconds), BigInt(this.nanos) + nanos);
  }

  private totalNanos(): bigint {
    return this.seconds * BILLION + BigInt(this.nanos);
  }
}
defineClass(Duration, "java.time.Duration", { implements: [TemporalAmount, Comparable, Serializable] });

function ofTotalNanos(nanos: bigint): Duration {
  const seconds = nanos / BILLION;
  if (seconds !== BigInt.asIntN(64, seconds)) throw new ArithmeticException(`Exceeds capacity of Duration: ${nanos}`);
  return Duration.ofSeconds(seconds, nanos % BILLION);
}
