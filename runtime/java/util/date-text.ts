import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { modulo } from "./calendar-days.ts";
import { dateNames, FULL_NAMES } from "./date-names.ts";
import { Locale } from "./Locale.ts";

const ZONE_HOURS: Readonly<Record<string, int>> = {
  gmt: 0,
  ut: 0,
  utc: 0,
  est: -5,
  edt: -4,
  cst: -6,
  cdt: -5,
  mst: -7,
  mdt: -6,
  pst: -8,
  pdt: -7,
};

/** Reads the loose syntax that the Javadoc of `Date.parse` describes. The fields run from the year to the millisecond. */
export function readDateText(text: string | null): { fields: int[]; offsetMinutes: int | undefined } {
  if (text === null) throw new IllegalArgumentException();
  let year: int | undefined, month: int | undefined, day: int | undefined, offsetMinutes: int | undefined;
  const time: int[] = [];
  let sign = "";
  for (const [, digits, next, word, mark] of withoutComments(text).matchAll(/(\d+)(?=([^]?))|([a-z]+)|([^\0- ,])/gi)) {
    const number = Number(digits);
    if (mark !== undefined) {
      if (!"/:+-".includes(mark)) throw new IllegalArgumentException();
    } else if (word !== undefined) {
      readWord(word.toLowerCase());
    } else if (sign === "+" || (sign === "-" && year !== undefined)) {
      if (offsetMinutes) throw new IllegalArgumentException();
      offsetMinutes =
        (sign === "+" ? 1 : -1) * (number < 24 ? number * 60 : Math.floor(number / 100) * 60 + (number % 100));
    } else {
      readNumber(number, next);
    }
    sign = mark ?? "";
  }
  if (year === undefined || month === undefined || day === undefined) throw new IllegalArgumentException();
  const earliest = new Date().getFullYear() - 80;
  const [hour = 0, minute = 0, second = 0] = time;
  return {
    fields: [year < 100 ? earliest + modulo(year - earliest, 100) : year, month, day, hour, minute, second, 0],
    offsetMinutes,
  };

  function readNumber(number: int, next: string): void {
    const endsWord = next <= " " || next === ",";
    if (number >= 70 && year === undefined && (endsWord || next === "/")) year = number;
    else if (number >= 70) throw new IllegalArgumentException();
    else if (next === ":" && time.length < 2) time.push(number);
    else if (next === "/" && month === undefined) month = number - 1;
    else if (next === "/" && day === undefined) day = number;
    else if (!endsWord && next !== "-") throw new IllegalArgumentException();
    else if (time.length === 1 || time.length === 2) time.push(number);
    else if (day === undefined) day = number;
    else if (year === undefined && month !== undefined) year = number;
    else throw new IllegalArgumentException();
  }

  function readWord(word: string): void {
    const indexAmong = (kind: "month" | "weekday"): int =>
      dateNames(Locale.US, kind, FULL_NAMES).findIndex((name) => name.toLowerCase().startsWith(word));
    if (word.length < 2) throw new IllegalArgumentException();
    if ((word === "am" || word === "pm") && time[0] >= 1 && time[0] <= 12)
      time[0] = (time[0] % 12) + (word === "pm" ? 12 : 0);
    else if (Object.hasOwn(ZONE_HOURS, word)) offsetMinutes = ZONE_HOURS[word] * 60;
    else if (month === undefined && indexAmong("month") >= 0) month = indexAmong("month");
    else if (indexAmong("weekday") < 0) throw new IllegalArgumentException();
  }
}

function withoutComments(text: string): string {
  const shorter = text.replace(/\([^()]*(?:\)|$)/, " ");
  return shorter === text ? text : withoutComments(shorter);
}
