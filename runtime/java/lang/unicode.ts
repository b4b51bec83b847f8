// Character properties, from the engine's Unicode tables.
import type { int } from "../../core/primitives.ts";

export function hasProperty(codePoint: int, property: RegExp): boolean {
  return codePoint >>> 0 <= 0x10ffff && property.test(String.fromCodePoint(codePoint));
}

export function isDecimalDigit(codePoint: int): boolean {
  return codePoint < 0x80 ? codePoint >= 0x30 && codePoint <= 0x39 : hasProperty(codePoint, /\p{Nd}/u);
}

/** The value of a digit or a Latin letter in a radix, or -1. */
export function digitValue(codePoint: int, radix: int): int {
  const value = alphanumericValue(codePoint);
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}

const FULL_WIDTH_OFFSET = 0xfee0;

function alphanumericValue(codePoint: int): int {
  if (codePoint >= 0x30 && codePoint <= 0x39) return codePoint - 0x30;
  const letter = (codePoint > 0xff00 ? codePoint - FULL_WIDTH_OFFSET : codePoint) | 0x20;
  if (letter >= 0x61 && letter <= 0x7a) return letter - 0x61 + 10;
  if (!isDecimalDigit(codePoint)) return -1;
  // Unicode encodes decimal digits in runs from zero to nine.
  let zero = codePoint;
  while (isDecimalDigit(zero - 1)) zero--;
  return (codePoint - zero) % 10;
}

export function isJavaWhitespace(codePoint: int): boolean {
  if (codePoint < 0x80) return (codePoint >= 0x09 && codePoint <= 0x0d) || (codePoint >= 0x1c && codePoint <= 0x20);
  return hasProperty(codePoint, /[^\P{Z}\u00a0\u2007\u202f]/u);
}

/** JavaScript gives full case mappings, which can be several characters; a `char` takes the simple one. */
function singleCodePoint(text: string): int | undefined {
  const first = text.codePointAt(0) as int;
  return text.length === (first > 0xffff ? 2 : 1) ? first : undefined;
}

export function simpleUpperCase(codePoint: int): int {
  if (codePoint < 0x80 || codePoint > 0x10ffff)
    return codePoint >= 0x61 && codePoint <= 0x7a ? codePoint - 32 : codePoint;
  const upper = singleCodePoint(String.fromCodePoint(codePoint).toUpperCase());
  if (upper !== undefined) return upper;
  // Greek letters with an iota below.
  if (codePoint >= 0x1f80 && codePoint <= 0x1faf) return codePoint | 8;
  return [0x1fb3, 0x1fc3, 0x1ff3].includes(codePoint) ? codePoint + 9 : codePoint;
}

export function simpleLowerCase(codePoint: int): int {
  if (codePoint < 0x80 || codePoint > 0x10ffff)
    return codePoint >= 0x41 && codePoint <= 0x5a ? codePoint + 32 : codePoint;
  return String.fromCodePoint(codePoint).toLowerCase().codePointAt(0) as int;
}

export function simpleTitleCase(codePoint: int): int {
  // Latin digraphs have a title case between their upper and lower case; Georgian letters have none.
  const digraph = [0x1c5, 0x1c8, 0x1cb, 0x1f2].find((title) => Math.abs(codePoint - title) <= 1);
  return digraph ?? (codePoint >= 0x10d0 && codePoint <= 0x10ff ? codePoint : simpleUpperCase(codePoint));
}

/** The order of `String.compareToIgnoreCase`. */
export function compareIgnoringCase(left: string, right: string): int {
  const shared = Math.min(left.length, right.length);
  for (let i = 0; i < shared; i++) {
    const a = left.codePointAt(i) as int;
    const b = right.codePointAt(i) as int;
    const difference = a === b ? 0 : simpleLowerCase(simpleUpperCase(a)) - simpleLowerCase(simpleUpperCase(b));
    if (difference !== 0) return difference;
    if (a > 0xffff) i++;
  }
  return left.length - right.length;
}
