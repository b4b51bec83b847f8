import { caught } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { IOException } from "../../io/IOException.ts";
import type { Appendable } from "../../lang/Appendable.ts";
import { JavaBoolean } from "../../lang/Boolean.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import type { Format } from "../../text/Format.ts";
import { ParsePosition } from "../../text/ParsePosition.ts";
import { Arrays } from "../../util/Arrays.ts";
import { Collections } from "../../util/Collections.ts";
import { HashSet } from "../../util/HashSet.ts";
import type { Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";
import type { JavaSet } from "../../util/Set.ts";
import type { Chronology } from "../chrono/Chronology.ts";
import { IsoChronology } from "../chrono/IsoChronology.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { Period } from "../Period.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQuery, type TemporalQueryLike } from "../temporal/TemporalQuery.ts";
import type { ZoneId } from "../ZoneId.ts";
import { ClassicFormat } from "./classic-format.ts";
import { type Element, Parsing, Printing } from "./contexts.ts";
import { DateTimeFormatterBuilder } from "./DateTimeFormatterBuilder.ts";
import { DateTimeParseException } from "./DateTimeParseException.ts";
import { DecimalStyle } from "./DecimalStyle.ts";
import type { FormatStyle } from "./FormatStyle.ts";
import { Parsed } from "./Parsed.ts";
import { Resolver } from "./resolver.ts";
import { ResolverStyle } from "./ResolverStyle.ts";
import { standardFormatter } from "./standard-formatters.ts";
import { sequence } from "./structure-elements.ts";

interface Settings {
  readonly locale: Locale;
  readonly decimalStyle: DecimalStyle;
  readonly resolverStyle: ResolverStyle;
  readonly resolverFields: JavaSet<TemporalField> | null;
  readonly chronology: Chronology | null;
  readonly zone: ZoneId | null;
}

const MAX_QUOTED_LENGTH = 64;
let excessDaysQuery: TemporalQuery<Period> | undefined;
let leapSecondQuery: TemporalQuery<JavaBoolean> | undefined;

export class DateTimeFormatter extends JavaObject {
  readonly $elements: readonly Element[];
  readonly $root: Element;
  private readonly settings: Settings;

  private constructor(elements: readonly Element[], settings: Settings) {
    super();
    this.$elements = elements;
    this.$root = sequence(elements, false);
    this.settings = settings;
  }

  static get ISO_LOCAL_DATE(): DateTimeFormatter {
    return standardFormatter("ISO_LOCAL_DATE");
  }

  static get ISO_OFFSET_DATE(): DateTimeFormatter {
    return standardFormatter("ISO_OFFSET_DATE");
  }

  static get ISO_DATE(): DateTimeFormatter {
    return standardFormatter("ISO_DATE");
  }

  static get ISO_LOCAL_TIME(): DateTimeFormatter {
    return standardFormatter("ISO_LOCAL_TIME");
  }

  static get ISO_OFFSET_TIME(): DateTimeFormatter {
    return standardFormatter("ISO_OFFSET_TIME");
  }

  static get ISO_TIME(): DateTimeFormatter {
    return standardFormatter("ISO_TIME");
  }

  static get ISO_LOCAL_DATE_TIME(): DateTimeFormatter {
    return standardFormatter("ISO_LOCAL_DATE_TIME");
  }

  static get ISO_OFFSET_DATE_TIME(): DateTimeFormatter {
    return standardFormatter("ISO_OFFSET_DATE_TIME");
  }

  static get ISO_ZONED_DATE_TIME(): DateTimeFormatter {
    return standardFormatter("ISO_ZONED_DATE_TIME");
  }

  static get ISO_DATE_TIME(): DateTimeFormatter {
    return standardFormatter("ISO_DATE_TIME");
  }

  static get ISO_ORDINAL_DATE(): DateTimeFormatter {
    return standardFormatter("ISO_ORDINAL_DATE");
  }

  static get ISO_WEEK_DATE(): DateTimeFormatter {
    return standardFormatter("ISO_WEEK_DATE");
  }

  static get ISO_INSTANT(): DateTimeFormatter {
    return standardFormatter("ISO_INSTANT");
  }

  static get BASIC_ISO_DATE(): DateTimeFormatter {
    return standardFormatter("BASIC_ISO_DATE");
  }

  static get RFC_1123_DATE_TIME(): DateTimeFormatter {
    return standardFormatter("RFC_1123_DATE_TIME");
  }

