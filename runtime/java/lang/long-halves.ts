// The two ints in a long. The engine reads them from memory several times faster than it converts a bigint to a number.
import type { int, long } from "../../core/primitives.ts";

const whole = /* @__PURE__ */ BigInt64Array.of(1n);
const halves = /* @__PURE__ */ new Int32Array(whole.buffer);
/** Which half comes first depends on the machine. */
const HIGH = halves[0];
const LOW = 1 - HIGH;

export function high(value: long): int {
  whole[0] = value;
  return halves[HIGH];
}

export function low(value: long): int {
  whole[0] = value;
  return halves[LOW];
}

export function join(highBits: int, lowBits: int): long {
  halves[HIGH] = highBits;
  halves[LOW] = lowBits;
  return whole[0];
}

export function longHash(value: long): int {
  whole[0] = value;
  return halves[0] ^ halves[1];
}
