import { defineClass, later } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Integer } from "../lang/Integer.ts";
import { hashCode } from "../lang/Object.ts";
import type { StringBuffer } from "../lang/StringBuffer.ts";
import { offsetText, padded } from "../util/calendar-days.ts";
import { DST_OFFSET, ERA, YEAR, ZONE_OFFSET } from "../util/calendar-fields.ts";
import { calendarPattern, firstYearName, hasOwnEras, ownEraNames } from "../util/calendar-types.ts";
import { Calendar } from "../util/Calendar.ts";
import { dateNames, FULL_NAMES, SHORT_NAMES } from "../util/date-names.ts";
import { JavaDate } from "../util/Date.ts";
import { GregorianCalendar } from "../util/GregorianCalendar.ts";
import { formatLocale, Locale } from "../util/Locale.ts";
import { localizeDigits, numberSymbols } from "../util/number-symbols.ts";
import { TimeZone } from "../util/TimeZone.ts";
import {
  compileDatePattern,
  type DatePattern,
  isNumericRun,
  LETTER_FIELDS,
  type LetterRun,
  PATTERN_LETTERS,
  translatePattern,
} from "./date-pattern.ts";
import { DateReader } from "./date-reader.ts";
import { DateFormat, dateToFormat } from "./DateFormat.ts";
import { DateFormatField } from "./DateFormatField.ts";
import { DateFormatSymbols } from "./DateFormatSymbols.ts";
import { DecimalFormat } from "./DecimalFormat.ts";
import type { FieldPosition } from "./FieldPosition.ts";
import { MarkedText } from "./marked-text.ts";
import { NumberFormat } from "./NumberFormat.ts";
import type { ParsePosition } from "./ParsePosition.ts";

export class SimpleDateFormat extends later(() => DateFormat) {
  $symbols: DateFormatSymbols;
  private readonly $locale: Locale;
  private $pattern: string;
  private $parts: DatePattern;
  private $hasOwnSymbols: boolean;
  /** The number format that the constructor made, if it prints ASCII digits, so that printing can skip it. */
  private readonly $plainNumbers: NumberFormat | null;
  private $centuryStart: JavaDate | undefined;

  constructor(pattern?: string, localeOrSymbols?: Locale | DateFormatSymbols);
  constructor(
    pattern: string = calendarPattern(formatLocale(), 3, 3),
    source: Locale | DateFormatSymbols = formatLocale(),
  ) {
    super();
    this.$hasOwnSymbols = !(source instanceof Locale);
    this.$locale = source instanceof Locale ? source : formatLocale();
    this.$symbols = source instanceof Locale ? new DateFormatSymbols(source) : (source.clone() as DateFormatSymbols);
    this.$pattern = pattern;
    this.$parts = compileDatePattern(pattern);
    this.calendar = Calendar.getInstance(this.$locale);
    this.numberFormat = NumberFormat.getIntegerInstance(this.$locale);
    this.numberFormat.setGroupingUsed(false);
    this.$plainNumbers = numberSymbols(this.$locale.toLanguageTag()).zero === "0" ? this.numberFormat : null;
  }

  set2DigitYearStart(start: JavaDate): void {
    this.$centuryStart = new JavaDate(start.getTime());
  }

  get2DigitYearStart(): JavaDate {
    if (this.$centuryStart === undefined) {
      const calendar = new GregorianCalendar();
      calendar.add(YEAR, -80);
      this.$centuryStart = calendar.getTime();
    }
    return this.$centuryStart.clone() as JavaDate;
  }

  format_Date_StringBuffer_FieldPosition(date: JavaDate, result: StringBuffer, position: FieldPosition): StringBuffer {
    return this.$mark(date).appendTo(result, position);
  }

  parse_String_ParsePosition(text: string, position: ParsePosition): JavaDate | null {
    return new DateReader(this, nonNull(text), position).read(this.$parts);
  }

  toPattern(): string {
    return this.$pattern;
  }

  toLocalizedPattern(): string {
    return translatePattern(this.$pattern, PATTERN_LETTERS, this.$symbols.getLocalPatternChars());
  }

  applyPattern(pattern: string): void {
    this.$parts = compileDatePattern(pattern);
    this.$pattern = pattern;
  }

  applyLocalizedPattern(pattern: string): void {
    this.applyPattern(translatePattern(pattern, this.$symbols.getLocalPatternChars(), PATTERN_LETTERS));
  }