  static $of(elements: readonly Element[], locale: Locale): DateTimeFormatter {
    return new DateTimeFormatter(elements, {
      locale,
      decimalStyle: DecimalStyle.STANDARD,
      resolverStyle: ResolverStyle.SMART,
      resolverFields: null,
      chronology: null,
      zone: null,
    });
  }

  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter {
    return new DateTimeFormatterBuilder().appendPattern(pattern).toFormatter(locale);
  }

  static ofLocalizedDate(dateStyle: FormatStyle): DateTimeFormatter {
    return localized(Objects.requireNonNull(dateStyle, "dateStyle"), null);
  }

  static ofLocalizedTime(timeStyle: FormatStyle): DateTimeFormatter {
    return localized(null, Objects.requireNonNull(timeStyle, "timeStyle"));
  }

  static ofLocalizedDateTime(dateStyle: FormatStyle, timeStyle?: FormatStyle): DateTimeFormatter {
    Objects.requireNonNull(dateStyle, timeStyle === undefined ? "dateTimeStyle" : "dateStyle");
    return localized(dateStyle, timeStyle === undefined ? dateStyle : Objects.requireNonNull(timeStyle, "timeStyle"));
  }

  static parsedExcessDays(): TemporalQuery<Period> {
    return (excessDaysQuery ??= TemporalQuery.lambda((temporal) =>
      Period.ofDays(temporal instanceof Parsed ? temporal.excessDays : 0),
    ));
  }

  static parsedLeapSecond(): TemporalQuery<JavaBoolean> {
    return (leapSecondQuery ??= TemporalQuery.lambda((temporal) =>
      JavaBoolean.valueOf(temporal instanceof Parsed && temporal.isLeapSecond),
    ));
  }

  getLocale(): Locale {
    return this.settings.locale;
  }

  withLocale(locale: Locale): DateTimeFormatter {
    return this.with({ locale: Objects.requireNonNull(locale, "locale") });
  }

  getDecimalStyle(): DecimalStyle {
    return this.settings.decimalStyle;
  }

  withDecimalStyle(decimalStyle: DecimalStyle): DateTimeFormatter {
    return this.with({ decimalStyle: Objects.requireNonNull(decimalStyle, "decimalStyle") });
  }

  getResolverStyle(): ResolverStyle {
    return this.settings.resolverStyle;
  }

  withResolverStyle(resolverStyle: ResolverStyle): DateTimeFormatter {
    return this.with({ resolverStyle: Objects.requireNonNull(resolverStyle, "resolverStyle") });
  }

  getChronology(): Chronology | null {
    return this.settings.chronology;
  }

  withChronology(chronology: Chronology | null): DateTimeFormatter {
    return this.with({ chronology });
  }

  getZone(): ZoneId | null {
    return this.settings.zone;
  }

  withZone(zone: ZoneId | null): DateTimeFormatter {
    return this.with({ zone });
  }

  localizedBy(locale: Locale): DateTimeFormatter {
    for (const key of ["ca", "tz", "rg"])
      if (locale.getUnicodeLocaleType(key) !== null)
        throw new UnsupportedOperationException(`javats cannot apply the locale extension ${key}`);
    return this.with({ locale, decimalStyle: DecimalStyle.of(locale), chronology: IsoChronology.INSTANCE });
  }

  getResolverFields(): JavaSet<TemporalField> | null {
    return this.settings.resolverFields;
  }

  withResolverFields(...fields: TemporalField[]): DateTimeFormatter {
    return this.withResolverFields_TemporalFieldArray(fields);
  }

  withResolverFields_TemporalFieldArray(fields: TemporalField[] | null): DateTimeFormatter {
    return this.withResolverFields_Set(fields && new HashSet(Arrays.asList(...fields)));
  }

  withResolverFields_Set(fields: JavaSet<TemporalField> | null): DateTimeFormatter {
    return this.with({ resolverFields: fields && Collections.unmodifiableSet(new HashSet(fields)) });
  }

  format(temporal: TemporalAccessor): string {
    return this.$root.print(new Printing(Objects.requireNonNull(temporal, "temporal"), this)) ?? "";
  }

  formatTo(temporal: TemporalAccessor, appendable: Appendable): void {
    try {
      Objects.requireNonNull(appendable, "appendable").append_CharSequence(this.format(temporal));
    } catch (thrown) {
      throw thrown instanceof IOException ? new DateTimeException(thrown.getMessage(), thrown) : thrown;
    }
  }

