// The ISO 8601 text that the `toString` methods give.
import type { int } from "../../core/primitives.ts";

export function padded(value: number, width: int = 2): string {
  return String(value).padStart(width, "0");
}

export function yearText(year: int): string {
  return year < 0 ? `-${padded(-year, 4)}` : padded(year, 4);
}

export function dateText(year: int, month: int, day: int): string {
  return `${year > 9999 ? "+" : ""}${yearText(year)}-${padded(month)}-${padded(day)}`;
}

/** Hours and minutes, then seconds unless they are zero and may be left out. */
export function clockText(seconds: int, needsSeconds: boolean): string {
  const text = `${padded((seconds / 3600) | 0)}:${padded(((seconds / 60) | 0) % 60)}`;
  return needsSeconds || seconds % 60 !== 0 ? `${text}:${padded(seconds % 60)}` : text;
}

/** Nothing, or a point and three, six or nine digits. */
export function fractionText(nano: int): string {
  return nano === 0 ? "" : `.${padded(nano, 9).slice(0, nano % 1e6 === 0 ? 3 : nano % 1e3 === 0 ? 6 : 9)}`;
}
