import type { int } from "../../core/primitives.ts";
import { intlLocale } from "./date-names.ts";
import type { Locale } from "./Locale.ts";
import { ZONES_BY_NAMES } from "./zone-names-data.ts";

/** A zone's names are long and short, for standard time, daylight time and both in turn. */
export const [STANDARD_NAME, DAYLIGHT_NAME, GENERIC_NAME] = [0, 2, 4];

let english: Map<string, readonly string[]> | undefined;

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
  const sample = sampleFor(id);
  return sample && translatedNames(sample, locale)[index];
}

/** A zone that `Intl` knows, with a moment of its standard time and one of its daylight time, if it has any. */
interface Sample {
  readonly timeZone: string;
  readonly winter: number;
  readonly summer: number | undefined;
}

type Names = readonly (string | undefined)[];

const samples = new Map<string, Sample | undefined>();
const translated = new Map<string, { readonly tag: string; readonly names: Map<Sample, Names> }>();

/** Zones that share their English names share the others too. A daylight name made from the city does not count. */
function familyOf(id: string): string {
  const [standard, , daylight] = englishZoneNames().get(id) ?? [];
  return id.includes("/") && daylight === `${cityOf(id)} Daylight Time` && !standard.startsWith(`${cityOf(id)} S`)
    ? standard
    : `${standard}|${daylight}`;
}

let families: Map<string, string[]> | undefined;

/** `Intl` is slow, and names daylight time only where it is in use, so one zone speaks for its family. */
function sampleFor(id: string): Sample | undefined {
  if (samples.has(id)) return samples.get(id);
  if (families === undefined) {
    families = new Map();
    for (const each of englishZoneNames().keys())
      families.set(familyOf(each), [...(families.get(familyOf(each)) ?? []), each]);
  }
  const members = families.get(familyOf(id)) ?? [];
  const known = members.flatMap((member) => sampleOf(member) ?? []);
  const best = known.find(({ summer }) => summer !== undefined) ?? known.at(0);
  for (const member of members) samples.set(member, best);
  return best;
}

function sampleOf(timeZone: string): Sample | undefined {
  try {
    const nameAt = namer("en", timeZone, "longOffset");
    const offsetAt = (millis: number): number => Number(nameAt(millis).replace(/GMT|:/g, ""));
    const [winter, summer] = [Date.UTC(2025, 0, 15), Date.UTC(2025, 6, 15)].sort((a, b) => offsetAt(a) - offsetAt(b));
    return { timeZone, winter, summer: offsetAt(summer) === offsetAt(winter) ? undefined : summer };
  } catch (thrown) {
    if (thrown instanceof RangeError) return undefined;
    throw thrown;
  }
}

function translatedNames(sample: Sample, locale: Locale): Names {
  let known = translated.get(locale.toLanguageTag());
  if (known === undefined)
    translated.set(locale.toLanguageTag(), (known = { tag: intlLocale(locale), names: new Map() }));
  let names = known.names.get(sample);
  if (names === undefined) known.names.set(sample, (names = intlZoneNames(sample, known.tag)));
  return names;
}

function intlZoneNames({ timeZone, winter, summer = winter }: Sample, tag: string): Names {
  const long = (name: string): string | undefined => (/\p{Nd}/u.test(name) ? undefined : name);
  const short = (name: string): string | undefined => (name.includes(" ") ? undefined : long(name));
  const [longAt, shortAt] = [namer(tag, timeZone, "long"), namer(tag, timeZone, "short")];
  const names = [winter, summer].flatMap((millis) => [long(longAt(millis)), short(shortAt(millis))]);
  return [
    ...names,
    long(namer(tag, timeZone, "longGeneric")(winter)),
    names[1] && short(namer(tag, timeZone, "shortGeneric")(winter)),
  ];
}

function namer(
  tag: string,
  timeZone: string,
  timeZoneName: Intl.DateTimeFormatOptions["timeZoneName"],
): (millis: number) => string {
  const format = new Intl.DateTimeFormat(tag, { timeZone, timeZoneName, second: "numeric" });
  return (millis) => format.formatToParts(millis).find((part) => part.type === "timeZoneName")?.value ?? "";
}
