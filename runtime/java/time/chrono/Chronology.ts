import { defineInterface, JavaInterface } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Comparable } from "../../lang/Comparable.ts";
import type { Long } from "../../lang/Long.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import type { List } from "../../util/List.ts";
import type { Locale } from "../../util/Locale.ts";
import type { JavaMap } from "../../util/Map.ts";
import type { Clock } from "../Clock.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { required } from "../failures.ts";
import { DateTimeFormatterBuilder } from "../format/DateTimeFormatterBuilder.ts";
import type { ResolverStyle } from "../format/ResolverStyle.ts";
import type { TextStyle } from "../format/TextStyle.ts";
import type { Instant } from "../Instant.ts";
import { LocalTime } from "../LocalTime.ts";
import type { ChronoField } from "../temporal/ChronoField.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import type { ValueRange } from "../temporal/ValueRange.ts";
import type { ZoneId } from "../ZoneId.ts";
import type { ZoneOffset } from "../ZoneOffset.ts";
import type { ChronoLocalDate } from "./ChronoLocalDate.ts";
import type { ChronoLocalDateTime } from "./ChronoLocalDateTime.ts";
import type { ChronoPeriod } from "./ChronoPeriod.ts";
import type { ChronoZonedDateTime } from "./ChronoZonedDateTime.ts";
import type { Era } from "./Era.ts";
import { IsoChronology } from "./IsoChronology.ts";

const OTHER_CALENDARS = /^(Hijrah(-umalqura)?|islamic(-umalqura)?|[Jj]apanese|Minguo|roc|ThaiBuddhist|buddhist)$/;

export interface Chronology extends Comparable<Chronology> {
  getId(): string;
  getCalendarType(): string;
  date(temporal: TemporalAccessor): ChronoLocalDate;
  date_int_int_int(prolepticYear: int, month: int, dayOfMonth: int): ChronoLocalDate;
  date_Era_int_int_int(era: Era, yearOfEra: int, month: int, dayOfMonth: int): ChronoLocalDate;
  dateYearDay(prolepticYear: int, dayOfYear: int): ChronoLocalDate;
  dateYearDay_Era_int_int(era: Era, yearOfEra: int, dayOfYear: int): ChronoLocalDate;
  dateEpochDay(epochDay: long): ChronoLocalDate;
  dateNow(): ChronoLocalDate;
  dateNow_ZoneId(zone: ZoneId): ChronoLocalDate;
  dateNow_Clock(clock: Clock): ChronoLocalDate;
  localDateTime(temporal: TemporalAccessor): ChronoLocalDateTime<ChronoLocalDate>;
  zonedDateTime(temporal: TemporalAccessor): ChronoZonedDateTime<ChronoLocalDate>;
  zonedDateTime_Instant_ZoneId(instant: Instant, zone: ZoneId): ChronoZonedDateTime<ChronoLocalDate>;
  isLeapYear(prolepticYear: long): boolean;
  prolepticYear(era: Era, yearOfEra: int): int;
  eraOf(eraValue: int): Era;
  eras(): List<Era>;
  resolveDate(fieldValues: JavaMap<TemporalField, Long>, resolverStyle: ResolverStyle): ChronoLocalDate | null;
  range(field: ChronoField): ValueRange;
  period(years: int, months: int, days: int): ChronoPeriod;
  isIsoBased(): boolean;
}
export abstract class Chronology extends JavaInterface {
  static from(temporal: TemporalAccessor): Chronology {
    return required(temporal, "temporal").query(TemporalQueries.chronology()) ?? IsoChronology.INSTANCE;
  }

  static of(id: string): Chronology {
    if (required(id, "id") === "ISO" || id === "iso8601") return IsoChronology.INSTANCE;
    if (OTHER_CALENDARS.test(id))
      throw new UnsupportedOperationException(`Only the ISO chronology is available: ${id}`);
    throw new DateTimeException(`Unknown chronology: ${id}`);
  }

  static ofLocale(locale: Locale): Chronology {
    const type = required(locale, "locale").getUnicodeLocaleType("ca");
    if (type === null || type === "iso" || type === "iso8601") return IsoChronology.INSTANCE;
    if (OTHER_CALENDARS.test(type)) return Chronology.of(type);
    throw new DateTimeException(`Unknown calendar system: ${type}`);
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    return new DateTimeFormatterBuilder().appendChronologyText(style).toFormatter(locale).format(this.dateEpochDay(0n));
  }

  epochSecond(
    prolepticYear: int,
    month: int,
    dayOfMonth: int,
    hour: int,
    minute: int,
    second: int,
    zoneOffset: ZoneOffset,
  ): long {
    const date = this.date_int_int_int(prolepticYear, month, dayOfMonth);
    return date.atTime(LocalTime.of(hour, minute, second)).toEpochSecond(required(zoneOffset, "zoneOffset"));
  }

  epochSecond_Era_int_int_int_int_int_int_ZoneOffset(
    era: Era,
    yearOfEra: int,
    month: int,
    dayOfMonth: int,
    hour: int,
    minute: int,
    second: int,
    zoneOffset: ZoneOffset,
  ): long {
    return this.epochSecond(
      this.prolepticYear(required(era, "era"), yearOfEra),
      month,
      dayOfMonth,
      hour,
      minute,
      second,
      zoneOffset,
    );
  }
}
defineInterface(Chronology, "java.time.chrono.Chronology", { extends: [Comparable] });

/** The chronology that converts a temporal to `type`. */
export function chronologyFor(type: string, temporal: TemporalAccessor): Chronology {
  const chronology: Chronology | null = required(temporal, "temporal").query(TemporalQueries.chronology());
  if (chronology !== null) return chronology;
  throw new DateTimeException(`Unable to obtain ${type} from TemporalAccessor: ${temporal.getClass().toString()}`);
}
