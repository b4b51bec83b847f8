// Conversions between floating-point numbers and decimal text, as `Double.toString` and `Float.toString` specify them.
import type { double, float, int } from "./primitives.ts";

export function doubleToString(value: double): string {
  const magnitude = Math.abs(value);
  if (magnitude >= 1e-3 && magnitude < 1e7) return Number.isInteger(value) ? `${value}.0` : `${value}`;
  if (magnitude === 0 || !Number.isFinite(value)) return specialToString(value);
  // Java takes at least two digits, and the closest two are not always the shortest one and a zero: 4.9E-324.
  const twoDigits = magnitude.toExponential(1);
  return layOut(value < 0, Number(twoDigits) === magnitude ? twoDigits : magnitude.toExponential());
}

export function floatToString(value: float): string {
  if (value === 0 || !Number.isFinite(value)) return specialToString(value);
  return layOut(value < 0, Number(shortestFloatDecimal(Math.fround(Math.abs(value)))).toExponential());
}

function specialToString(value: double): string {
  return value !== 0 ? `${value}` : Object.is(value, -0) ? "-0.0" : "0.0";
}

/** Turns JavaScript's `1.25e+2` into `125.0`, or into `1.25E7` outside the plain range. */
function layOut(isNegative: boolean, exponential: string): string {
  const [mantissa, exponentText] = exponential.split("e");
  const exponent = Number(exponentText);
  const isPlain = exponent >= -3 && exponent < 7;
  const digits = isPlain ? `${Number(exponential)}` : mantissa;
  return `${isNegative ? "-" : ""}${digits}${digits.includes(".") ? "" : ".0"}${isPlain ? "" : `E${exponent}`}`;
}

/** Of the shortest decimals that round to a positive float, the closest; on a tie, the even one. */
function shortestFloatDecimal(value: float): string {
  const [mantissa, exponent] = value.toExponential(40).split("e");
  const digits = mantissa.replace(".", "");
  for (let length = 2; ; length++) {
    const below = Number(digits.slice(0, length));
    const rest = Number(`0.${digits.slice(length)}`);
    const prefersBelow = rest < 0.5 || (rest === 0.5 && below % 2 === 0);
    for (const candidate of prefersBelow ? [below, below + 1] : [below + 1, below]) {
      const text = `${candidate}e${Number(exponent) - length + 1}`;
      if (decimalToFloat(text) === value) return text;
    }
  }
}

/** The float nearest to an unsigned decimal number, rounded once. */
export function decimalToFloat(text: string): float {
  const wide = Number(text);
  const rounded = Math.fround(wide);
  if (rounded === wide) return rounded;
  // The double misleads only when it falls exactly between two floats.
  const near = Math.min(rounded, 2 ** 128);
  const far = 2 * wide - near;
  if (Math.fround(far) !== far || far - wide !== wide - near || wide >= 2 ** 128) return rounded;
  const order = compareWithMidpoint(text, wide);
  return order === 0 ? rounded : Math.fround(order > 0 ? Math.max(near, far) : Math.min(near, far));
}

function compareWithMidpoint(text: string, midpoint: double): int {
  const [mantissa, exponentText = "0"] = text.toLowerCase().split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  const exponent = Number(exponentText) - fraction.length;
  // Every midpoint of two floats is a whole multiple of 2^-150.
  const left = (BigInt(whole + fraction) << 150n) * 10n ** BigInt(Math.max(exponent, 0));
  const right = BigInt(midpoint * 2 ** 150) * 10n ** BigInt(Math.max(-exponent, 0));
  return left === right ? 0 : left > right ? 1 : -1;
}
