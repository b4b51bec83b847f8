// For the classes that have a meaning only in the ISO calendar.
import { Chronology } from "./chrono/Chronology.ts";
import { IsoChronology } from "./chrono/IsoChronology.ts";
import { DateTimeException } from "./DateTimeException.ts";
import { LocalDate } from "./LocalDate.ts";
import type { Temporal } from "./temporal/Temporal.ts";
import type { TemporalAccessor } from "./temporal/TemporalAccessor.ts";

export function isIso(temporal: TemporalAccessor): boolean {
  return IsoChronology.INSTANCE.equals(Chronology.from(temporal));
}

export function inIsoCalendar(temporal: TemporalAccessor): TemporalAccessor {
  return isIso(temporal) ? temporal : LocalDate.from(temporal);
}

export function requireIso(temporal: Temporal): Temporal {
  if (!isIso(temporal)) throw new DateTimeException("Adjustment only supported on ISO date-time");
  return temporal;
}
