// What `Float` and `Double` share: bit patterns, ordering, parsing and hexadecimal text.
import { decimalToFloat } from "../../core/float-text.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { trimControls } from "./code-units.ts";
import { badNumber } from "./integer-text.ts";
import { NumberFormatException } from "./NumberFormatException.ts";

export interface FloatFormat {
  /** Significant bits, with the implicit one. */
  readonly precision: int;
  readonly minExponent: int;
  round(value: double): double;
  fromDecimal(text: string): double;
}

export const floatFormat: FloatFormat = {
  precision: 24,
  minExponent: -126,
  round: Math.fround,
  fromDecimal: decimalToFloat,
};
export const doubleFormat: FloatFormat = { precision: 53, minExponent: -1022, round: Number, fromDecimal: Number };

const scratch = /* @__PURE__ */ new DataView(new ArrayBuffer(8));

export function doubleBits(value: double): long {
  scratch.setFloat64(0, value);
  return scratch.getBigInt64(0);
}

export function doubleFromBits(bits: long): double {
  scratch.setBigInt64(0, bits);
  return scratch.getFloat64(0);
}

export function floatBits(value: float): int {
  scratch.setFloat32(0, value);
  return scratch.getInt32(0);
}

export function floatFromBits(bits: int): float {
  scratch.setInt32(0, bits);
  return scratch.getFloat32(0);
}

export function doubleHash(value: double): int {
  scratch.setFloat64(0, value);
  return Number.isNaN(value) ? 0x7ff80000 : scratch.getInt32(0) ^ scratch.getInt32(4);
}

/** The unbiased exponent field. */
export function exponentOf(value: double): int {
  scratch.setFloat64(0, value);
  return ((scratch.getInt32(0) >>> 20) & 0x7ff) - 1023;
}

export function powerOfTwo(exponent: int): double {
  if (exponent < -1022) return exponent < -1074 ? 0 : doubleFromBits(1n << BigInt(exponent + 1074));
  return exponent > 1023 ? Infinity : doubleFromBits(BigInt(exponent + 1023) << 52n);
}

/** The total order: -0.0 is below 0.0, and NaN above everything. */
export function compareFloating(left: double, right: double): int {
  if (left < right) return -1;
  if (left > right) return 1;
  if (Object.is(left, right)) return 0;
  return Number.isNaN(left) || (Object.is(right, -0) && left === 0) ? 1 : -1;
}

/** `significand × 2^exponent`, rounded once, to even. */
export function roundBinary(significand: bigint, exponent: number, format: FloatFormat): double {
  if (significand < 0n) return -roundBinary(-significand, exponent, format);
  const length = significand.toString(2).length;
  const lowestBit = Math.max(exponent + length - 1, format.minExponent) - format.precision + 1;
  if (significand === 0n || lowestBit - exponent > length) return 0;
  if (lowestBit <= exponent) return format.round(Number(significand) * powerOfTwo(exponent));
  const dropped = BigInt(lowestBit - exponent);
  const kept = (significand + (1n << (dropped - 1n)) - 1n + ((significand >> dropped) & 1n)) >> dropped;
  return format.round(Number(kept) * powerOfTwo(lowestBit));
}

export function parseFloating(input: string, format: FloatFormat): double {
  const text = trimControls(input);
  if (text === "") throw new NumberFormatException("empty String");
  const magnitude = parseMagnitude(text.replace(/^[+-]/, ""), format);
  if (magnitude !== undefined) return text[0] === "-" ? -magnitude : magnitude;
  throw /^[+-]?(\d*\.\d*|0x[\da-f]*\.[\da-f]*)\./i.test(text)
    ? new NumberFormatException("multiple points")
    : badNumber(input);
}

function parseMagnitude(text: string, format: FloatFormat): double | undefined {
  if (text === "NaN" || text === "Infinity") return Number(text);
  const decimal = /^((?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i.exec(text);
  if (decimal !== null) return format.fromDecimal(decimal[1]);
  const hex = /^0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i.exec(text);
  if (hex === null) return undefined;
  const [, whole, fraction = "", exponent] = hex;
  return roundBinary(BigInt(`0x${whole}${fraction}`), Number(exponent) - 4 * fraction.length, format);
}

export function hexText(value: double, { minExponent }: FloatFormat): string {
  if (!Number.isFinite(value)) return `${value}`;
  const sign = value < 0 || Object.is(value, -0) ? "-" : "";
  if (value === 0) return `${sign}0x0.0p0`;
  const exponent = Math.max(exponentOf(value), minExponent);
  const digits = (Math.abs(value) / powerOfTwo(exponent)).toString(16);
  return `${sign}0x${digits.includes(".") ? digits : `${digits}.0`}p${exponent}`;
}
