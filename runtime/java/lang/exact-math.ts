// Arithmetic that `Math` must carry out without overflow or intermediate rounding.
import type { double, int, long } from "../../core/primitives.ts";
import { ArithmeticException } from "./ArithmeticException.ts";
import { compareFloating, exponentOf, powerOfTwo, roundBinary, type FloatFormat } from "./floating-point.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";

export function exactInt(value: number): int {
  if (value !== (value | 0)) throw new ArithmeticException("integer overflow");
  return value | 0;
}

export function exactLong(value: bigint): long {
  if (value !== BigInt.asIntN(64, value)) throw new ArithmeticException("long overflow");
  return value;
}

export function nonZero<T extends int | long>(divisor: T): T {
  if (divisor === 0 || divisor === 0n) throw new ArithmeticException("/ by zero");
  return divisor;
}

export function floorQuotient(x: long, y: long): bigint {
  return x / nonZero(y) - (x % y !== 0n && x < 0n !== y < 0n ? 1n : 0n);
}

export function floorRemainder(x: long, y: long): long {
  const remainder = x % nonZero(y);
  return (y > 0n ? remainder < 0n : remainder > 0n) ? remainder + y : remainder;
}

export function ceilQuotient(x: long, y: long): bigint {
  return -floorQuotient(-x, y);
}

export function clampFloating(value: double, min: double, max: double, show: (bound: double) => string): double {
  if (Number.isNaN(min)) throw new IllegalArgumentException("min is NaN");
  if (Number.isNaN(max)) throw new IllegalArgumentException("max is NaN");
  if (compareFloating(min, max) > 0) throw new IllegalArgumentException(`${show(min)} > ${show(max)}`);
  return Math.min(max, Math.max(value, min));
}

export function unitInLastPlace(value: double, { minExponent, precision }: FloatFormat): double {
  return Number.isFinite(value)
    ? powerOfTwo(Math.max(exponentOf(value), minExponent) - precision + 1)
    : Math.abs(value);
}

/** A finite value as `significand × 2^exponent`. */
function decompose(value: double): [significand: bigint, exponent: int] {
  const exponent = Math.max(exponentOf(value), -1022) - 52;
  return [BigInt(value / powerOfTwo(exponent)), exponent];
}

export function scaleBinary(value: double, scale: int, format: FloatFormat): double {
  if (value === 0 || !Number.isFinite(value)) return value;
  const [significand, exponent] = decompose(value);
  return roundBinary(significand, exponent + scale, format);
}

export function fusedMultiplyAdd(a: double, b: double, c: double, format: FloatFormat): double {
  if (a === 0 || b === 0 || !Number.isFinite(a) || !Number.isFinite(b)) return a * b + c;
  if (!Number.isFinite(c)) return c;
  const [[x, xExponent], [y, yExponent], [z, zExponent]] = [a, b, c].map(decompose);
  const exponent = Math.min(xExponent + yExponent, zExponent);
  const sum = ((x * y) << BigInt(xExponent + yExponent - exponent)) + (z << BigInt(zExponent - exponent));
  return roundBinary(sum, exponent, format);
}

export function unsignedValue(value: int | long): bigint {
  return typeof value === "number" ? BigInt(value >>> 0) : BigInt.asUintN(64, value);
}

/** An unsigned result in the type of `operand`. */
export function exactUnsigned(value: bigint, operand: int | long): int | long {
  const isInt = typeof operand === "number";
  if (value >> (isInt ? 32n : 64n) !== 0n)
    throw new ArithmeticException(`unsigned ${isInt ? "integer" : "long"} overflow`);
  return isInt ? Number(value) | 0 : BigInt.asIntN(64, value);
}

/** The power, or for a large exponent a smaller one that overflows if it does. */
export function boundedPower(base: bigint, exponent: int): bigint {
  if (exponent < 0) throw new ArithmeticException("negative exponent");
  return base ** BigInt(exponent > 65 ? 64 + (exponent % 2) : exponent);
}
