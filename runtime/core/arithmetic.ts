import { ArithmeticException } from "../java/lang/ArithmeticException.ts";
import type { double, float, int, long } from "./primitives.ts";

function divisionByZero(): never {
  throw new ArithmeticException("/ by zero");
}

export function intDivide(dividend: int, divisor: int): int {
  return divisor === 0 ? divisionByZero() : (dividend / divisor) | 0;
}

export function intRemainder(dividend: int, divisor: int): int {
  return divisor === 0 ? divisionByZero() : (dividend % divisor) | 0;
}

// Each operator has its own function, so that the engine sees the operation and its wrap together.

export function longAdd(a: long, b: long): long {
  return BigInt.asIntN(64, a + b);
}

export function longSubtract(a: long, b: long): long {
  return BigInt.asIntN(64, a - b);
}

export function longMultiply(a: long, b: long): long {
  return BigInt.asIntN(64, a * b);
}

export function longDivide(dividend: long, divisor: long): long {
  return divisor === 0n ? divisionByZero() : BigInt.asIntN(64, dividend / divisor);
}

export function longRemainder(dividend: long, divisor: long): long {
  return divisor === 0n ? divisionByZero() : dividend % divisor;
}

/** Rounds toward zero and saturates; NaN gives 0 (JLS §5.1.3). */
export function doubleToInt(value: double): int {
  return value >= 0x7fffffff ? 0x7fffffff : value <= -0x80000000 ? -0x80000000 : value | 0;
}

export function doubleToLong(value: double): long {
  // The engine makes a bigint from an int without a call.
  if (Math.abs(value) < 2 ** 31) return BigInt(value | 0);
  if (value >= 2 ** 63) return 0x7fffffffffffffffn;
  if (value <= -(2 ** 63)) return -0x8000000000000000n;
  return Number.isNaN(value) ? 0n : BigInt(Math.trunc(value));
}

export function longToFloat(value: long): float {
  const magnitude = value < 0n ? -value : value;
  if (magnitude < 0x20000000000000n) return Math.fround(Number(value));
  // Going through a double would round twice, so fold the bits that it drops into one that it keeps.
  const sticky = (magnitude & 0x7ffn) === 0n ? magnitude : (magnitude & ~0x7ffn) | 0x800n;
  return Math.fround(Number(value < 0n ? -sticky : sticky));
}

/** `a & b` on booleans, which evaluates both. */
export function both(a: boolean, b: boolean): boolean {
  return a && b;
}

/** `a | b` on booleans, which evaluates both. */
export function either(a: boolean, b: boolean): boolean {
  return a || b;
}
