// Shifts and conversions of `long`, in the forms that V8 compiles to machine words.
import { high, low } from "../java/lang/long-halves.ts";
import type { int, long } from "./primitives.ts";

export { low as longToInt };

const POWERS_OF_TWO = /* @__PURE__ */ BigInt64Array.from({ length: 64 }, (_, i) => 1n << BigInt(i));

/** Takes the low 32 bits of any integer. */
export function intToLong(value: int): long {
  return BigInt(value | 0);
}

// V8 shifts a bigint in a register only by a constant, which is given as a bigint from 0 to 63. Any other distance
// is given as an `int`, whose low six bits count, and takes a multiplication.

export function longShiftLeft(value: long, distance: int | long): long {
  return typeof distance === "bigint" ? BigInt.asIntN(64, value << distance) : shiftLeftBy(value, distance);
}

/** Without the inner wrap, the optimizer of Node 20 ends the process if `value` is the variable of a loop. */
export function longShiftRight(value: long, distance: int | long): long {
  return typeof distance === "bigint"
    ? BigInt.asIntN(64, BigInt.asIntN(64, value) >> distance)
    : shiftRightBy(value, distance, true);
}

export function longShiftRightUnsigned(value: long, distance: int | long): long {
  return typeof distance === "bigint"
    ? BigInt.asIntN(64, BigInt.asUintN(64, value) >> distance)
    : shiftRightBy(value, distance, false);
}

function shiftLeftBy(value: long, distance: int): long {
  return BigInt.asIntN(64, value * POWERS_OF_TWO[distance & 63]);
}

function shiftRightBy(value: long, distance: int, keepsSign: boolean): long {
  const upper = high(value);
  if (distance & 32) return keepsSign ? BigInt(upper >> distance) : BigInt(upper >>> distance);
  const scale = POWERS_OF_TWO[32 - (distance & 31)];
  return BigInt.asIntN(64, (keepsSign ? BigInt(upper) : BigInt(upper >>> 0)) * scale + BigInt(low(value) >>> distance));
}
