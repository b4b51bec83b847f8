import type { int, long } from "../../core/primitives.ts";
import { Long } from "../lang/Long.ts";
import { getClass } from "../lang/Object.ts";
import {
  dateOf,
  DEFAULT_CUTOVER_DAY,
  hybridDayOf,
  MILLIS_PER_HOUR,
  offsetText,
  padded,
  splitMillis,
  weekdayOf,
  yearOfEra,
} from "./calendar-days.ts";
import { intlTag } from "./default-locale.ts";
import { defaultZone } from "./default-zone.ts";
import { IllegalFormatConversionException } from "./IllegalFormatConversionException.ts";
import { localizeDigits, numberSymbols } from "./number-symbols.ts";

/** What `%t` can ask of its argument, through its `$dateParts` method. Each is read only when a conversion needs it. */
export interface DateParts {
  /** Of the era. */
  year(): int;
  /** From 0. */
  month(): int;
  dayOfMonth(): int;
  dayOfYear(): int;
  /** From 1 for Sunday. */
  weekday(): int;
  hour(): int;
  minute(): int;
  second(): int;
  nano(): int;
  /** In milliseconds. */
  offset(): int;
  epochSecond(): long;
  epochMilli(): long;
  zoneName(tag: string): string;
}

/** What a part throws if the argument does not have it. */
export const MISSING_PART = Symbol("missing date part");

const COMPOSITES: Readonly<Record<string, string>> = {
  R: "H:M",
  T: "H:M:S",
  r: "I:M:S P",
  D: "m/d/y",
  F: "Y-m-d",
  c: "a b d T Z Y",
};
const nameFormats = new Map<string, Intl.DateTimeFormat>();

/** The text of `%t` with the given letter, or undefined if the argument is no date.  */
export function dateText(argument: unknown, letter: string, tag: string): string | undefined {
  const parts =
    argument instanceof Long
      ? defaultPartsAt(argument.longValue())
      : (argument as { $dateParts?(): DateParts }).$dateParts?.();
  if (parts === undefined) return undefined;
  const convert = (each: string): string => {
    try {
      // The JVM blames `F` itself, where it blames a part of the other composites.
      if (each === "F") parts.year();
      return (
        COMPOSITES[each]?.replace(/[a-z]/gi, convert) ??
        nameIn(parts, each, tag) ??
        localizeDigits(numberIn(parts, each), numberSymbols(tag).zero)
      );
    } catch (thrown) {
      throw thrown === MISSING_PART
        ? new IllegalFormatConversionException(each.charCodeAt(0), getClass(argument))
        : thrown;
    }
  };
  return convert(letter);
}

export function datePartsAt(millis: long, offset: int, zoneName: (tag: string) => string): DateParts {
  const [day, time] = splitMillis(millis, offset);
  const date = dateOf(day, DEFAULT_CUTOVER_DAY);
  return {
    year: () => yearOfEra(date.year),
    month: () => date.month,
    dayOfMonth: () => date.dayOfMonth,
    dayOfYear: () => day - hybridDayOf(DEFAULT_CUTOVER_DAY, date.year, 0, 0),
    weekday: () => weekdayOf(day),
    hour: () => Math.floor(time / MILLIS_PER_HOUR),
    minute: () => Math.floor(time / 60_000) % 60,
    second: () => Math.floor(time / 1000) % 60,
    nano: () => (time % 1000) * 1_000_000,
    offset: () => offset,
    epochSecond: () => millis / 1000n,
    epochMilli: () => millis,
    zoneName,
  };
}

function defaultPartsAt(millis: long): DateParts {
  if (defaultZone.current !== undefined) return defaultZone.current.$datePartsAt(millis);
  const date = new Date(Math.min(Math.max(Number(millis), -8.64e15), 8.64e15));
  // Each English locale abbreviates only the zones near it.
  const abbreviations = (): string[] =>
    ["en-US", "en-GB", "en-IN", "en-AU"].map((tag) => intlPart(tag, { timeZoneName: "short" }, "timeZoneName", date));
  const offset = Math.round(date.getTimezoneOffset() * -60_000) | 0;
  return datePartsAt(
    millis,
    offset,
    () => abbreviations().find((name) => !/\d/.test(name)) ?? `GMT${offsetText(offset, ":")}`,
  );
}

function intlPart(tag: string, options: Intl.DateTimeFormatOptions, type: string, date: Date | number): string {
  const key = tag + JSON.stringify(options);
  let format = nameFormats.get(key);
  if (format === undefined)
    nameFormats.set(
      key,
      (format = new Intl.DateTimeFormat([intlTag(tag) ?? "en", "en"], { ...options, calendar: "gregory" })),
    );
  return format.formatToParts(date).find((part) => part.type === type)?.value ?? "";
}

function nameIn(parts: DateParts, letter: string, tag: string): string | undefined {
  const width = "AB".includes(letter) && tag !== "und" ? "long" : "short";
  const name = (type: string, options: Intl.DateTimeFormatOptions, millis: number): string =>
    intlPart(tag, { ...options, timeZone: "UTC" }, type, millis);
  switch (letter) {
    case "A":
    case "a":
      return name("weekday", { weekday: width, day: "numeric", month: "long" }, Date.UTC(2001, 0, 6 + parts.weekday()));
    case "B":
    case "b":
    case "h": {
      const millis = Date.UTC(2001, parts.month());
      const inDate = name("month", { month: width, day: "numeric" }, millis);
      return /^\d+$/.test(inDate)
        ? new Date(millis).toLocaleDateString(intlTag(tag), { month: width, timeZone: "UTC" })
        : inDate;
    }
    case "p":
    case "P": {
      const half = name("dayPeriod", { hour: "numeric", hour12: true }, (parts.hour() < 12 ? 6 : 18) * MILLIS_PER_HOUR);
      return letter === "p" ? half.toLowerCase() : half.toUpperCase();
    }
    case "Z":
      return parts.zoneName(tag);
    default:
      return undefined;
  }
}

const NUMBERS: Readonly<Record<string, readonly [width: int, read: (parts: DateParts) => int | long]>> = {
  H: [2, (parts) => parts.hour()],
  k: [1, (parts) => parts.hour()],
  I: [2, (parts) => parts.hour() % 12 || 12],
  l: [1, (parts) => parts.hour() % 12 || 12],
  M: [2, (parts) => parts.minute()],
  S: [2, (parts) => parts.second()],
  L: [3, (parts) => Math.floor(parts.nano() / 1_000_000)],
  N: [9, (parts) => parts.nano()],
  s: [1, (parts) => parts.epochSecond()],
  Q: [1, (parts) => parts.epochMilli()],
  C: [2, (parts) => Math.floor(parts.year() / 100)],
  Y: [4, (parts) => parts.year()],
  y: [2, (parts) => parts.year() % 100],
  j: [3, (parts) => parts.dayOfYear()],
  m: [2, (parts) => parts.month() + 1],
  d: [2, (parts) => parts.dayOfMonth()],
  e: [1, (parts) => parts.dayOfMonth()],
};

function numberIn(parts: DateParts, letter: string): string {
  if (letter === "z") return offsetText(parts.offset(), "");
  const [width, read] = NUMBERS[letter];
  return padded(read(parts), width);
}
