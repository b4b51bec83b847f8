import { intlTag } from "../../util/default-locale.ts";
import type { Locale } from "../../util/Locale.ts";
import { required } from "../failures.ts";

/** The name of a field in a language, by its key in `Intl.DisplayNames`. */
export function fieldDisplayName(key: string | undefined, locale: Locale): string | undefined {
  const tag = intlTag(required(locale, "locale").toLanguageTag());
  if (key === undefined) return undefined;
  if (tag === undefined) return ROOT_NAMES[key];
  return new Intl.DisplayNames(tag, { type: "dateTimeField" }).of(key);
}

const ROOT_NAMES: Readonly<Record<string, string>> = {
  second: "Second",
  minute: "Minute",
  hour: "Hour",
  dayPeriod: "Dayperiod",
  weekday: "Day of the Week",
  weekOfYear: "Week",
  month: "Month",
};

export const DISPLAY_KEYS: Readonly<Record<string, string>> = {
  SECOND_OF_MINUTE: "second",
  MINUTE_OF_HOUR: "minute",
  HOUR_OF_DAY: "hour",
  AMPM_OF_DAY: "dayPeriod",
  DAY_OF_WEEK: "weekday",
  MONTH_OF_YEAR: "month",
  YEAR: "year",
  ERA: "era",
};
