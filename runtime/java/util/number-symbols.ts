import type { int } from "../../core/primitives.ts";
import { intlTag } from "./default-locale.ts";

export interface NumberSymbols {
  readonly zero: string;
  readonly decimal: string;
  readonly grouping: string;
  /** 0 where digits are not grouped. */
  readonly groupingSize: int;
}

export const ROOT_SYMBOLS: NumberSymbols = { zero: "0", decimal: ".", grouping: ",", groupingSize: 3 };
const symbolsByTag = new Map<string, NumberSymbols>();

export function numberSymbols(tag: string): NumberSymbols {
  if (tag === "en-US" || tag === "und") return ROOT_SYMBOLS;
  let symbols = symbolsByTag.get(tag);
  if (symbols === undefined) symbolsByTag.set(tag, (symbols = loadSymbols(tag)));
  return symbols;
}

function loadSymbols(tag: string): NumberSymbols {
  if (/^en(?:-GB|-CA)?$/.test(tag)) return ROOT_SYMBOLS;
  if (/^en-US-posix$/i.test(tag)) return { ...ROOT_SYMBOLS, groupingSize: 0 };
  const parts = intlNumberFormat(tag, {}).formatToParts(1e7 + 0.5);
  const part = (type: string): string => parts.findLast((other) => other.type === type)?.value ?? "";
  const zero = part("integer").slice(-1);
  const symbols = { zero, decimal: part("decimal"), grouping: part("group"), groupingSize: 3 };
  return symbols.decimal === "" ? ROOT_SYMBOLS : symbols;
}

/** Uses Latin digits where the locale's are not ten neighbouring `char`s. */
export function intlNumberFormat(tag: string, options: Intl.NumberFormatOptions): Intl.NumberFormat {
  const locale = intlTag(tag) ?? "en";
  const format = new Intl.NumberFormat(locale, options);
  const hasCharDigits = /^\p{Nd}$/u.test(new Intl.NumberFormat(locale).format(0)[0]);
  return hasCharDigits ? format : new Intl.NumberFormat(locale, { ...options, numberingSystem: "latn" });
}

export function localizeDigits(text: string, zero: string): string {
  if (zero === "0") return text;
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}

/** Separates groups of `size` digits, counted from the right. */
export function groupDigits(digits: string, size: int, separator: string): string {
  if (size <= 0) return digits;
  let end = digits.length % size || size;
  let result = digits.slice(0, end);
  for (; end < digits.length; end += size) result += separator + digits.slice(end, end + size);
  return result;
}
