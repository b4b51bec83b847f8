import { defineClass, later } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Serializable } from "../io/Serializable.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { exactInt, exactLong } from "../lang/exact-math.ts";
import { JavaObject } from "../lang/Object.ts";
import { List } from "../util/List.ts";
import { parsePeriod } from "./amount-text.ts";
import type { Chronology } from "./chrono/Chronology.ts";
import { ChronoPeriod } from "./chrono/ChronoPeriod.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { required } from "./failures.ts";
import type { LocalDate } from "./LocalDate.ts";
import { subtractBy } from "./longs.ts";
import { ChronoUnit } from "./temporal/ChronoUnit.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAmount } from "./temporal/TemporalAmount.ts";
import { TemporalQueries } from "./temporal/TemporalQueries.ts";
import type { TemporalUnit } from "./temporal/TemporalUnit.ts";
import { UnsupportedTemporalTypeException } from "./temporal/UnsupportedTemporalTypeException.ts";

export class Period extends JavaObject implements ChronoPeriod {
  static readonly ZERO: Period = new Period(0, 0, 0);

  private readonly years: int;
  private readonly months: int;
  private readonly days: int;

  private constructor(years: int, months: int, days: int) {
    super();
    this.years = years;
    this.months = months;
    this.days = days;
  }

  static ofYears(years: int): Period {
    return Period.of(years, 0, 0);
  }

  static ofMonths(months: int): Period {
    return Period.of(0, months, 0);
  }

  static ofWeeks(weeks: int): Period {
    return Period.of(0, 0, exactInt(weeks * 7));
  }

  static ofDays(days: int): Period {
    return Period.of(0, 0, days);
  }

  static of(years: int, months: int, days: int): Period {
    return (years | months | days) === 0 ? Period.ZERO : new Period(years, months, days);
  }

  static from(amount: TemporalAmount): Period {
    if (amount instanceof Period) return amount;
    if (amount instanceof ChronoPeriod && !IsoChronology.INSTANCE.equals(amount.getChronology())) {
      throw new DateTimeException(`Period requires ISO chronology: ${amount.toString()}`);
    }
    let period = Period.ZERO;
    for (const unit of required(amount, "amount").getUnits()) {
      const value = Number(amount.get(unit));
      if (unit === ChronoUnit.YEARS) period = period.withYears(exactInt(value));
      else if (unit === ChronoUnit.MONTHS) period = period.withMonths(exactInt(value));
      else if (unit === ChronoUnit.DAYS) period = period.withDays(exactInt(value));
      else throw new DateTimeException(`Unit must be Years, Months or Days, but was ${unit.toString()}`);
    }
    return period;
  }

  static parse(text: CharSequence | string): Period {
    return Period.of(...parsePeriod(text));
  }

  static between(startDateInclusive: LocalDate, endDateExclusive: LocalDate): Period {
    return startDateInclusive.until_ChronoLocalDate(endDateExclusive);
  }

  static $ofMonthsAndDays(months: number, days: int): Period {
    return Period.of(exactInt(Math.trunc(months / 12)), (months % 12) | 0, days);
  }

  get(unit: TemporalUnit): long {
    if (unit === ChronoUnit.YEARS) return BigInt(this.years);
    if (unit === ChronoUnit.MONTHS) return BigInt(this.months);
    if (unit === ChronoUnit.DAYS) return BigInt(this.days);
    throw new UnsupportedTemporalTypeException(`Unsupported unit: ${stringOf(unit)}`);
  }

  getUnits(): List<TemporalUnit> {
    return List.of<TemporalUnit>(ChronoUnit.YEARS, ChronoUnit.MONTHS, ChronoUnit.DAYS);
  }

  getChronology(): IsoChronology {
    return IsoChronology.INSTANCE;
  }

  isZero(): boolean {
    return this === Period.ZERO;
  }

  isNegative(): boolean {
    return (this.years | this.months | this.days) < 0;
  }

  getYears(): int {
    return this.years;
  }

