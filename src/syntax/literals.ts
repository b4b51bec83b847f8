/** The values of literals (JLS §3.10). */
import { malformedNumber, numberOutOfRange } from "../diagnostics/syntax.ts";
import type { LiteralValue } from "./ast.ts";
import { fail } from "./failure.ts";
import type { Span } from "./source.ts";

const INTEGER = /^(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)(l?)$/;
const DECIMAL_FLOAT = /^(?=.*[.efd])(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?([fd]?)$/;
const HEX_FLOAT = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)([fd]?)$/;
const STRAY_UNDERSCORE = /[^\d_]_|_(?![\d_])/;
const STRAY_HEX_UNDERSCORE = /[^\da-f_]_|_(?![\da-f_])|p.*_[fd]/;

/** `isNegated` says that a unary minus comes directly before it. */
export function numberValue(text: string, span: Span, isNegated: boolean): LiteralValue {
  if (/^(?:0|[1-9]\d{0,8})$/.test(text)) return { type: "int", value: Number(text) };

  const lowered = text.toLowerCase();
  const isHex = lowered.startsWith("0x");
  if ((isHex ? STRAY_HEX_UNDERSCORE : STRAY_UNDERSCORE).test(lowered)) fail(malformedNumber(span, text));
  const plain = lowered.replaceAll("_", "");

  const integer = INTEGER.exec(plain);
  if (integer !== null) {
    const type = integer[2] === "l" ? "long" : "int";
    const bits = type === "long" ? 64 : 32;
    const value = BigInt(integer[1].replace(/^0(?=\d)/, "0o"));
    const limit = plain.startsWith("0") ? 1n << BigInt(bits) : (1n << BigInt(bits - 1)) + (isNegated ? 1n : 0n);
    if (value >= limit) fail(numberOutOfRange(span, text, "large", type));
    const wrapped = BigInt.asIntN(bits, value);
    return type === "long" ? { type, value: wrapped } : { type, value: Number(wrapped) };
  }

  const [, whole, fraction = "", exponent = "0", suffix] =
    (isHex ? HEX_FLOAT : DECIMAL_FLOAT).exec(plain) ?? fail(malformedNumber(span, text));
  const type = suffix === "f" ? "float" : "double";
  const digits = BigInt((isHex ? "0x" : "") + whole + fraction);
  if (digits === 0n) return { type, value: 0 };
  const value = isHex
    ? round(digits, 2n, Number(exponent) - 4 * fraction.length, type)
    : round(digits, 10n, Number(exponent) - fraction.length, type);
  if (value === 0 || value === Infinity) fail(numberOutOfRange(span, text, value === 0 ? "small" : "large", type));
  return { type, value };
}

const FORMATS = {
  float: { precision: 24, leastExponent: -149 },
  double: { precision: 53, leastExponent: -1074 },
};

const bitLength = (value: bigint): number => value.toString(2).length;

/** Rounds `digits × base^exponent` once, to nearest even. Going through a double would round a float twice. */
function round(digits: bigint, base: bigint, exponent: number, type: keyof typeof FORMATS): number {
  if (exponent > 1100) return Infinity;
  if (exponent < -1100 - bitLength(digits)) return 0;
  const power = base ** BigInt(Math.abs(exponent));
  const [numerator, denominator] = exponent < 0 ? [digits, power] : [digits * power, 1n];
  const { precision, leastExponent } = FORMATS[type];
  // The estimate of the last place's exponent is right or one too low.
  for (let place = Math.max(bitLength(numerator) - bitLength(denominator) - precision, leastExponent); ; place++) {
    const dividend = place < 0 ? numerator << BigInt(-place) : numerator;
    const divisor = place > 0 ? denominator << BigInt(place) : denominator;
    const quotient = dividend / divisor;
    if (bitLength(quotient) > precision) continue;
    const excess = 2n * (dividend % divisor) - divisor;
    const roundsUp = excess > 0n || (excess === 0n && quotient % 2n === 1n);
    const value = scale(Number(roundsUp ? quotient + 1n : quotient), place);
    return type === "float" ? Math.fround(value) : value;
  }
}

/** `value × 2^exponent` in exact steps: engines do not promise an exact `**`. */
function scale(value: number, exponent: number): number {
  const half = Math.abs(exponent) >> 1;
  const [first, second] = [half, Math.abs(exponent) - half].map((bits) => Number(1n << BigInt(bits)));
  return exponent < 0 ? value / first / second : value * first * second;
}

const ESCAPES: Readonly<Record<string, string>> = { b: "\b", s: " ", t: "\t", n: "\n", f: "\f", r: "\r", "\n": "" };

function unescape(content: string): string {
  return content.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]))/g, (_, octal: string | undefined, other: string) =>
    octal === undefined ? (ESCAPES[other] ?? other) : String.fromCharCode(parseInt(octal, 8)),
  );
}

/** The content of a string or character literal. */
export function quotedValue(text: string): string {
  return unescape(text.slice(1, -1));
}

/** What `Character.isWhitespace` accepts, line ends aside. */
const WHITESPACE = /[\t\v\f\x1C-\x20\u1680\u2000-\u2006\u2008-\u200A\u2028\u2029\u205F\u3000]/;

/** Line ends are normalized, then incidental white space goes, then escapes are read (JLS §3.10.6). */
export function textBlockValue(text: string): string {
  const lines = text
    .slice(3, -3)
    .split(/\r\n?|\n/)
    .slice(1);
  const margin = lines.reduce((least, line, index) => {
    const width = indentation(line);
    return width < line.length || index === lines.length - 1 ? Math.min(least, width) : least;
  }, Infinity);
  return unescape(lines.map((line) => stripTrailing(line).slice(margin)).join("\n"));
}

function indentation(line: string): number {
  let width = 0;
  while (width < line.length && WHITESPACE.test(line[width])) width++;
  return width;
}

function stripTrailing(line: string): string {
  let end = line.length;
  while (end > 0 && WHITESPACE.test(line[end - 1])) end--;
  return line.slice(0, end);
}
