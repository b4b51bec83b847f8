import type { int } from "../../../core/primitives.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { JavaMath } from "../../lang/Math.ts";
import { StringIndexOutOfBoundsException } from "../../lang/StringIndexOutOfBoundsException.ts";
import { padded } from "../../util/calendar-days.ts";
import { recordedText } from "../../util/date-names.ts";
import type { Locale } from "../../util/Locale.ts";
import { DateTimeException } from "../DateTimeException.ts";
import { ChronoField } from "../temporal/ChronoField.ts";
import type { Element, Parsing, Printing } from "./contexts.ts";
import { TextStyle } from "./TextStyle.ts";

/** Capitals are always printed, and small letters where they are not zero. */
const OFFSET_PATTERN = /^\+(HH?)(?:(:?)(mm|MM)(?:\2(ss|SS))?)?$/;

function offsetSeconds(printing: Printing): int | null {
  const value = printing.value(ChronoField.OFFSET_SECONDS);
  return value === null ? null : JavaMath.toIntExact(value);
}

function clockParts(totalSeconds: int): [hours: int, minutes: int, seconds: int] {
  const size = Math.abs(totalSeconds);
  return [Math.floor(size / 3600) % 100, Math.floor(size / 60) % 60, size % 60];
}

function setOffset(
  parsing: Parsing,
  sign: string,
  [hours, minutes = 0, seconds = 0]: readonly int[],
  start: int,
  end: int,
): int {
  const size = hours * 3600 + minutes * 60 + seconds;
  return parsing.set(ChronoField.OFFSET_SECONDS, BigInt(sign === "-" ? -size : size), start, end);
}

export function offsetElement(pattern: string, zeroText: string): Element {
  const [, hours, colon = "", minutes, seconds] = OFFSET_PATTERN.exec(pattern) ?? [];
  if (hours === undefined || (minutes === "mm" && seconds === "SS"))
    throw new IllegalArgumentException(`Invalid zone offset pattern: ${pattern}`);
  const required = 1 + Number(minutes === "MM") + Number(seconds === "SS");
  const allowed = 1 + Number(minutes !== undefined) + Number(seconds !== undefined);
  return {
    description: `Offset(${pattern},'${zeroText.replaceAll("'", "''")}')`,
    print(printing) {
      const total = offsetSeconds(printing);
      if (total === null) return null;
      const parts = clockParts(total).slice(0, allowed);
      if (parts.every((part) => part === 0)) return zeroText;
      while (parts.length > required && parts.at(-1) === 0) parts.pop();
      return (total < 0 ? "-" : "+") + parts.map((part, i) => padded(part, i === 0 ? hours.length : 2)).join(colon);
    },
    parse(parsing, position) {
      const { text, isStrict } = parsing;
      if (zeroText !== "" && parsing.isAt(zeroText, position))
        return setOffset(parsing, "+", [0], position, position + zeroText.length);
      const sign = text[position];
      const hasColon =
        colon !== "" ||
        (!isStrict && minutes === undefined && text.slice(position + 1 + hours.length, position + 4).includes(":"));
      const read =
        sign === "+" || sign === "-"
          ? readClock(text.slice(position + 1, position + 9), hours.length, hasColon, isStrict ? allowed : 3)
          : undefined;
      if (read === undefined || read.parts.length < (isStrict ? required : 1))
        return zeroText === "" ? setOffset(parsing, "+", [0], position, position) : ~position;
      if (read.parts[0] > 23 || read.parts.some((part) => part > 59))
        throw new DateTimeException("Value out of range: Hour[0-23], Minute[0-59], Second[0-59]");
      return setOffset(parsing, sign, read.parts, position, position + 1 + read.length);
    },
  };
}

/** Reads up to `allowed` of the hours, minutes and seconds. */
function readClock(
  text: string,
  hourWidth: int,
  hasColon: boolean,
  allowed: int,
): { parts: int[]; length: int } | undefined {
  let syntax = `^(\\d{${hourWidth},2})(?::([0-5]\\d)(?::([0-5]\\d))?)?`;
  if (!hasColon && hourWidth === 2) syntax = "^(\\d\\d)(?:([0-5]\\d)([0-5]\\d)?)?";
  // Without padding or colons, an odd count of digits begins with a one-digit hour.
  else if (!hasColon) syntax = `^(\\d{${2 - (text.slice(0, 2 * allowed).search(/\D|$/) % 2)}})(\\d\\d)?(\\d\\d)?`;
  const groups = new RegExp(syntax)
    .exec(text)
    ?.slice(1, allowed + 1)
    .filter((group) => group !== undefined);
  if (groups === undefined || (hourWidth === 2 && Number(groups[0]) > 59)) return undefined;
  return { parts: groups.map(Number), length: groups.join(hasColon ? ":" : "").length };
}

export function localizedOffset(style: TextStyle): Element {
  const isFull = style === TextStyle.FULL;
  const syntax = isFull ? /^[+-](\d\d):(\d\d)(?::(\d\d))?/ : /^[+-](\d\d?)(?::(\d\d)(?::(\d\d))?)?/;
  const prefixIn = (locale: Locale): string => recordedText(locale, "gmt") ?? "GMT";
  return {
    description: `LocalizedOffset(${style.name()})`,
    print(printing) {
      const total = offsetSeconds(printing);
      if (total === null) return null;
      const parts = clockParts(total);
      while (parts.length > (isFull ? 2 : 1) && parts.at(-1) === 0) parts.pop();
      const clock = parts.map((part, i) => padded(part, i === 0 && !isFull ? 1 : 2)).join(":");
      return prefixIn(printing.locale) + (total === 0 ? "" : (total < 0 ? "-" : "+") + clock);
    },
    parse(parsing, position) {
      const prefix = prefixIn(parsing.locale);
      if (!parsing.isAt(prefix, position)) return ~position;
      const start = position + prefix.length;
      const sign = parsing.text[start];
      if (sign !== "+" && sign !== "-") return setOffset(parsing, "+", [0], position, start);
      const match = syntax.exec(parsing.text.slice(start));
      if (match === null) {
        if (isCutShort(parsing.text.slice(start + 1), isFull)) throw pastTheEnd(parsing.text);
        return ~position;
      }
      return setOffset(
        parsing,
        sign,
        match.slice(1).map((digits) => Number(digits ?? 0)),
        position,
        start + match[0].length,
      );
    },
  };
}

/** Whether the text after the sign ends where the JVM reads on without looking: it takes digits two at a time. */
function isCutShort(clock: string, isFull: boolean): boolean {
  return isFull ? /^(.?|\d\d(:.?)?)$/s.test(clock) : clock === "";
}

function pastTheEnd({ length }: string): StringIndexOutOfBoundsException {
  return new StringIndexOutOfBoundsException(`Index ${length} out of bounds for length ${length}`);
}