  getMonths(): int {
    return this.months;
  }

  getDays(): int {
    return this.days;
  }

  withYears(years: int): Period {
    return Period.of(years, this.months, this.days);
  }

  withMonths(months: int): Period {
    return Period.of(this.years, months, this.days);
  }

  withDays(days: int): Period {
    return Period.of(this.years, this.months, days);
  }

  plus(amountToAdd: TemporalAmount): Period {
    return this.combined(Period.from(amountToAdd), 1);
  }

  plusYears(yearsToAdd: long): Period {
    return this.withYears(intSum(this.years, yearsToAdd));
  }

  plusMonths(monthsToAdd: long): Period {
    return this.withMonths(intSum(this.months, monthsToAdd));
  }

  plusDays(daysToAdd: long): Period {
    return this.withDays(intSum(this.days, daysToAdd));
  }

  minus(amountToSubtract: TemporalAmount): Period {
    return this.combined(Period.from(amountToSubtract), -1);
  }

  minusYears(yearsToSubtract: long): Period {
    return subtractBy<Period>(this, yearsToSubtract, (period, years) => period.plusYears(years));
  }

  minusMonths(monthsToSubtract: long): Period {
    return subtractBy<Period>(this, monthsToSubtract, (period, months) => period.plusMonths(months));
  }

  minusDays(daysToSubtract: long): Period {
    return subtractBy<Period>(this, daysToSubtract, (period, days) => period.plusDays(days));
  }

  multipliedBy(scalar: int): Period {
    return Period.ZERO.combined(this, scalar);
  }

  negated(): Period {
    return this.multipliedBy(-1);
  }

  normalized(): Period {
    return Period.$ofMonthsAndDays(this.years * 12 + this.months, this.days);
  }

  toTotalMonths(): long {
    return BigInt(this.years * 12 + this.months);
  }

  addTo(temporal: Temporal): Temporal {
    return this.steps(temporal).reduce((value, [amount, unit]) => value.plus_long_TemporalUnit(amount, unit), temporal);
  }

  subtractFrom(temporal: Temporal): Temporal {
    return this.steps(temporal).reduce(
      (value, [amount, unit]) => value.minus_long_TemporalUnit(amount, unit),
      temporal,
    );
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof Period && this.years === other.years && this.months === other.months && this.days === other.days
    );
  }

  override hashCode(): int {
    return (this.years + ((this.months << 8) | (this.months >>> 24)) + ((this.days << 16) | (this.days >>> 16))) | 0;
  }

  override toString(): string {
    const part = (amount: int, letter: string): string => (amount === 0 ? "" : amount + letter);
    return this.isZero() ? "P0D" : `P${part(this.years, "Y")}${part(this.months, "M")}${part(this.days, "D")}`;
  }

  private combined({ years, months, days }: Period, times: int): Period {
    return Period.of(
      exactInt(this.years + years * times),
      exactInt(this.months + months * times),
      exactInt(this.days + days * times),
    );
  }

  /** Years and months move together, so that the day is cut to the month's end only once. */
  private steps(temporal: Temporal): [amount: long, unit: ChronoUnit][] {
    const chronology: Chronology | null = required(temporal, "temporal").query(TemporalQueries.chronology());
    if (chronology !== null && !IsoChronology.INSTANCE.equals(chronology)) {
      throw new DateTimeException(`Chronology mismatch, expected: ISO, actual: ${chronology.getId()}`);
    }
    const steps: [long, ChronoUnit][] = [
      this.months === 0 ? [BigInt(this.years), ChronoUnit.YEARS] : [this.toTotalMonths(), ChronoUnit.MONTHS],
      [BigInt(this.days), ChronoUnit.DAYS],
    ];
    return steps.filter(([amount]) => amount !== 0n);
  }
}
defineClass(Period, "java.time.Period", { implements: [later(() => ChronoPeriod), Serializable] });

function intSum(value: int, amount: long): int {
  return exactInt(Number(exactLong(BigInt(value) + amount)));
}
