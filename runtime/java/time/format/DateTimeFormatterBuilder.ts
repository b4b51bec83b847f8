import { defineClass } from "../../../core/define.ts";
import { char, type int, type long } from "../../../core/primitives.ts";
import { ClassCastException } from "../../lang/ClassCastException.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IllegalStateException } from "../../lang/IllegalStateException.ts";
import { Long } from "../../lang/Long.ts";
import { JavaObject } from "../../lang/Object.ts";
import { localizedPattern } from "../../util/date-names.ts";
import { formatLocale, type Locale } from "../../util/Locale.ts";
import type { JavaMap } from "../../util/Map.ts";
import { Objects } from "../../util/Objects.ts";
import type { JavaSet } from "../../util/Set.ts";
import type { ChronoLocalDate } from "../chrono/ChronoLocalDate.ts";
import type { Chronology } from "../chrono/Chronology.ts";
import { DateTimeException } from "../DateTimeException.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { TemporalQuery } from "../temporal/TemporalQuery.ts";
import type { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import type { Element } from "./contexts.ts";
import { DateTimeFormatter } from "./DateTimeFormatter.ts";
import type { FormatStyle } from "./FormatStyle.ts";
import { IN_GROUPS_OF_THREE, instantElement } from "./instant-element.ts";
import { fraction, MAX_WIDTH, numeric, type Numeric, placeNumbers } from "./number-elements.ts";
import { localizedOffset, offsetElement } from "./offset-elements.ts";
import { appendPatternTo } from "./pattern.ts";
import { SignStyle } from "./SignStyle.ts";
import { byLocale, literal, paddedElement, parseAction, sequence } from "./structure-elements.ts";
import { chronologyText, dayPeriodText, localizedText, namedValue } from "./text-elements.ts";
import { TextStyle } from "./TextStyle.ts";
import { zoneIdElement, zoneText } from "./zone-elements.ts";

/** The whole formatter, or an optional part that is still open. */
interface Section {
  readonly items: (Element | Numeric)[];
  readonly endsInPaddedNumber?: boolean;
  pad?: { readonly width: int; readonly text: string };
}

export class DateTimeFormatterBuilder extends JavaObject {
  private readonly enclosing: Section[] = [];
  private section: Section = { items: [] };

  static getLocalizedDateTimePattern(
    dateStyle: FormatStyle | null,
    timeStyle: FormatStyle | null,
    chronology: Chronology,
    locale: Locale,
  ): string {
    Objects.requireNonNull(locale, "locale");
    Objects.requireNonNull(chronology, "chrono");
    if (dateStyle === null && timeStyle === null)
      throw new IllegalArgumentException("Either dateStyle or timeStyle must be non-null");
    return localizedPattern(locale, dateStyle?.ordinal(), timeStyle?.ordinal());
  }

  parseCaseSensitive(): DateTimeFormatterBuilder {
    return this.$append(parseAction("ParseCaseSensitive(true)", (parsing) => (parsing.isCaseSensitive = true)));
  }

  parseCaseInsensitive(): DateTimeFormatterBuilder {
    return this.$append(parseAction("ParseCaseSensitive(false)", (parsing) => (parsing.isCaseSensitive = false)));
  }

  parseStrict(): DateTimeFormatterBuilder {
    return this.$append(parseAction("ParseStrict(true)", (parsing) => (parsing.isStrict = true)));
  }

  parseLenient(): DateTimeFormatterBuilder {
    return this.$append(parseAction("ParseStrict(false)", (parsing) => (parsing.isStrict = false)));
  }

  parseDefaulting(field: TemporalField, value: long): DateTimeFormatterBuilder {
    const description = `Default(${Objects.requireNonNull(field, "field").toString()},${value})`;
    return this.$append(
      parseAction(description, ({ parsed }) => parsed.fields.putIfAbsent(field, Long.valueOf(value))),
    );
  }

  appendValue(field: TemporalField, width?: int): DateTimeFormatterBuilder;
  appendValue(field: TemporalField, minWidth: int, maxWidth: int, signStyle: SignStyle): DateTimeFormatterBuilder;
  appendValue(
    field: TemporalField,
    min?: int,
    max: int | undefined = min,
    sign: SignStyle = SignStyle.NOT_NEGATIVE,
  ): DateTimeFormatterBuilder {
    Objects.requireNonNull(field, "field");
    Objects.requireNonNull(sign, "signStyle");
    if (min === undefined || max === undefined) return this.appendValue(field, 1, MAX_WIDTH, SignStyle.NORMAL);
    checkRange(min === max && sign === SignStyle.NOT_NEGATIVE ? "The width" : "The minimum width", min, 1, MAX_WIDTH);
    checkRange("The maximum width", max, 1, MAX_WIDTH);
    checkOrder("The maximum", min, max);
    return this.$append(numeric(field, { min, max, sign }));
  }

  appendValueReduced(field: TemporalField, min: int, max: int, start: int | ChronoLocalDate): DateTimeFormatterBuilder {
    Objects.requireNonNull(field, "field");
    Objects.requireNonNull(start, "baseDate");
    checkRange("The minWidth", min, 1, 10);
    checkRange("The maxWidth", max, 1, 10, min);
    checkOrder("Maximum", min, max);
    if (typeof start === "number") {
      if (!field.range().isValidValue(BigInt(start)))
        throw new IllegalArgumentException("The base value must be within the range of the field");
      if (start + 10 ** max > 0x7fffffff)
        throw new DateTimeException("Unable to add printer-parser as the range exceeds the capacity of an int");
    }
    const shape = {
      min,
      max,
      sign: SignStyle.NOT_NEGATIVE,
      base: typeof start === "number" ? start : start.get(field),
    };
    return this.$append(numeric(field, shape, `ReducedValue(${field.toString()},${min},${max},${start.toString()})`));
  }

  appendFraction(field: TemporalField, min: int, max: int, decimalPoint: boolean): DateTimeFormatterBuilder {
    if (!Objects.requireNonNull(field, "field").range().isFixed())
      throw new IllegalArgumentException(`Field must have a fixed set of values: ${field.toString()}`);
    checkRange("Minimum width", min, 0, 9);
    checkRange("Maximum width", max, 1, 9);
    checkOrder("Maximum", min, max);
    const element = fraction(field, min, max, decimalPoint);
    return this.$append(min === max && !decimalPoint ? { fixedWidth: min, place: () => element } : element);
  }

  appendText(field: TemporalField): DateTimeFormatterBuilder {
    return this.appendText_TemporalField_TextStyle(field, TextStyle.FULL);
  }

  appendText_TemporalField_TextStyle(field: TemporalField, style: TextStyle): DateTimeFormatterBuilder {
    return this.$append(
      localizedText(Objects.requireNonNull(field, "field"), Objects.requireNonNull(style, "textStyle")),
    );
  }

  appendText_TemporalField_Map(field: TemporalField, lookup: JavaMap<Long, string>): DateTimeFormatterBuilder {
    Objects.requireNonNull(field, "field");
    const entries = Objects.requireNonNull(lookup, "textLookup").entrySet();
    return this.$append(
      namedValue(field, new Map(Array.from(entries, (entry) => [entry.getKey().longValue(), entry.getValue()]))),
    );
  }

  appendInstant(fractionalDigits?: int): DateTimeFormatterBuilder {
    checkRange("The fractional digits", fractionalDigits ?? 0, -1, 9);
    return this.$append(instantElement(fractionalDigits ?? IN_GROUPS_OF_THREE));
  }

  appendOffsetId(): DateTimeFormatterBuilder {
    return this.appendOffset("+HH:MM:ss", "Z");
  }

  appendOffset(pattern: string, noOffsetText: string): DateTimeFormatterBuilder {
    return this.$append(
      offsetElement(Objects.requireNonNull(pattern, "pattern"), Objects.requireNonNull(noOffsetText, "noOffsetText")),
    );
  }

  appendLocalizedOffset(style: TextStyle): DateTimeFormatterBuilder {
    if (Objects.requireNonNull(style, "style") !== TextStyle.FULL && style !== TextStyle.SHORT)
      throw new IllegalArgumentException("Style must be either full or short");
    return this.$append(localizedOffset(style));
  }

  appendZoneId(): DateTimeFormatterBuilder {
    return this.$append(zoneIdElement("ZoneId()", (printing) => printing.query(TemporalQueries.zoneId(), "ZoneId")));
  }

  appendZoneRegionId(): DateTimeFormatterBuilder {
    const region = TemporalQuery.lambda((temporal) => {
      const zone = temporal.query(TemporalQueries.zoneId());
      return zone instanceof ZoneOffset ? null : zone;
    });
    return this.$append(zoneIdElement("ZoneRegionId()", (printing) => printing.query(region, "ZoneRegionId")));
  }

  appendZoneOrOffsetId(): DateTimeFormatterBuilder {
    return this.$append(
      zoneIdElement("ZoneOrOffsetId()", (printing) => printing.query(TemporalQueries.zone(), "Zone")),
    );
  }

  appendZoneText(style: TextStyle, preferredZones?: JavaSet<ZoneId>): DateTimeFormatterBuilder {
    return this.$append(zoneText(Objects.requireNonNull(style, "textStyle"), false, idsOf(preferredZones)));
  }

  appendGenericZoneText(style: TextStyle, preferredZones?: JavaSet<ZoneId>): DateTimeFormatterBuilder {
    return this.$append(zoneText(Objects.requireNonNull(style, "textStyle"), true, idsOf(preferredZones)));
  }

  appendChronologyId(): DateTimeFormatterBuilder {
    return this.$append(chronologyText((chronology) => chronology.getId()));
  }

  appendChronologyText(style: TextStyle): DateTimeFormatterBuilder {
    Objects.requireNonNull(style, "textStyle");
    // The JVM has no localized name for the ISO chronology.
    return this.appendChronologyId();
  }

  appendLocalized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): DateTimeFormatterBuilder {
    if (dateStyle === null && timeStyle === null)
      throw new IllegalArgumentException("Either the date or time style must be non-null");
    const make = (locale: Locale): Element =>
      DateTimeFormatter.ofPattern(localizedPattern(locale, dateStyle?.ordinal(), timeStyle?.ordinal()), locale).$root;
    return this.$append(byLocale(`Localized(${dateStyle?.name() ?? ""},${timeStyle?.name() ?? ""})`, make));
  }

  appendLiteral(text: string | char): DateTimeFormatterBuilder {
    if (Objects.requireNonNull(text, "literal") === "") return this;
    return this.$append(literal(typeof text === "string" ? text : String.fromCharCode(text)));
  }

  appendDayPeriodText(style: TextStyle): DateTimeFormatterBuilder {
    return this.$append(dayPeriodText(Objects.requireNonNull(style, "style").asNormal()));
  }

  append(formatter: DateTimeFormatter): DateTimeFormatterBuilder {
    return this.$append(Objects.requireNonNull(formatter, "formatter").$root);
  }

  appendOptional(formatter: DateTimeFormatter): DateTimeFormatterBuilder {
    return this.$append(sequence(Objects.requireNonNull(formatter, "formatter").$elements, true));
  }

  appendPattern(pattern: string): DateTimeFormatterBuilder {
    appendPatternTo(this, Objects.requireNonNull(pattern, "pattern"));
    return this;
  }

  padNext(width: int, padChar: char = char(" ")): DateTimeFormatterBuilder {
    if (width < 1) throw new IllegalArgumentException(`The pad width must be at least one but was ${width}`);
    this.section.pad = { width, text: String.fromCharCode(padChar) };
    return this;
  }

  optionalStart(): DateTimeFormatterBuilder {
    this.enclosing.push(this.section);
    this.section = { items: [] };
    return this;
  }

  optionalEnd(): DateTimeFormatterBuilder {
    const { items } = this.section;
    const outer = this.enclosing.pop();
    if (outer === undefined)
      throw new IllegalStateException("Cannot call optionalEnd() as there was no previous call to optionalStart()");
    this.section = outer;
    return items.length === 0 ? this : this.$append(sequence(placeNumbers(items), true));
  }

  toFormatter(locale: Locale = formatLocale()): DateTimeFormatter {
    Objects.requireNonNull(locale, "locale");
    while (this.$isInOptional()) this.optionalEnd();
    return DateTimeFormatter.$of(placeNumbers(this.section.items), locale);
  }

  $isInOptional(): boolean {
    return this.enclosing.length > 0;
  }

  $append(item: Element | Numeric): DateTimeFormatterBuilder {
    const { items, pad, endsInPaddedNumber } = this.section;
    const isNumber = "place" in item;
    if (endsInPaddedNumber === true && isNumber && pad === undefined) throw numberAfterPaddedNumber();
    items.push(pad === undefined ? item : paddedElement(placeNumbers([item])[0], pad.width, pad.text));
    this.section = { items, endsInPaddedNumber: isNumber && pad !== undefined };
    return this;
  }
}
defineClass(DateTimeFormatterBuilder, "java.time.format.DateTimeFormatterBuilder");

/** How the JVM fails on a pattern such as `pHmm`. */
function numberAfterPaddedNumber(): ClassCastException {
  const [from, to] = ["PadPrinterParserDecorator", "NumberPrinterParser"].map(
    (name) => `java.time.format.DateTimeFormatterBuilder$${name}`,
  );
  return new ClassCastException(
    `class ${from} cannot be cast to class ${to} (${from} and ${to} are in module java.base of loader 'bootstrap')`,
  );
}

/** One of the JVM's messages shows another number than the one that it checks. */
function checkRange(what: string, value: int, min: int, max: int, shown: int = value): void {
  if (value < min || value > max)
    throw new IllegalArgumentException(`${what} must be from ${min} to ${max} inclusive but was ${shown}`);
}

function checkOrder(subject: string, min: int, max: int): void {
  if (max < min)
    throw new IllegalArgumentException(`${subject} width must exceed or equal the minimum width but ${max} < ${min}`);
}

function idsOf(zones: JavaSet<ZoneId> | undefined): string[] {
  return zones === undefined ? [] : Array.from(Objects.requireNonNull(zones, "preferredZones"), (zone) => zone.getId());
}
