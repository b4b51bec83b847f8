import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";

export function checkCodePoint(codePoint: int): void {
  if (codePoint >>> 0 <= 0x10ffff) return;
  throw new IllegalArgumentException(
    `Not a valid Unicode code point: 0x${(codePoint >>> 0).toString(16).toUpperCase()}`,
  );
}

/** The last of some ascending starts that is not above a code point. */
export function indexOfRun(starts: readonly int[], codePoint: int): int {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= codePoint) low = middle;
    else high = middle - 1;
  }
  return low;
}
