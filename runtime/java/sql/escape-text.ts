// JDBC's escape formats for dates and times.
import type { int } from "../../core/primitives.ts";
import { Integer } from "../lang/Integer.ts";
import type { JavaDate } from "../util/Date.ts";

export const padded = (value: int, width: int = 2): string => String(value).padStart(width, "0");

export const dateText = (date: JavaDate): string =>
  `${padded(date.getYear() + 1900, 4)}-${padded(date.getMonth() + 1)}-${padded(date.getDate())}`;

export const timeText = (date: JavaDate): string =>
  [date.getHours(), date.getMinutes(), date.getSeconds()].map((part) => padded(part)).join(":");

/** The year, month and day as `java.util.Date` counts them. */
export function parseDate(text: string): [year: int, month: int, day: int] | undefined {
  const [year, month, day] = /^(\d{4})-(\d\d?)-(\d\d?)$/.exec(text)?.slice(1).map(Number) ?? [];
  return month >= 1 && month <= 12 && day >= 1 && day <= 31 ? [year - 1900, month - 1, day] : undefined;
}

export const parsePart = (text: string): int => Integer.parseInt_CharSequence_int_int_int(text, 0, text.length, 10);
