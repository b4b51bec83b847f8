import { Locale } from "../../util/Locale.ts";
import { IsoChronology } from "../chrono/IsoChronology.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { IsoFields } from "../temporal/IsoFields.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import type { Element } from "./contexts.ts";
import { DateTimeFormatter } from "./DateTimeFormatter.ts";
import { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder.ts";
import { ResolverStyle } from "./ResolverStyle.ts";
import { SignStyle } from "./SignStyle.ts";
import { fieldNames, namedValue } from "./text-elements.ts";
import { TextStyle } from "./TextStyle.ts";

const RECIPES = {
  ISO_LOCAL_DATE: () => year(new DateTimeFormatterBuilder(), ChronoField.YEAR).appendPattern("-MM-dd"),
  ISO_OFFSET_DATE: () => insensitive().append(DateTimeFormatter.ISO_LOCAL_DATE).appendOffsetId(),
  ISO_DATE: () => insensitive().append(DateTimeFormatter.ISO_LOCAL_DATE).optionalStart().appendOffsetId(),
  ISO_LOCAL_TIME: () =>
    new DateTimeFormatterBuilder().appendPattern("HH:mm[:ss[").appendFraction(ChronoField.NANO_OF_SECOND, 0, 9, true),
  ISO_OFFSET_TIME: () => insensitive().append(DateTimeFormatter.ISO_LOCAL_TIME).appendOffsetId(),
  ISO_TIME: () => insensitive().append(DateTimeFormatter.ISO_LOCAL_TIME).optionalStart().appendOffsetId(),
  ISO_LOCAL_DATE_TIME: () =>
    insensitive().append(DateTimeFormatter.ISO_LOCAL_DATE).appendLiteral("T").append(DateTimeFormatter.ISO_LOCAL_TIME),
  ISO_OFFSET_DATE_TIME: () =>
    insensitive().append(DateTimeFormatter.ISO_LOCAL_DATE_TIME).parseLenient().appendOffsetId().parseStrict(),
  ISO_ZONED_DATE_TIME: () => region(new DateTimeFormatterBuilder().append(DateTimeFormatter.ISO_OFFSET_DATE_TIME)),
  ISO_DATE_TIME: () =>
    region(
      new DateTimeFormatterBuilder().append(DateTimeFormatter.ISO_LOCAL_DATE_TIME).optionalStart().appendOffsetId(),
    ),
  ISO_ORDINAL_DATE: () => year(insensitive(), ChronoField.YEAR).appendPattern("-DDD[").appendOffsetId(),
  ISO_WEEK_DATE: () =>
    year(insensitive(), IsoFields.WEEK_BASED_YEAR)
      .appendLiteral("-W")
      .appendValue(IsoFields.WEEK_OF_WEEK_BASED_YEAR, 2)
      .appendLiteral("-")
      .appendValue(ChronoField.DAY_OF_WEEK, 1)
      .optionalStart()
      .appendOffsetId(),
  ISO_INSTANT: () => insensitive().appendInstant(),
  BASIC_ISO_DATE: () =>
    insensitive()
      .appendValue(ChronoField.YEAR, 4)
      .appendPattern("MMdd[")
      .parseLenient()
      .appendOffset("+HHMMss", "Z")
      .parseStrict(),
  RFC_1123_DATE_TIME: () =>
    insensitive()
      .parseLenient()
      .optionalStart()
      .$append(english(ChronoField.DAY_OF_WEEK))
      .appendLiteral(", ")
      .optionalEnd()
      .appendValue(ChronoField.DAY_OF_MONTH, 1, 2, SignStyle.NOT_NEGATIVE)
      .appendLiteral(" ")
      .$append(english(ChronoField.MONTH_OF_YEAR))
      .appendLiteral(" ")
      .appendValue(ChronoField.YEAR, 4)
      .appendPattern(" HH:mm[:ss] ")
      .appendOffset("+HHMM", "GMT"),
  YEAR: () => new DateTimeFormatterBuilder().parseLenient().appendValue(ChronoField.YEAR, 1, 10, SignStyle.NORMAL),
  YEAR_MONTH: () => year(new DateTimeFormatterBuilder(), ChronoField.YEAR).appendPattern("-MM"),
  MONTH_DAY: () => new DateTimeFormatterBuilder().appendPattern("--MM-dd"),
} satisfies Record<string, () => DateTimeFormatterBuilder>;

type StandardName = keyof typeof RECIPES;
const made: Partial<Record<StandardName, DateTimeFormatter>> = {};

/** A constant of DateTimeFormatter, or the default of a class's `parse`, made on first use. */
export function standardFormatter(name: StandardName): DateTimeFormatter {
  return (made[name] ??= RECIPES[name]()
    .toFormatter()
    .withResolverStyle(name.includes("ISO") ? ResolverStyle.STRICT : ResolverStyle.SMART)
    .withChronology(name.includes("DATE") ? IsoChronology.INSTANCE : null));
}

function insensitive(): DateTimeFormatterBuilder {
  return new DateTimeFormatterBuilder().parseCaseInsensitive();
}

function year(builder: DateTimeFormatterBuilder, field: TemporalField): DateTimeFormatterBuilder {
  return builder.appendValue(field, 4, 10, SignStyle.EXCEEDS_PAD);
}

function region(builder: DateTimeFormatterBuilder): DateTimeFormatterBuilder {
  return builder.optionalStart().appendLiteral("[").parseCaseSensitive().appendZoneRegionId().appendLiteral("]");
}

function english(field: TemporalField): Element {
  return namedValue(field, fieldNames(field, TextStyle.SHORT, Locale.US));
}
