import type { int } from "../../core/primitives.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { DATE_TEXTS, OTHER_ERAS } from "./date-names-data.ts";
import { intlTag } from "./default-locale.ts";
import type { Locale } from "./Locale.ts";

export type NameKind = "era" | "month" | "weekday" | "quarter" | "amPm";

/** Styles are the ordinals of TextStyle: these, and one more for each standalone form. */
export const FULL_NAMES = 0;
export const SHORT_NAMES = 2;

const known = new Map<string, readonly string[]>();

/** In the order of their values; the week begins with Sunday. */
export function dateNames(locale: Locale, kind: NameKind, style: int): readonly string[] {
  const key = kind + (kind === "era" || kind === "amPm" ? style & ~1 : style);
  return remembered(locale, key, () => {
    if (kind !== "era") return recordedText(locale, key)?.split("|") ?? intlNames(intlLocale(locale), kind, style);
    const recorded = Object.hasOwn(DATE_TEXTS, locale.getLanguage()) ? recordedText(locale, key) : undefined;
    return recorded?.split("|") ?? otherEras(locale, style);
  });
}

/** The pattern for a date, a time or both. Styles are the ordinals of FormatStyle. The shorter style joins the two. */
export function localizedPattern(locale: Locale, dateStyle: int | undefined, timeStyle: int | undefined): string {
  return remembered(locale, `pattern${dateStyle},${timeStyle}`, () => {
    const [date, time, both] = [
      `date${dateStyle ?? 0}`,
      `time${timeStyle ?? 0}`,
      `both${Math.max(dateStyle ?? 0, timeStyle ?? 0)}`,
    ].map((key) => recordedText(locale, key));
    if (date === undefined || time === undefined || both === undefined)
      return [intlPattern(locale, dateStyle, timeStyle)];
    return [
      dateStyle === undefined ? time : timeStyle === undefined ? date : both.replace("{1}", date).replace("{0}", time),
    ];
  })[0];
}

/** Undefined for a language that is left to `Intl`. */
export function recordedText(locale: Locale, key: string): string | undefined {
  const language = locale.getLanguage() || "und";
  const region = locale.getCountry() || (locale.getScript() === "Hant" ? "TW" : "");
  let tag = [`${language}-${region}`, language].find((candidate) => Object.hasOwn(DATE_TEXTS, candidate));
  if (tag === undefined && Intl.DateTimeFormat.supportedLocalesOf(intlLocale(locale)).length === 0) tag = "und";
  while (tag !== undefined && !(key in DATE_TEXTS[tag])) tag = DATE_TEXTS[tag].base;
  return tag && DATE_TEXTS[tag][key];
}

export function intlLocale(locale: Locale): string {
  return intlTag(locale.toLanguageTag()) ?? "und";
}

export function missingNames(what: string, tag: string): UnsupportedOperationException {
  return new UnsupportedOperationException(`javats has no names of ${what} for the locale ${tag}`);
}

function remembered(locale: Locale, key: string, make: () => readonly string[]): readonly string[] {
  // The variant counts: no_NO_NY is another language than no_NO.
  const fullKey = `${locale.getLanguage()}-${locale.getScript()}-${locale.getCountry()}-${locale.getVariant()} ${key}`;
  let texts = known.get(fullKey);
  if (texts === undefined) known.set(fullKey, (texts = make()));
  return texts;
}

function intlParts(tag: string, options: Intl.DateTimeFormatOptions): (millis: number) => Intl.DateTimeFormatPart[] {
  const format = new Intl.DateTimeFormat(tag, {
    ...options,
    timeZone: "UTC",
    calendar: "gregory",
    numberingSystem: "latn",
  });
  return (millis) => format.formatToParts(millis);
}

function otherEras(locale: Locale, style: int): string[] {
  const [language, script, region] = [locale.getLanguage(), locale.getScript(), locale.getCountry()];
  const tags = [`${language}-${script}-${region}`, `${language}-${script}`, `${language}-${region}`, language];
  const widths = OTHER_ERAS[tags.find((tag) => Object.hasOwn(OTHER_ERAS, tag)) ?? "und"].split(";");
  return widths[Math.min(style >> 1, widths.length - 1)].split("|");
}

function intlNames(tag: string, kind: Exclude<NameKind, "era">, style: int): string[] {
  const width = (["long", "short", "narrow"] as const)[style >> 1];
  const names = (
    type: string,
    options: Intl.DateTimeFormatOptions,
    count: int,
    sample: (index: int) => number,
  ): string[] => {
    const partsAt = intlParts(tag, options);
    return Array.from({ length: count }, (_, i) => partsAt(sample(i)).find((part) => part.type === type)?.value ?? "");
  };
  const months = (options: Intl.DateTimeFormatOptions): string[] =>
    names("month", { month: width, ...options }, 12, (i) => Date.UTC(2001, i));
  const inDate: Intl.DateTimeFormatOptions = style % 2 === 0 ? { day: "numeric" } : {};
  switch (kind) {
    case "amPm":
      return names("dayPeriod", { hour: "numeric", hour12: true }, 2, (i) => Date.UTC(2001, 0, 1, 6 + 12 * i));
    case "weekday":
      return names("weekday", { weekday: width, ...inDate }, 7, (i) => Date.UTC(2001, 0, 7 + i));
    case "month": {
      // Some languages number the month in a date, and name it only where it stands alone.
      const asWritten = months(inDate);
      return /^\d+$/.test(asWritten[0]) ? months({}) : asWritten;
    }
    case "quarter":
      throw missingNames("quarters", tag);
  }
}

/** Reads the pattern back from a date whose fields all have one digit. */
function intlPattern(locale: Locale, dateStyle: int | undefined, timeStyle: int | undefined): string {
  const styles = ["full", "long", "medium", "short"] as const;
  const options = { dateStyle: styles[dateStyle ?? -1], timeStyle: styles[timeStyle ?? -1] };
  const parts = intlParts(intlLocale(locale), options)(Date.UTC(2001, 1, 3, 4, 5, 6));
  const hour = parts.some((part) => part.type === "dayPeriod") ? "h" : "H";
  const numeric: Record<string, string> = { month: "M", day: "d", hour, minute: "m", second: "s" };
  const named: Record<string, string> = {
    era: "G",
    weekday: "EEEE",
    dayPeriod: "a",
    timeZoneName: timeStyle === 0 ? "zzzz" : "z",
  };
  const letters = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === "literal")
      return value.replace(/[a-z][a-z']*|'/gi, (word) => (word === "'" ? "''" : `'${word.replaceAll("'", "''")}'`));
    if (type === "year") return value.length === 2 ? "yy" : "y";
    if (type === "month" && !/^\d+$/.test(value)) return dateStyle === 2 ? "MMM" : "MMMM";
    return named[type] ?? numeric[type].repeat(value.length);
  };
  return parts.map(letters).join("");
}
