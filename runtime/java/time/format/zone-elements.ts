import type { int } from "../../../core/primitives.ts";
import { offsetText } from "../../util/calendar-days.ts";
import type { Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";
import { PARSED_NAMES } from "../../util/zone-names-data.ts";
import {
  cityOf,
  DAYLIGHT_NAME,
  englishZoneNames,
  GENERIC_NAME,
  STANDARD_NAME,
  usesEnglishZoneNames,
  zoneName,
} from "../../util/zone-names.ts";
import { Instant } from "../Instant.ts";
import { LocalDate } from "../LocalDate.ts";
import { LocalTime } from "../LocalTime.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import type { TemporalAccessor } from "../temporal/TemporalAccessor.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import { regionIds } from "../zone/region-ids.ts";
import { ZoneId } from "../ZoneId.ts";
import { ZoneOffset } from "../ZoneOffset.ts";
import type { Element, Parsing, Printing } from "./contexts.ts";
import { offsetElement } from "./offset-elements.ts";
import { Parsed } from "./Parsed.ts";
import { byLocale } from "./structure-elements.ts";
import { TextStyle } from "./TextStyle.ts";

type ZoneChoice = readonly [id: string, nameKind?: int];
type ZoneEntries = readonly (readonly [text: string, zone: ZoneChoice])[];

let idEntries: ZoneEntries | undefined;

function regionEntries(): ZoneEntries {
  return (idEntries ??= Array.from(regionIds(), (id) => [id, [id]]));
}

export function zoneIdElement(description: string, find: (printing: Printing) => ZoneId | null): Element {
  return {
    description,
    print: (printing) => find(printing)?.getId() ?? null,
    parse: (parsing, position) => parseZone(parsing, position, regionEntries),
  };
}

function parseZone(parsing: Parsing, position: int, entries: () => ZoneEntries): int {
  const found = (zone: ZoneId, end: int): int => {
    parsing.parsed.zone = zone;
    return end;
  };
  const prefix = ["GMT0", "UTC", "UT", "GMT"].find((each) => parsing.isAt(each, position)) ?? "";
  const start = position + prefix.length;
  if (prefix !== "GMT0" && (parsing.isAt("+", start) || parsing.isAt("-", start))) {
    const { parsed } = parsing;
    const scratch = (parsing.parsed = new Parsed());
    const end = offsetElement("+HH:MM:ss", "Z").parse(parsing, start);
    parsing.parsed = parsed;
    const seconds = scratch.fields.get(ChronoField.OFFSET_SECONDS)?.intValue();
    if (seconds !== undefined)
      return Math.abs(seconds) > 18 * 3600
        ? ~position
        : found(ZoneId.ofOffset(prefix, ZoneOffset.ofTotalSeconds(seconds)), end);
    if (prefix === "") return ~position;
  }
  if (prefix !== "") return found(ZoneId.of(prefix), start);
  const match = parsing.longest(entries(), position);
  if (match === undefined) return parsing.isAt("Z", position) ? found(ZoneOffset.UTC, position + 1) : ~position;
  const [text, [id, nameKind]] = match;
  parsing.parsed.zoneNameKind = nameKind;
  return found(ZoneId.of(id), position + text.length);
}

export function zoneText(style: TextStyle, isGeneric: boolean, preferred: readonly string[]): Element {
  const description = `ZoneText(${style.name()})`;
  const isShort = style.asNormal() !== TextStyle.FULL;
  const isNarrow = style === TextStyle.NARROW;
  return byLocale(description, (locale) => {
    let entries: ZoneEntries | undefined;
    return {
      description,
      print(printing) {
        const zone = printing.query(TemporalQueries.zoneId(), "ZoneId");
        return zone && zoneDisplayName(zone, style, locale, isGeneric ? undefined : instantIn(zone, printing.temporal));
      },
      parse: (parsing, position) =>
        parseZone(
          parsing,
          position,
          isNarrow
            ? regionEntries
            : () => (entries ??= [...namedZones(isShort, preferred, locale), ...regionEntries()]),
        ),
    };
  });
}

/** Without an instant, the name that serves all year. */
export function zoneDisplayName(zone: ZoneId, style: TextStyle, locale: Locale, instant?: Instant): string {
  const [id, rules] = [zone.getId(), zone.getRules()];
  if (Objects.requireNonNull(style, "textStyle") === TextStyle.NARROW || !englishZoneNames().has(id)) return id;
  const kind = instant === undefined ? GENERIC_NAME : rules.isDaylightSavings(instant) ? DAYLIGHT_NAME : STANDARD_NAME;
  const offset = (): ZoneOffset =>
    instant !== undefined && kind === DAYLIGHT_NAME ? rules.getOffset(instant) : rules.getStandardOffset(Instant.now());
  return (
    zoneName(id, kind, style.asNormal() !== TextStyle.FULL, locale) ??
    `GMT${offsetText(offset().getTotalSeconds() * 1000, ":")}`
  );
}

/** Undefined where the temporal cannot tell whether it is in daylight time. */
function instantIn(zone: ZoneId, temporal: TemporalAccessor): Instant | undefined {
  if (temporal.isSupported(ChronoField.INSTANT_SECONDS)) return Instant.from(temporal);
  if (!temporal.isSupported(ChronoField.EPOCH_DAY) || !temporal.isSupported(ChronoField.NANO_OF_DAY)) return undefined;
  const local = LocalDate.ofEpochDay(temporal.getLong(ChronoField.EPOCH_DAY)).atTime(
    LocalTime.ofNanoOfDay(temporal.getLong(ChronoField.NANO_OF_DAY)),
  );
  return zone.getRules().getTransition(local) === null ? local.atZone(zone).toInstant() : undefined;
}

/** Where zones share a name, the preferred come first, then the one that the JVM chooses. */
function namedZones(isShort: boolean, preferred: readonly string[], locale: Locale): ZoneEntries {
  const kinds = [GENERIC_NAME, DAYLIGHT_NAME, STANDARD_NAME];
  const namesOf = (id: string): ZoneEntries =>
    kinds.flatMap((kind) => {
      const name = zoneName(id, kind, isShort, locale);
      return name === undefined ? [] : [[name, [id, kind]] as const];
    });
  if (!usesEnglishZoneNames(locale)) return [...preferred, ...Object.keys(PARSED_NAMES)].flatMap(namesOf);
  const chosen = new Map(
    Object.entries(PARSED_NAMES).flatMap(([id, names]) => names.split("|").map((name) => [name, id] as const)),
  );
  const all = regionEntries().flatMap(([id]) => namesOf(id));
  for (const [name, [id]] of all) if (!chosen.has(name) && name.startsWith(`${cityOf(id)} `)) chosen.set(name, id);
  return [
    ...preferred.flatMap(namesOf),
    ...all.map(([name, [id, kind]]) => [name, [chosen.get(name) ?? id, kind]] as const),
  ];
}
