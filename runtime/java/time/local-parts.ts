// What `ZonedDateTime` and `OffsetDateTime` both do with their local part.
import type { int, long } from "../../core/primitives.ts";
import type { OffsetDateTimeValue } from "./date-time-value.ts";
import { DateTimeException } from "./DateTimeException.ts";
import type { LocalDate } from "./LocalDate.ts";
import { LocalDateTime } from "./LocalDateTime.ts";
import type { LocalTime } from "./LocalTime.ts";
import type { ChronoUnit } from "./temporal/ChronoUnit.ts";

/** The local date and time in the arguments of an `of` method, which end with a zone or an offset. */
export function localPart(parts: unknown[]): LocalDateTime {
  if (parts.length === 2) return parts[0] as LocalDateTime;
  if (parts.length === 3) return LocalDateTime.of(parts[0] as LocalDate, parts[1] as LocalTime);
  const [year, month, day, hour, minute, second, nano] = parts as int[];
  return LocalDateTime.of(year, month, day, hour, minute, second, nano);
}

/** Measures on the start's clock, or on the end's if the end is beyond the range of the start's. */
export function unitsOnOneClock<T extends OffsetDateTimeValue>(
  start: T,
  end: T,
  unit: ChronoUnit,
  move: (value: T, to: T) => T,
): long {
  try {
    return start.toLocalDateTime().$until(move(end, start), unit);
  } catch (failure) {
    if (!(failure instanceof DateTimeException)) throw failure;
    return move(start, end).toLocalDateTime().$until(end, unit);
  }
}
