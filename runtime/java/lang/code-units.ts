// Conversions between strings, `char` values and code points.
import type { char, int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";

/** Engines limit the number of arguments in a call. */
const CHUNK_LENGTH = 8192;

export function charsToString(chars: Uint16Array, start: int = 0, end: int = chars.length): string {
  let text = "";
  const limit = Math.min(end, chars.length);
  for (let from = start; from < limit; from += CHUNK_LENGTH) {
    // The engine spreads a plain array much faster than a typed one.
    const units = new Array<char>(Math.min(CHUNK_LENGTH, limit - from));
    for (let i = 0; i < units.length; i++) units[i] = chars[from + i];
    text += String.fromCharCode.apply(null, units);
  }
  return text;
}

export function stringToChars(text: string): Uint16Array {
  const chars = new Uint16Array(text.length);
  for (let i = 0; i < text.length; i++) chars[i] = text.charCodeAt(i);
  return chars;
}

export function codePointToString(codePoint: int): string {
  if (codePoint >>> 0 <= 0x10ffff) return String.fromCodePoint(codePoint);
  throw new IllegalArgumentException(
    `Not a valid Unicode code point: 0x${(codePoint >>> 0).toString(16).toUpperCase()}`,
  );
}

export function isHighSurrogate(c: char): boolean {
  return c >= 0xd800 && c <= 0xdbff;
}

export function isLowSurrogate(c: char): boolean {
  return c >= 0xdc00 && c <= 0xdfff;
}

/** Java encodes half of a surrogate pair as `?`, where JavaScript uses U+FFFD. */
export function withoutLoneSurrogates(text: string): string {
  return text.replace(/\p{Cs}/gu, "?");
}

export function encodeUtf8(text: string): Int8Array {
  return new Int8Array(new TextEncoder().encode(withoutLoneSurrogates(text)));
}

/** Drops spaces and control characters from both ends, as `String.trim` does. */
export function trimControls(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && text.charCodeAt(start) <= 0x20) start++;
  while (start < end && text.charCodeAt(end - 1) <= 0x20) end--;
  return text.slice(start, end);
}
