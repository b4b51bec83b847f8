// Which calendar a locale uses, and the JVM's texts for those that are not Gregorian.
import type { int } from "../../core/primitives.ts";
import { localizedPattern, missingNames } from "./date-names.ts";
import type { Locale } from "./Locale.ts";

/** By the calendar's type and a language. */
type Texts = Readonly<Record<string, readonly string[] | undefined>>;

/** Full, short and narrow. */
const ERAS: Texts = {
  "buddhist en": ["BC|BE", "BC|BE", "BC|BE"],
  "buddhist th": ["BC|พุทธศักราช", "BC|พ.ศ.", "BC|พ.ศ."],
  "japanese en": ["CE|Meiji|Taishō|Shōwa|Heisei|Reiwa", "CE|Meiji|Taishō|Shōwa|Heisei|Reiwa", "CE|M|T|S|H|R"],
  "japanese ja": ["西暦|明治|大正|昭和|平成|令和", "西暦|明治|大正|昭和|平成|令和", "CE|M|T|S|H|R"],
};
/** By the ordinals of FormatStyle. */
const DATE_PATTERNS: Texts = {
  "buddhist th": ["EEEEที่ d MMMM GGGG y", "d MMMM y", "d MMM y", "d/M/yy"],
  "japanese ja": ["GGGGyyyy年M月d日EEEE", "GGGGyyyy年M月d日", "GGGGy年M月d日", "Gy/M/d"],
};

export function calendarTypeOf(locale: Locale): string {
  const tag = locale.toLanguageTag();
  const usual = /^th(?:-[A-Za-z]{4})?-TH\b/.test(tag) ? "buddhist" : "gregory";
  return /-ca-(gregory|buddhist|japanese)/.exec(tag)?.[1] ?? usual;
}

export function hasOwnEras(type: string): boolean {
  return type === "buddhist" || type === "japanese";
}

/** Styles are the ordinals of TextStyle. */
export function ownEraNames(type: string, locale: Locale, style: int): readonly string[] {
  return textsOf(ERAS, type, locale)[style >> 1].split("|");
}

/** What stands for the number 1 in a year that is written in full. */
export function firstYearName(type: string, locale: Locale): string | null {
  return type === "japanese" && locale.getLanguage() === "ja" ? "元" : null;
}

/** Like `localizedPattern`, for `SimpleDateFormat` in the locale's own calendar. */
export function calendarPattern(locale: Locale, dateStyle: int | undefined, timeStyle: int | undefined): string {
  const type = calendarTypeOf(locale);
  // SimpleDateFormat has no letter for the period of the day.
  if (dateStyle === undefined || !hasOwnEras(type))
    return localizedPattern(locale, dateStyle, timeStyle).replace(/B(?=h)/, "a");
  const date = textsOf(DATE_PATTERNS, type, locale)[dateStyle];
  return timeStyle === undefined ? date : `${date} ${localizedPattern(locale, undefined, timeStyle)}`;
}

function textsOf(table: Texts, type: string, locale: Locale): readonly string[] {
  const texts = table[`${type} ${locale.getLanguage()}`];
  if (texts === undefined) throw missingNames(`the ${type} calendar`, locale.toLanguageTag());
  return texts;
}
