import type { int } from "../../core/primitives.ts";
import { intlLocale } from "./date-names.ts";
import type { Locale } from "./Locale.ts";
import { ZONES_BY_NAMES } from "./zone-names-data.ts";

/** A zone's names are long and short, for standard time, daylight time and both in turn. */
export const [STANDARD_NAME, DAYLIGHT_NAME, GENERIC_NAME] = [0, 2, 4];

let english: Map<string, readonly string[]> | undefined;
const translated = new Map<string, readonly (string | undefined)[]>();

/** By zone, in the order in which SimpleDateFormat tries them. */
export function englishZoneNames(): ReadonlyMap<string, readonly string[]> {
  return (english ??= new Map(
    Object.entries(ZONES_BY_NAMES).flatMap(([names, ids]) =>
      ids.split(" ").map((id) => [id, names.replaceAll("@", cityOf(id)).split("|")] as const),
    ),
  ));
}

export function cityOf(id: string): string {
  return id.slice(id.lastIndexOf("/") + 1).replaceAll("_", " ");
}

export function usesEnglishZoneNames(locale: Locale): boolean {
  return locale.getLanguage() === "en" && ["", "US"].includes(locale.getCountry());
}

/** Undefined where the zone has no such name, and is shown by its offset. */
export function zoneName(id: string, kind: int, isShort: boolean, locale: Locale): string | undefined {
  const index = kind + Number(isShort);
  const names = englishZoneNames().get(id);
  if (names === undefined || usesEnglishZoneNames(locale) || (isShort && ["UTC", "GMT"].includes(id)))
    return names?.[index];
  const key = `${id} ${locale.toLanguageTag()}`;
  if (!translated.has(key)) translated.set(key, intlZoneNames(id, intlLocale(locale)));
  return translated.get(key)?.[index];
}

function intlZoneNames(timeZone: string, tag: string): (string | undefined)[] {
  const nameAt = (
    millis: number,
    timeZoneName: Intl.DateTimeFormatOptions["timeZoneName"],
    inTag: string = tag,
  ): string =>
    new Intl.DateTimeFormat(inTag, { timeZone, timeZoneName })
      .formatToParts(millis)
      .find((part) => part.type === "timeZoneName")?.value ?? "";
  try {
    const offsetAt = (millis: number): number => Number(nameAt(millis, "longOffset", "en").replace(/GMT|:/g, ""));
    const [winter, summer] = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)].sort((a, b) => offsetAt(a) - offsetAt(b));
    const names = [winter, summer].flatMap((millis) => [nameAt(millis, "long"), nameAt(millis, "short")]);
    return [...names, nameAt(winter, "longGeneric"), nameAt(winter, "shortGeneric")].map((name, i) =>
      /\d/.test(name) || (i % 2 === 1 && name.includes(" ")) ? undefined : name,
    );
  } catch (thrown) {
    if (thrown instanceof RangeError) return [];
    throw thrown;
  }
}
