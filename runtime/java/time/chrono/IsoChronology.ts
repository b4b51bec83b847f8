import { defineClass, later } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Serializable } from "../../io/Serializable.ts";
import { ClassCastException } from "../../lang/ClassCastException.ts";
import { compareTo } from "../../lang/Comparable.ts";
import type { Long } from "../../lang/Long.ts";
import { JavaObject } from "../../lang/Object.ts";
import { hashOf } from "../../util/elements.ts";
import { List } from "../../util/List.ts";
import type { JavaMap } from "../../util/Map.ts";
import type { Clock } from "../Clock.ts";
import type { ResolverStyle } from "../format/ResolverStyle.ts";
import type { Instant } from "../Instant.ts";
import { isLeapYear } from "../iso-calendar.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalDateTime } from "../LocalDateTime.ts";
import { Period } from "../Period.ts";
import type { ChronoField } from "../temporal/ChronoField.ts";
import { FieldValues, type Strictness } from "../temporal/field-values.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import type { ValueRange } from "../temporal/ValueRange.ts";
import { ZonedDateTime } from "../ZonedDateTime.ts";
import type { ZoneId } from "../ZoneId.ts";
import { Chronology } from "./Chronology.ts";
import type { Era } from "./Era.ts";
import { IsoEra } from "./IsoEra.ts";
import { resolveIsoDate } from "./resolve-date.ts";

export interface IsoChronology extends Chronology {}
export class IsoChronology extends JavaObject {
  static readonly INSTANCE: IsoChronology = new IsoChronology();

  private constructor() {
    super();
  }

  getId(): string {
    return "ISO";
  }

  getCalendarType(): string {
    return "iso8601";
  }

  date(temporal: TemporalAccessor): LocalDate {
    return LocalDate.from(temporal);
  }

  date_int_int_int(prolepticYear: int, month: int, dayOfMonth: int): LocalDate {
    return LocalDate.of(prolepticYear, month, dayOfMonth);
  }

  date_Era_int_int_int(era: Era, yearOfEra: int, month: int, dayOfMonth: int): LocalDate {
    return LocalDate.of(this.prolepticYear(era, yearOfEra), month, dayOfMonth);
  }

  dateYearDay(prolepticYear: int, dayOfYear: int): LocalDate {
    return LocalDate.ofYearDay(prolepticYear, dayOfYear);
  }

  dateYearDay_Era_int_int(era: Era, yearOfEra: int, dayOfYear: int): LocalDate {
    return LocalDate.ofYearDay(this.prolepticYear(era, yearOfEra), dayOfYear);
  }

  dateEpochDay(epochDay: long): LocalDate {
    return LocalDate.ofEpochDay(epochDay);
  }

  dateNow(): LocalDate {
    return LocalDate.now();
  }

  dateNow_ZoneId(zone: ZoneId): LocalDate {
    return LocalDate.now(zone);
  }

  dateNow_Clock(clock: Clock): LocalDate {
    return LocalDate.now(clock);
  }

  localDateTime(temporal: TemporalAccessor): LocalDateTime {
    return LocalDateTime.from(temporal);
  }

  zonedDateTime(temporal: TemporalAccessor): ZonedDateTime {
    return ZonedDateTime.from(temporal);
  }

  zonedDateTime_Instant_ZoneId(instant: Instant, zone: ZoneId): ZonedDateTime {
    return ZonedDateTime.ofInstant(instant, zone);
  }

  isLeapYear(prolepticYear: long): boolean {
    return isLeapYear(Number(prolepticYear % 400n));
  }

  prolepticYear(era: Era, yearOfEra: int): int {
    if (!(era instanceof IsoEra)) throw new ClassCastException("Era must be IsoEra");
    return era === IsoEra.CE ? yearOfEra : (1 - yearOfEra) | 0;
  }

  eraOf(eraValue: int): IsoEra {
    return IsoEra.of(eraValue);
  }

  eras(): List<Era> {
    return List.of<Era>(IsoEra.BCE, IsoEra.CE);
  }

  resolveDate(fieldValues: JavaMap<TemporalField, Long>, resolverStyle: ResolverStyle): LocalDate | null {
    return resolveIsoDate(new FieldValues(fieldValues), resolverStyle.name() as Strictness);
  }

  range(field: ChronoField): ValueRange {
    return field.range();
  }

  period(years: int, months: int, days: int): Period {
    return Period.of(years, months, days);
  }

  isIsoBased(): boolean {
    return true;
  }

  compareTo(other: Chronology): int {
    return compareTo(this.getId(), other.getId());
  }

  override equals(other: unknown): boolean {
    return other === this;
  }

  override hashCode(): int {
    return this.getClass().hashCode() ^ hashOf(this.getId());
  }

  override toString(): string {
    return this.getId();
  }
}
defineClass(IsoChronology, "java.time.chrono.IsoChronology", { implements: [later(() => Chronology), Serializable] });
