import { defineClass, later } from "../../../core/define.ts";
import type { int, long } from "../../../core/primitives.ts";
import { Long } from "../../lang/Long.ts";
import { JavaObject } from "../../lang/Object.ts";
import type { Locale } from "../../util/Locale.ts";
import type { Chronology } from "../chrono/Chronology.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Instant } from "../Instant.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { TemporalQuery, type TemporalQueryLike } from "../temporal/TemporalQuery.ts";
import { ZonedDateTime } from "../ZonedDateTime.ts";
import type { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import type { DateTimeFormatter } from "./DateTimeFormatter.ts";
import type { DecimalStyle } from "./DecimalStyle.ts";
import { Parsed } from "./Parsed.ts";

/** One piece of a formatter. */
export interface Element {
  /** Null where a value is missing inside an optional section, which is then left out. */
  print(printing: Printing): string | null;
  /** The position after what was read, or the complement (`~`) of the position of the error. */
  parse(parsing: Parsing, position: int): int;
  /** As `DateTimeFormatter.toString` shows it. */
  readonly description: string;
}

/** The state of one call of `format`. */
export class Printing {
  readonly temporal: TemporalAccessor;
  readonly locale: Locale;
  readonly style: DecimalStyle;
  optionalDepth = 0;

  constructor(temporal: TemporalAccessor, formatter: DateTimeFormatter) {
    this.temporal = withOverrides(temporal, formatter.getChronology(), formatter.getZone());
    this.locale = formatter.getLocale();
    this.style = formatter.getDecimalStyle();
  }

  value(field: TemporalField): long | null {
    return this.optionalDepth > 0 && !this.temporal.isSupported(field) ? null : this.temporal.getLong(field);
  }

  query<R>(query: TemporalQuery<R>, name: string): R | null {
    const result = this.temporal.query(query);
    if (result === null && this.optionalDepth === 0)
      throw new DateTimeException(`Unable to extract ${name} from temporal ${this.temporal.toString()}`);
    return result;
  }
}

/** The state of one call of `parse`. */
export class Parsing {
  text: string;
  readonly locale: Locale;
  readonly style: DecimalStyle;
  parsed = new Parsed();
  isCaseSensitive = true;
  isStrict = true;

  constructor(text: string, formatter: DateTimeFormatter) {
    this.text = text;
    this.locale = formatter.getLocale();
    this.style = formatter.getDecimalStyle();
  }

  isAt(expected: string, position: int): boolean {
    if (this.text.startsWith(expected, position)) return true;
    return (
      !this.isCaseSensitive &&
      this.text.slice(position, position + expected.length).toLowerCase() === expected.toLowerCase()
    );
  }

  /** The entry whose text is the longest at the position; of equals, the first. */
  longest<T>(entries: Iterable<readonly [string, T]>, position: int): readonly [string, T] | undefined {
    let best: readonly [string, T] | undefined;
    for (const entry of entries)
      if ((best === undefined || entry[0].length > best[0].length) && this.isAt(entry[0], position)) best = entry;
    return best;
  }

  /** Fails at `start` if the field was already read with another value. */
  set(field: TemporalField, value: long, start: int, end: int): int {
    const old = this.parsed.fields.put(field, Long.valueOf(value));
    return old === null || old.longValue() === value ? end : ~start;
  }
}

/** Applies `withChronology` and `withZone`. */
function withOverrides(
  temporal: TemporalAccessor,
  chronology: Chronology | null,
  zone: ZoneId | null,
): TemporalAccessor {
  if (chronology === null && zone === null) return temporal;
  const ownChronology = temporal.query(TemporalQueries.chronology());
  const ownZone = temporal.query(TemporalQueries.zoneId());
  const newZone = zone?.equals(ownZone) ? null : zone;
  const newChronology = chronology?.equals(ownChronology) ? null : chronology;
  if (newZone === null && newChronology === null) return temporal;
  if (newZone !== null) {
    if (temporal.isSupported(ChronoField.INSTANT_SECONDS))
      return ZonedDateTime.ofInstant(Instant.from(temporal), newZone);
    const offset = newZone.normalized();
    if (
      offset instanceof ZoneOffset &&
      temporal.isSupported(ChronoField.OFFSET_SECONDS) &&
      temporal.get(ChronoField.OFFSET_SECONDS) !== offset.getTotalSeconds()
    )
      throw new DateTimeException(
        `Unable to apply override zone '${newZone.toString()}' because the temporal object being formatted has a different offset but does not represent an instant: ${temporal.toString()}`,
      );
  }
  return new Overridden(temporal, chronology ?? ownChronology, zone ?? ownZone);
}

interface Overridden extends TemporalAccessor {}
class Overridden extends JavaObject {
  private readonly temporal: TemporalAccessor;
  private readonly chronology: Chronology | null;
  private readonly zone: ZoneId | null;

  constructor(temporal: TemporalAccessor, chronology: Chronology | null, zone: ZoneId | null) {
    super();
    this.temporal = temporal;
    this.chronology = chronology;
    this.zone = zone;
  }

  isSupported(field: TemporalField): boolean {
    return this.temporal.isSupported(field);
  }

  getLong(field: TemporalField): long {
    return this.temporal.getLong(field);
  }

  query<R>(query: TemporalQueryLike<R>): R {
    if (query === TemporalQueries.chronology()) return this.chronology as R;
    if (query === TemporalQueries.zoneId()) return this.zone as R;
    return TemporalQuery.lambda(query).queryFrom(this);
  }

  override toString(): string {
    const chronology = this.chronology === null ? "" : ` with chronology ${this.chronology.toString()}`;
    return `${this.temporal.toString()}${chronology}${this.zone === null ? "" : ` with zone ${this.zone.toString()}`}`;
  }
}
defineClass(Overridden, "java.time.format.DateTimePrintContext$1", { implements: [later(() => TemporalAccessor)] });
