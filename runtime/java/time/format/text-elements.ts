import type { int, long } from "../../../core/primitives.ts";
import { modulo, padded } from "../../util/calendar-days.ts";
import { dateNames, missingNames, type NameKind, recordedText } from "../../util/date-names.ts";
import type { Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";
import type { Chronology } from "../chrono/Chronology.ts";
import { IsoChronology } from "../chrono/IsoChronology.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import { IsoFields } from "../temporal/IsoFields.ts";
import type { TemporalField } from "../temporal/TemporalField.ts";
import { TemporalQueries } from "../temporal/TemporalQueries.ts";
import type { Element } from "./contexts.ts";
import { ALONE, MAX_WIDTH, numeric } from "./number-elements.ts";
import { SignStyle } from "./SignStyle.ts";
import { byLocale } from "./structure-elements.ts";
import { TextStyle } from "./TextStyle.ts";

export type ValueNames = ReadonlyMap<long, string>;
const MINUTES_PER_DAY = 1440;

/** Undefined for a field that has no names. */
export function fieldNames(field: TemporalField, style: TextStyle, locale: Locale): ValueNames | undefined {
  const from = (first: int, kind: NameKind): ValueNames =>
    new Map(
      dateNames(locale, kind, style.ordinal()).map((name, i) => [
        BigInt(first + i || (kind === "weekday" ? 7 : 0)),
        name,
      ]),
    );
  if (field === ChronoField.MONTH_OF_YEAR) return from(1, "month");
  if (field === ChronoField.DAY_OF_WEEK) return from(0, "weekday");
  if (field === IsoFields.QUARTER_OF_YEAR) return from(1, "quarter");
  if (style.isStandalone()) return undefined;
  if (field === ChronoField.ERA) return from(0, "era");
  return field === ChronoField.AMPM_OF_DAY ? from(0, "amPm") : undefined;
}

export function displayName(field: TemporalField, value: int, style: TextStyle, locale: Locale): string {
  return (
    fieldNames(field, Objects.requireNonNull(style, "textStyle"), Objects.requireNonNull(locale, "locale"))?.get(
      BigInt(value),
    ) ?? `${value}`
  );
}

export function localizedText(field: TemporalField, style: TextStyle): Element {
  const description = `Text(${field.toString()}${style === TextStyle.FULL ? "" : `,${style.name()}`})`;
  return byLocale(description, (locale) =>
    namedValue(field, fieldNames(field, style, locale), () =>
      TextStyle.values().map((each) => fieldNames(field, each, locale)),
    ),
  );
}

/** A value without a name is a number. Lenient parsing takes any of `allNames`, and numbers too. */
export function namedValue(
  field: TemporalField,
  names: ValueNames | undefined,
  allNames: () => (ValueNames | undefined)[] = () => [names],
): Element {
  const number = numeric(field, { min: 1, max: MAX_WIDTH, sign: SignStyle.NORMAL }).place(ALONE);
  // Of the values that share a narrow name, the last is read.
  const entriesOf = (some: ValueNames | undefined): [string, long][] =>
    [...(some ?? [])].sort(([a], [b]) => Number(b - a)).map(([value, name]) => [name, value]);
  const strictEntries = entriesOf(names);
  let lenientEntries: [string, long][] | undefined;
  return {
    description: `Text(${field.toString()})`,
    print(printing) {
      const value = printing.value(field);
      return value === null ? null : (names?.get(value) ?? number.print(printing));
    },
    parse(parsing, position) {
      const found = parsing.longest(
        parsing.isStrict ? strictEntries : (lenientEntries ??= allNames().flatMap(entriesOf)),
        position,
      );
      if (found !== undefined) return parsing.set(field, found[1], position, position + found[0].length);
      return parsing.isStrict && names !== undefined ? ~position : number.parse(parsing, position);
    },
  };
}

/** From one minute of the day up to another, perhaps past midnight; noon and midnight end where they start. */
export class DayPeriod {
  private readonly from: int;
  private readonly to: int;

  constructor(from: int, to: int) {
    this.from = from;
    this.to = to;
  }

  includes(minuteOfDay: number): boolean {
    if (this.from === this.to) return minuteOfDay === this.from;
    return this.from < this.to
      ? minuteOfDay >= this.from && minuteOfDay < this.to
      : minuteOfDay >= this.from || minuteOfDay < this.to;
  }

  middle(): int {
    return (this.from + this.length() / 2) % MINUTES_PER_DAY;
  }

  toString(): string {
    const times = [...new Set([this.from, this.to])].map(
      (minute) => `${padded(Math.floor(minute / 60), 2)}:${padded(minute % 60, 2)}`,
    );
    return `DayPeriod(${times.join("-")})`;
  }

  private length(): int {
    return modulo(this.to - this.from, MINUTES_PER_DAY);
  }
}

/** Noon and midnight come first, since they lie inside other periods. */
function dayPeriods(style: TextStyle, locale: Locale): [string, DayPeriod][] {
  const recorded = recordedText(locale, `period${style.ordinal()}`);
  if (recorded === undefined) throw missingNames("day periods", locale.toLanguageTag());
  const runs = recorded.split("|").map((run) => run.split("="));
  const starts = [...runs.map(([minute]) => Number(minute)), MINUTES_PER_DAY];
  const points: [string, DayPeriod][] = [];
  const spans = new Map<string, [from: int, to: int]>();
  for (const [i, [, name]] of runs.entries()) {
    const [from, to] = [starts[i] - (starts[i] % 60), starts[i + 1]];
    const earlier = spans.get(name);
    if (to - from === 1) points.push([name, new DayPeriod(from, from)]);
    else
      spans.set(name, earlier === undefined ? [from, to] : earlier[1] === from ? [earlier[0], to] : [from, earlier[1]]);
  }
  // Never printed, but parsed.
  for (const [i, name] of dateNames(locale, "amPm", style.ordinal()).entries())
    if (!spans.has(name)) spans.set(name, [720 * i, 720 * (i + 1)]);
  return [...points, ...Array.from(spans, ([name, span]): [string, DayPeriod] => [name, new DayPeriod(...span)])];
}

export function dayPeriodText(style: TextStyle): Element {
  const description = `DayPeriod(${style.name()})`;
  return byLocale(description, (locale) => {
    const periods = dayPeriods(style, locale);
    return {
      description,
      print(printing) {
        const hour = printing.value(ChronoField.HOUR_OF_DAY);
        if (hour === null) return null;
        const { temporal } = printing;
        const minute = temporal.isSupported(ChronoField.MINUTE_OF_HOUR)
          ? temporal.getLong(ChronoField.MINUTE_OF_HOUR)
          : 0n;
        return periods.find(([, period]) => period.includes(Number(hour * 60n + minute)))?.[0] ?? null;
      },
      parse(parsing, position) {
        const candidates = parsing.isStrict
          ? periods
          : [TextStyle.FULL, TextStyle.SHORT, TextStyle.NARROW].flatMap((each) => dayPeriods(each, locale));
        const found = parsing.longest(candidates, position);
        if (found === undefined) return ~position;
        parsing.parsed.dayPeriod = found[1];
        return position + found[0].length;
      },
    };
  });
}

export function chronologyText(nameOf: (chronology: Chronology, locale: Locale) => string): Element {
  return {
    description: "Chronology()",
    print(printing) {
      const chronology = printing.query(TemporalQueries.chronology(), "Chronology");
      return chronology && nameOf(chronology, printing.locale);
    },
    parse(parsing, position) {
      const name = nameOf(IsoChronology.INSTANCE, parsing.locale);
      if (!parsing.isAt(name, position)) return ~position;
      parsing.parsed.chronology = IsoChronology.INSTANCE;
      return position + name.length;
    },
  };
}
