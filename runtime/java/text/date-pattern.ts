import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import {
  AM_PM,
  DAY_OF_MONTH,
  DAY_OF_WEEK,
  DAY_OF_WEEK_IN_MONTH,
  DAY_OF_YEAR,
  ERA,
  HOUR,
  HOUR_OF_DAY,
  MILLISECOND,
  MINUTE,
  MONTH,
  SECOND,
  WEEK_OF_MONTH,
  WEEK_OF_YEAR,
  YEAR,
} from "../util/calendar-fields.ts";

/** The first 18 are in the order of DateFormat's `..._FIELD` numbers. */
export const PATTERN_LETTERS = "GyMdkHmsSEDFwWahKzZYuXL";

/** The Calendar field of each letter that prints one. */
export const LETTER_FIELDS: Readonly<Record<string, int>> = {
  G: ERA,
  y: YEAR,
  M: MONTH,
  L: MONTH,
  d: DAY_OF_MONTH,
  k: HOUR_OF_DAY,
  H: HOUR_OF_DAY,
  m: MINUTE,
  s: SECOND,
  S: MILLISECOND,
  E: DAY_OF_WEEK,
  u: DAY_OF_WEEK,
  D: DAY_OF_YEAR,
  F: DAY_OF_WEEK_IN_MONTH,
  w: WEEK_OF_YEAR,
  W: WEEK_OF_MONTH,
  a: AM_PM,
  h: HOUR,
  K: HOUR,
};

export interface LetterRun {
  readonly letter: string;
  readonly count: int;
  /** One of DateFormat's `..._FIELD` numbers. */
  readonly fieldNumber: int;
}

/** SimpleDateFormat's pattern as literal text and runs of one letter. */
export type DatePattern = readonly (string | LetterRun)[];

export function compileDatePattern(pattern: string): DatePattern {
  return Array.from(
    pattern.matchAll(/([a-zA-Z])\1*|''|'((?:''|[^'])*)('?)|[^a-zA-Z']+/g),
    ([text, letter, quoted, closing]) => {
      if (closing === "") throw new IllegalArgumentException("Unterminated quote");
      if (letter === undefined) return (quoted ?? text).replaceAll("''", "'");
      if (!PATTERN_LETTERS.includes(letter))
        throw new IllegalArgumentException(`Illegal pattern character '${letter}'`);
      if (letter === "X" && text.length > 3)
        throw new IllegalArgumentException(`invalid ISO 8601 format: length=${text.length}`);
      return { letter, count: text.length, fieldNumber: fieldNumberOf(letter) };
    },
  );
}

export function isNumericRun(part: string | LetterRun | undefined): boolean {
  return typeof part === "object" && ("ML".includes(part.letter) ? part.count < 3 : !"GEazZX".includes(part.letter));
}

function fieldNumberOf(letter: string): int {
  return PATTERN_LETTERS.indexOf({ Z: "z", X: "z", Y: "y", u: "E", L: "M" }[letter] ?? letter);
}

export function translatePattern(pattern: string, from: string, to: string): string {
  return pattern.replace(/'[^']*'?|[a-zA-Z]/g, (text) => {
    if (text[0] === "'") {
      if (text.length < 2 || !text.endsWith("'")) throw new IllegalArgumentException("Unfinished quote in pattern");
      return text;
    }
    if (!from.includes(text)) throw new IllegalArgumentException(`Illegal pattern  character '${text}'`);
    return to[from.indexOf(text)] ?? text;
  });
}