  parse(text: CharSequence | string): TemporalAccessor {
    return this.parse_CharSequence_TemporalQuery(text, (parsed) => parsed);
  }

  parse_CharSequence_TemporalQuery<T>(text: CharSequence | string, query: TemporalQueryLike<T>): T {
    const source = Objects.requireNonNull(text, "text").toString();
    Objects.requireNonNull(query, "query");
    return explainingFailure(source, () => this.resolved(source, new ParsePosition(0), true).query(query));
  }

  parse_CharSequence_ParsePosition(text: CharSequence | string, position: ParsePosition): TemporalAccessor {
    const source = checkedText(text, position);
    return explainingFailure(source, () => this.resolved(source, position, false));
  }

  parseBest(text: CharSequence | string, ...queries: TemporalQueryLike<unknown>[]): TemporalAccessor {
    if (queries.length < 2) throw new IllegalArgumentException("At least two queries must be specified");
    return this.parse_CharSequence_TemporalQuery(text, (parsed) => {
      for (const query of queries) {
        try {
          return parsed.query(query) as TemporalAccessor;
        } catch (thrown) {
          if (!(caught(thrown) instanceof RuntimeException)) throw thrown;
        }
      }
      throw new DateTimeException("Unable to convert parsed text using any of the specified queries");
    });
  }

  parseUnresolved(text: CharSequence | string, position: ParsePosition): TemporalAccessor | null {
    return this.unresolved(checkedText(text, position), position);
  }

  toFormat(query?: TemporalQueryLike<unknown>): Format {
    return new ClassicFormat(
      this,
      query === undefined ? (parsed) => parsed : Objects.requireNonNull(query, "parseQuery"),
    );
  }

  override toString(): string {
    return this.$root.description.slice(1, -1);
  }

  private with(changes: Partial<Settings>): DateTimeFormatter {
    const isSame = Object.entries(changes).every(([name, value]) =>
      Objects.equals(value, this.settings[name as keyof Settings]),
    );
    return isSame ? this : new DateTimeFormatter(this.$elements, { ...this.settings, ...changes });
  }

  private unresolved(text: string, position: ParsePosition): Parsed | null {
    const parsing = new Parsing(text, this);
    const end = this.$root.parse(parsing, position.getIndex());
    if (end < 0) position.setErrorIndex(~end);
    else position.setIndex(end);
    return end < 0 ? null : parsing.parsed;
  }

  private resolved(text: string, position: ParsePosition, isWhole: boolean): Parsed {
    const parsed = this.unresolved(text, position);
    const [error, end] = [position.getErrorIndex(), position.getIndex()];
    if (parsed === null || error >= 0)
      throw new DateTimeParseException(`${failureOf(text)} at index ${error}`, text, error);
    if (isWhole && end < text.length)
      throw new DateTimeParseException(`${failureOf(text)}, unparsed text found at index ${end}`, text, end);
    const { chronology, zone, resolverFields, resolverStyle } = this.settings;
    parsed.chronology ??= chronology ?? IsoChronology.INSTANCE;
    parsed.zone ??= zone;
    if (resolverFields !== null) parsed.fields.keySet().retainAll(resolverFields);
    new Resolver(parsed, resolverStyle).resolve();
    return parsed;
  }
}
defineClass(DateTimeFormatter, "java.time.format.DateTimeFormatter");

function localized(dateStyle: FormatStyle | null, timeStyle: FormatStyle | null): DateTimeFormatter {
  return new DateTimeFormatterBuilder()
    .appendLocalized(dateStyle, timeStyle)
    .toFormatter()
    .withChronology(IsoChronology.INSTANCE);
}

function checkedText(text: CharSequence | string, position: ParsePosition): string {
  const source = Objects.requireNonNull(text, "text").toString();
  const index = Objects.requireNonNull(position, "position").getIndex();
  if (index < 0 || index > source.length) throw new IndexOutOfBoundsException();
  return source;
}

function failureOf(text: string): string {
  return `Text '${text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}...` : text}' could not be parsed`;
}

function explainingFailure<T>(text: string, parse: () => T): T {
  try {
    return parse();
  } catch (thrown) {
    const cause = caught(thrown);
    if (cause instanceof DateTimeParseException || !(cause instanceof RuntimeException)) throw thrown;
    throw new DateTimeParseException(`${failureOf(text)}: ${cause.getMessage()}`, text, 0, cause);
  }
}
