// The format types and styles of a `MessageFormat` pattern, in both directions.
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { DateTimeFormatter } from "../time/format/DateTimeFormatter.ts";
import { FormatStyle } from "../time/format/FormatStyle.ts";
import { calendarPattern } from "../util/calendar-types.ts";
import type { Locale } from "../util/Locale.ts";
import { ChoiceFormat } from "./ChoiceFormat.ts";
import { DateFormat } from "./DateFormat.ts";
import { DecimalFormat } from "./DecimalFormat.ts";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import type { Format } from "./Format.ts";
import { NumberFormatStyle } from "./number-fields.ts";
import { NumberFormat } from "./NumberFormat.ts";
import { SimpleDateFormat } from "./SimpleDateFormat.ts";

const NUMBER_STYLES = new Map<string, (locale: Locale) => Format>([
  ["", (locale) => NumberFormat.getInstance(locale)],
  ["currency", (locale) => NumberFormat.getCurrencyInstance(locale)],
  ["percent", (locale) => NumberFormat.getPercentInstance(locale)],
  ["integer", (locale) => NumberFormat.getIntegerInstance(locale)],
  ["compact_short", (locale) => NumberFormat.getCompactNumberInstance(locale, NumberFormatStyle.SHORT)],
  ["compact_long", (locale) => NumberFormat.getCompactNumberInstance(locale, NumberFormatStyle.LONG)],
]);
/** With the numbers that `DateFormat` and `FormatStyle` give them. */
const DATE_STYLES = new Map([
  ["", 2],
  ["full", 0],
  ["long", 1],
  ["medium", 2],
  ["short", 3],
]);

export function subformatOf(writtenType: string, pattern: string, locale: Locale): Format {
  const type = writtenType.trim().toLowerCase();
  const style = pattern.trim().toLowerCase();
  const dateStyle = DATE_STYLES.get(style);
  switch (type) {
    case "number":
      return NUMBER_STYLES.get(style)?.(locale) ?? new DecimalFormat(pattern, new DecimalFormatSymbols(locale));
    case "choice":
      return choiceOf(pattern);
    case "date":
    case "time":
      if (dateStyle === undefined) return new SimpleDateFormat(pattern, locale);
      return type === "date"
        ? DateFormat.getDateInstance(dateStyle, locale)
        : DateFormat.getTimeInstance(dateStyle, locale);
    case "dtf_date":
    case "dtf_time":
    case "dtf_datetime":
      if (dateStyle === undefined) return DateTimeFormatter.ofPattern(pattern, locale).toFormat();
      return localizedFormatter(type, FormatStyle.values()[dateStyle]).withLocale(locale).toFormat();
    case "list":
      throw new UnsupportedOperationException("javats does not implement java.text.ListFormat");
    default: {
      const standard: unknown = Reflect.get(DateTimeFormatter, type.toUpperCase());
      if (standard instanceof DateTimeFormatter) return standard.toFormat();
      throw new IllegalArgumentException(`unknown format type: ${writtenType}`);
    }
  }
}

function localizedFormatter(type: string, style: FormatStyle): DateTimeFormatter {
  if (type === "dtf_date") return DateTimeFormatter.ofLocalizedDate(style);
  return type === "dtf_time" ? DateTimeFormatter.ofLocalizedTime(style) : DateTimeFormatter.ofLocalizedDateTime(style);
}

function choiceOf(pattern: string): Format {
  try {
    return new ChoiceFormat(pattern);
  } catch (thrown) {
    if (!(thrown instanceof IllegalArgumentException)) throw thrown;
    throw new IllegalArgumentException(`Choice pattern incorrect: ${pattern}`, thrown);
  }
}

/** What follows the argument's index: nothing for a format that no pattern describes. */
export function subformatText(format: Format | null, locale: Locale): string {
  const named = (type: string, style: string): string => (style === "" ? `,${type}` : `,${type},${style}`);
  if (format instanceof ChoiceFormat) return `,choice,${quoteBraces(format.toPattern())}`;
  if (format instanceof NumberFormat) {
    // Formats are costly to make, so those that cannot be equal are passed over.
    for (const [style, make] of NUMBER_STYLES)
      if (style.startsWith("compact") !== format instanceof DecimalFormat && format.equals(make(locale)))
        return named("number", style);
    if (format instanceof DecimalFormat) return `,number,${quoteBraces(format.toPattern())}`;
  } else if (format instanceof SimpleDateFormat) {
    for (const [style, number] of DATE_STYLES)
      for (const type of ["date", "time"]) {
        const pattern =
          type === "date" ? calendarPattern(locale, number, undefined) : calendarPattern(locale, undefined, number);
        if (pattern === format.toPattern() && format.equals(subformatOf(type, style, locale)))
          return named(type, style);
      }
    return `,date,${quoteBraces(format.toPattern())}`;
  }
  return "";
}

/** Quotes the braces of a subformat's pattern, and keeps quoted what was. */
function quoteBraces(pattern: string): string {
  let [result, wasQuoted, isQuoted] = ["", false, false];
  for (const [token] of pattern.matchAll(/''|[^]/g)) {
    if (token === "'") {
      wasQuoted = !wasQuoted;
      continue;
    }
    if (token !== "''" && isQuoted !== (wasQuoted || token === "{" || token === "}")) {
      result += "'";
      isQuoted = !isQuoted;
    }
    result += token;
  }
  return isQuoted ? `${result}'` : result;
}
