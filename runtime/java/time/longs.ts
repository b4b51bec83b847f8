import type { int, long } from "../../core/primitives.ts";

export const MAX_LONG = 0x7fff_ffff_ffff_ffffn;
export const MIN_LONG = -0x8000_0000_0000_0000n;

export { longHash } from "../lang/long-halves.ts";

export function compareNumbers<T extends number | bigint>(left: T, right: T): int {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Subtracts by adding. The least long has no negation, so it takes two steps. */
export function subtractBy<T>(start: T, amount: long, add: (value: T, amount: long) => T): T {
  return amount === MIN_LONG ? add(add(start, MAX_LONG), 1n) : add(start, -amount);
}
