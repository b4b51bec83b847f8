// Reads the text of a `BigInteger` or a `BigDecimal`, and blames a mistake as the JVM does.
import type { int } from "../../core/primitives.ts";
import { parseInt32 } from "../lang/integer-text.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { digitValue } from "../lang/unicode.ts";

export function parseInteger(text: string, radix: int): bigint {
  if (radix === 10 && /^[+-]?\d+$/.test(text)) return BigInt(text);
  const { length } = text;
  if (radix < 2 || radix > 36) throw new NumberFormatException("Radix out of range");
  if (/.[+-]/s.test(text)) throw new NumberFormatException("Illegal embedded sign character");
  let start = /^[+-]/.test(text) ? 1 : 0;
  if (start === length) throw new NumberFormatException("Zero length BigInteger");
  while (start < length && digitValue(text.charCodeAt(start), radix) === 0) start++;
  // The message for a bad digit quotes its group: as many digits as always fit an int, counted from the right.
  const size = Math.floor(Math.log(2 ** 31 - 1) / Math.log(radix));
  const groups: bigint[] = [];
  for (let end = start + ((length - start) % size || size); end <= length; start = end, end += size) {
    groups.push(BigInt(parseInt32(text.slice(start, end), radix)));
  }
  const magnitude = joinGroups(groups, BigInt(radix) ** BigInt(size));
  return text[0] === "-" ? -magnitude : magnitude;
}

/** Halves the work at each step, so that long text does not take quadratic time. */
function joinGroups(groups: readonly bigint[], base: bigint): bigint {
  if (groups.length <= 32) return groups.reduce((value, group) => value * base + group, 0n);
  const half = groups.length >> 1;
  return joinGroups(groups.slice(0, -half), base) * base ** BigInt(half) + joinGroups(groups.slice(-half), base);
}

/** After its sign, text longer than this gets another message for a stray character. */
const SHORT_TEXT = 18;

/** The scale may be outside the range of an int. Text that stops short gets a message only if a digit could `follow` in its array. */
export function parseDecimal(source: string, follow: string = ""): [unscaled: bigint, scale: number] {
  const text = source.replace(/(?!\d)(?=[\0-\uffff])\p{Nd}/gu, (digit) => `${digitValue(digit.charCodeAt(0), 10)}`);
  const [mantissa, sign, whole, fraction = ""] = /^([+-]?)(\d*)(?:\.(\d*))?/.exec(text) as RegExpExecArray;
  const next: string | undefined = text[mantissa.length];
  if (text === "" && /^[+-]?$/.test(follow)) throw new NumberFormatException();
  if (next === ".") throw new NumberFormatException("Character array contains more than one decimal point.");
  if (next !== undefined && next !== "e" && next !== "E") {
    throw new NumberFormatException(
      text.length - sign.length > SHORT_TEXT
        ? 'Character array is missing "e" notation exponential mark.'
        : `Character ${next} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`,
    );
  }
  const scale = fraction.length - (next === undefined ? 0 : parseExponent(text.slice(mantissa.length + 1), follow));
  if (whole + fraction === "") throw new NumberFormatException("No digits found.");
  return [BigInt(sign + whole + fraction), scale];
}

function parseExponent(text: string, follow: string): number {
  const digits = text.replace(/^[+-]/, "");
  if (digits === "") throw new NumberFormatException(/^[+-]?$/.test(text + follow) ? null : "No exponent digits.");
  if (digits.replace(/^0+/, "").length > 10) throw new NumberFormatException("Too many nonzero exponent digits.");
  if (/\D/.test(digits)) throw new NumberFormatException("Not a digit.");
  return Number(text);
}
