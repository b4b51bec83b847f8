// Parsing for the four integral boxes.
import type { int, long } from "../../core/primitives.ts";
import { length } from "./char-sequence-functions.ts";
import type { CharSequence } from "./CharSequence.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";
import { NumberFormatException } from "./NumberFormatException.ts";
import { checkRange } from "./string-bounds.ts";
import { digitValue } from "./unicode.ts";

export function badNumber(text: string, radix: int = 10): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}

/** Conversion to text falls back to decimal where parsing fails. */
export function usableRadix(radix: int): int {
  return radix >= 2 && radix <= 36 ? radix : 10;
}

function checkArguments(text: string | null, radix: int): void {
  if (text === null) throw new NumberFormatException("Cannot parse null string");
  if (radix < 2) throw new NumberFormatException(`radix ${radix} less than Character.MIN_RADIX`);
  if (radix > 36) throw new NumberFormatException(`radix ${radix} greater than Character.MAX_RADIX`);
}

/** Checks all but the digits, and returns where they start. */
function firstDigitIndex(text: string, radix: int): int {
  checkArguments(text, radix);
  const start = text[0] === "-" || text[0] === "+" ? 1 : 0;
  if (start === text.length) throw badNumber(text, radix);
  return start;
}

function digitAt(text: string, index: int, radix: int): int {
  const digit = digitValue(text.charCodeAt(index), radix);
  if (digit < 0) throw badNumber(text, radix);
  return digit;
}

export function parseInt32(text: string, radix: int): int {
  let value = 0;
  for (let i = firstDigitIndex(text, radix); i < text.length; i++) value = value * radix + digitAt(text, i, radix);
  if (text[0] === "-") value = -value;
  if (value !== (value | 0)) throw badNumber(text, radix);
  return value | 0;
}

function parseUnbounded(text: string, radix: int): bigint {
  let i = firstDigitIndex(text, radix);
  // A number is cheaper for as long as it is exact.
  let leading = 0;
  for (; i < text.length && leading < 2 ** 47; i++) leading = leading * radix + digitAt(text, i, radix);
  let value = BigInt(leading);
  for (; i < text.length; i++) value = value * BigInt(radix) + BigInt(digitAt(text, i, radix));
  return text[0] === "-" ? -value : value;
}

export function parseInt64(text: string, radix: int): long {
  const value = parseUnbounded(text, radix);
  if (value !== BigInt.asIntN(64, value)) throw badNumber(text, radix);
  return value;
}

/** `quoted` is the whole of which the text is a part. */
export function parseUnsigned(text: string, radix: int, bits: 32 | 64, quoted: string = text): long {
  checkArguments(text, radix);
  if (text.startsWith("-")) throw new NumberFormatException(`Illegal leading minus sign on unsigned string ${quoted}.`);
  let value = 0n;
  // An overflow is blamed before a bad digit that follows it.
  for (let i = firstDigitIndex(text, radix); i < text.length && value >> BigInt(bits) === 0n; i++) {
    value = value * BigInt(radix) + BigInt(digitAt(text, i, radix));
  }
  if (value === BigInt.asUintN(bits, value)) return BigInt.asIntN(bits, value);
  throw new NumberFormatException(`String value ${quoted} exceeds range of unsigned ${bits === 32 ? "int" : "long"}.`);
}

/** Parses a `byte` or a `short`. */
export function parseNarrow(text: string, radix: int, max: int): int {
  const value = parseInt32(text, radix);
  if (value > max || value < ~max)
    throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
  return value;
}

/** Reads a literal's `0x`, `#` or `0` prefix, and hands the signed digits to `parse`. */
export function decodeWith<T>(text: string, parse: (digits: string, radix: int) => T): T {
  if (text.length === 0) throw new NumberFormatException("Zero length string");
  const [, sign, prefix = "", digits] = /^([+-]?)(0[xX]|#|0(?=.))?(.*)$/s.exec(text) as RegExpExecArray;
  if (/^[+-]/.test(digits)) throw new NumberFormatException("Sign character in wrong position");
  return parse(sign === "-" ? `-${digits}` : digits, prefix === "" ? 10 : prefix === "0" ? 8 : 16);
}

export function decodeNarrow(text: string, max: int): int {
  const value = decodeWith(text, parseInt32);
  if (value > max || value < ~max) throw new NumberFormatException(`Value ${value} out of range from input ${text}`);
  return value;
}

/** Parses part of a sequence. */
export function parseSlice(
  text: CharSequence | string,
  begin: int,
  end: int,
  radix: int,
  bits: 32 | 64,
  isSigned: boolean,
): long {
  checkRange(begin, end, length(text), IndexOutOfBoundsException);
  const whole = text.toString();
  const digits = whole.slice(begin, end);
  if (isSigned || !digits.startsWith("-")) {
    const limit = isSigned ? (1n << BigInt(bits - 1)) - (digits.startsWith("-") ? 0n : 1n) : (1n << BigInt(bits)) - 1n;
    for (let i = firstDigitIndex(digits, radix), value = 0n; i < digits.length && value <= limit; i++) {
      const digit = digitValue(digits.charCodeAt(i), radix);
      value = value * BigInt(radix) + BigInt(digit);
      if (digit < 0 || (isSigned && value > limit))
        throw new NumberFormatException(`Error at index ${i} in: "${digits}"`);
    }
  }
  return isSigned ? parseInt64(digits, radix) : parseUnsigned(digits, radix, bits, whole);
}
