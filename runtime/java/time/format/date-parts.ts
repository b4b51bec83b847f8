import type { int, long } from "../../../core/primitives.ts";
import { type DateParts, MISSING_PART } from "../../util/format-dates.ts";
import { Locale } from "../../util/Locale.ts";
import { DAYLIGHT_NAME, STANDARD_NAME, zoneName } from "../../util/zone-names.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { ZonedDateTime } from "../ZonedDateTime.ts";

/** What Formatter's `%t` reads from a temporal. */
export function temporalParts(temporal: TemporalAccessor): DateParts {
  const longOf = (field: ChronoField): long => {
    if (!temporal.isSupported(field)) throw MISSING_PART;
    return temporal.getLong(field);
  };
  const intOf = (field: ChronoField): int => Number(longOf(field));
  return {
    year: () => intOf(ChronoField.YEAR_OF_ERA),
    month: () => intOf(ChronoField.MONTH_OF_YEAR) - 1,
    dayOfMonth: () => intOf(ChronoField.DAY_OF_MONTH),
    dayOfYear: () => intOf(ChronoField.DAY_OF_YEAR),
    weekday: () => (intOf(ChronoField.DAY_OF_WEEK) % 7) + 1,
    hour: () => intOf(ChronoField.HOUR_OF_DAY),
    minute: () => intOf(ChronoField.MINUTE_OF_HOUR),
    second: () => intOf(ChronoField.SECOND_OF_MINUTE),
    nano: () => intOf(ChronoField.NANO_OF_SECOND),
    offset: () => intOf(ChronoField.OFFSET_SECONDS) * 1000,
    epochSecond: () => longOf(ChronoField.INSTANT_SECONDS),
    epochMilli: () => longOf(ChronoField.INSTANT_SECONDS) * 1000n + longOf(ChronoField.MILLI_OF_SECOND),
    zoneName(tag) {
      // By shape, since the classes that have these methods load after this module.
      const zoned = temporal as Partial<ZonedDateTime>;
      const [zone, instant] = [zoned.getZone?.() ?? zoned.getOffset?.(), zoned.toInstant?.()];
      if (zone === undefined) throw MISSING_PART;
      const kind = instant !== undefined && zone.getRules().isDaylightSavings(instant) ? DAYLIGHT_NAME : STANDARD_NAME;
      return zoneName(zone.getId(), kind, true, Locale.forLanguageTag(tag)) ?? zone.getId();
    },
  };
}