  getDateFormatSymbols(): DateFormatSymbols {
    return this.$symbols.clone() as DateFormatSymbols;
  }

  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    this.$symbols = symbols.clone() as DateFormatSymbols;
    this.$hasOwnSymbols = true;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof SimpleDateFormat &&
      super.equals(other) &&
      this.$pattern === other.$pattern &&
      this.$symbols.equals(other.$symbols)
    );
  }

  override hashCode(): int {
    return hashCode(this.$pattern);
  }

  override toString(): string {
    return `SimpleDateFormat [locale: "${this.$locale.getDisplayName()}", pattern: "${this.$pattern}"]\n`;
  }

  /** The long and short names that a letter prints, indexed by its Calendar field's value. */
  $namesOf(letter: string): readonly (readonly string[])[] {
    const names = this.$symbols.$names;
    const type = this.calendar.getCalendarType();
    if (letter === "G" && hasOwnEras(type) && !this.$hasOwnSymbols)
      return [FULL_NAMES, SHORT_NAMES].map((style) => ownEraNames(type, this.$locale, style));
    if (letter === "G" || letter === "a") return [letter === "G" ? names.eras : names.amPmStrings];
    if (letter === "E") return [names.weekdays, names.shortWeekdays];
    const standsAlone =
      letter === "L" || (!this.$hasOwnSymbols && this.$parts.filter((part) => typeof part !== "string").length === 1);
    if (!standsAlone) return [names.months, names.shortMonths];
    return [FULL_NAMES, SHORT_NAMES].map((style) => dateNames(this.$locale, "month", style + 1));
  }

  /** The word for the year 1, if the run is one that writes it. */
  $firstYearName({ letter, count }: LetterRun): string | null {
    return "yY".includes(letter) && count >= 4 ? firstYearName(this.calendar.getCalendarType(), this.$locale) : null;
  }

  override $markFields(value: unknown): MarkedText {
    return this.$mark(dateToFormat(value));
  }

  private $mark(date: JavaDate): MarkedText {
    this.calendar.setTime(date);
    const marked = new MarkedText();
    for (const part of this.$parts) {
      if (typeof part === "string") marked.add(part);
      else marked.add(this.$print(part), DateFormatField.$numbered(part.fieldNumber), part.fieldNumber);
    }
    return marked;
  }

  private $print(run: LetterRun): string {
    const { letter, count } = run;
    if ("zZX".includes(letter)) return this.$printZone(run);
    const { calendar } = this;
    const value =
      letter === "Y" && calendar.isWeekDateSupported()
        ? calendar.getWeekYear()
        : calendar.get(LETTER_FIELDS[letter] ?? YEAR);
    if (!isNumericRun(run)) return this.$namesOf(letter).at(count < 4 ? -1 : 0)?.[value] ?? "";
    if ("yY".includes(letter) && calendar.getCalendarType() === "japanese") {
      const name = value === 1 && calendar.get(ERA) > 0 ? this.$firstYearName(run) : null;
      return name ?? this.$printNumber(value, count < 4 ? count : 1);
    }
    if ("yY".includes(letter) && count === 2) return this.$printNumber(value % 100, 2);
    if ("ML".includes(letter)) return this.$printNumber(value + 1, count);
    if (letter === "u") return this.$printNumber(value - 1 || 7, count);
    return this.$printNumber(value || (letter === "k" ? 24 : letter === "h" ? 12 : 0), count);
  }

  private $printNumber(value: int, count: int): string {
    const format = this.numberFormat;
    if (format === this.$plainNumbers && value >= 0 && !format.isGroupingUsed()) return padded(value, count);
    // The JVM prints the commonest widths without the format's affixes and grouping.
    if (
      format instanceof DecimalFormat &&
      value >= 0 &&
      (count === 4 ? value >= 1000 && value < 10_000 : count <= 2 && value < 100)
    )
      return localizeDigits(padded(value, count), String.fromCharCode(format.getDecimalFormatSymbols().getZeroDigit()));
    format.setMinimumIntegerDigits(count);
    format.setMaximumIntegerDigits(Integer.MAX_VALUE);
    return format.format_long(BigInt(value));
  }

  private $printZone({ letter, count }: LetterRun): string {
    const saving = this.calendar.get(DST_OFFSET);
    const offset = this.calendar.get(ZONE_OFFSET) + saving;
    if (letter === "Z") return offsetText(offset, "");
    if (letter === "X")
      return offset === 0 ? "Z" : offsetText(offset, count === 3 ? ":" : "").slice(0, count === 1 ? 3 : undefined);
    const zone = this.calendar.getTimeZone();
    if (this.$symbols.$zoneStrings === null)
      return zone.getDisplayName_boolean_int_Locale(
        saving !== 0,
        count < 4 ? TimeZone.SHORT : TimeZone.LONG,
        this.$symbols.$locale,
      );
    return (
      this.$symbols.$zoneRow(zone.getID())[(saving === 0 ? 1 : 3) + Number(count < 4)] ??
      `GMT${offsetText(offset, ":")}`
    );
  }
}
defineClass(SimpleDateFormat, "java.text.SimpleDateFormat");
