import { defineClass, later } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { stringOf } from "../../../core/string-conversion.ts";
import type { Long } from "../../lang/Long.ts";
import { JavaObject } from "../../lang/Object.ts";
import { LinkedHashMap } from "../../util/LinkedHashMap.ts";
import type { JavaMap } from "../../util/Map.ts";
import { Objects } from "../../util/Objects.ts";
import type { ChronoLocalDate } from "../chrono/ChronoLocalDate.ts";
import type { Chronology } from "../chrono/Chronology.ts";
import { LocalDate } from "../LocalDate.ts";
import type { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { TemporalQuery, type TemporalQueryLike } from "../temporal/TemporalQuery.ts";
import { UnsupportedTemporalTypeException } from "../temporal/UnsupportedTemporalTypeException.ts";
import type { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import type { DayPeriod } from "./text-elements.ts";

export interface Parsed extends TemporalAccessor {}

/** What a parse has read, and after `resolve` what that comes to. */
export class Parsed extends JavaObject {
  fields: JavaMap<TemporalField, Long> = new LinkedHashMap();
  zone: ZoneId | null = null;
  /** Which of the zone's names was read, if one was. */
  zoneNameKind: int | undefined;
  chronology: Chronology | null = null;
  dayPeriod: DayPeriod | null = null;
  isLeapSecond = false;
  date: ChronoLocalDate | null = null;
  time: LocalTime | null = null;
  excessDays: int = 0;

  copy(): Parsed {
    return Object.assign(new Parsed(), this, { fields: new LinkedHashMap(this.fields) });
  }

  isSupported(field: TemporalField | null): boolean {
    if (field === null) return false;
    return (
      this.fields.containsKey(field) ||
      this.sourceOf(field) !== undefined ||
      (!(field instanceof ChronoField) && field.isSupportedBy(this))
    );
  }

  getLong(field: TemporalField): long {
    const value =
      this.fields.get(Objects.requireNonNull(field, "field"))?.longValue() ?? this.sourceOf(field)?.getLong(field);
    if (value !== undefined) return value;
    if (field instanceof ChronoField)
      throw new UnsupportedTemporalTypeException(`Unsupported field: ${field.toString()}`);
    return field.getFrom(this);
  }

  query<R>(query: TemporalQueryLike<R>): R {
    if (query === TemporalQueries.zoneId()) return this.zone as R;
    if (query === TemporalQueries.chronology()) return this.chronology as R;
    if (query === TemporalQueries.localDate()) return (this.date && LocalDate.from(this.date)) as R;
    if (query === TemporalQueries.localTime()) return this.time as R;
    if (query === TemporalQueries.precision()) return null as R;
    if (
      query === TemporalQueries.offset() &&
      this.zone instanceof ZoneOffset &&
      !this.fields.containsKey(ChronoField.OFFSET_SECONDS)
    )
      return this.zone as R;
    return TemporalQuery.lambda(query).queryFrom(this);
  }

  override toString(): string {
    const zone =
      this.zone === null
        ? ""
        : `,${this.zone.toString()},${this.zoneNameKind === undefined ? -1 : this.zoneNameKind / 2}`;
    const resolved = [this.date, this.time].filter((part) => part !== null).join("T");
    return `${this.fields.toString()},${stringOf(this.chronology)}${zone}${resolved && ` resolved to ${resolved}`}`;
  }

  private sourceOf(field: TemporalField): TemporalAccessor | undefined {
    return this.date?.isSupported(field) ? this.date : this.time?.isSupported(field) ? this.time : undefined;
  }
}
defineClass(Parsed, "java.time.format.Parsed", { implements: [later(() => TemporalAccessor)] });
