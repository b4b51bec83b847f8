import type { double, int, long } from "../../core/primitives.ts";
import { type Comparable, compareTo } from "../lang/Comparable.ts";
import type { ComparatorLike } from "./Comparator.ts";

/** `((Comparable) a).compareTo(b)`, with the exceptions of the cast and the call. */
export function compareNaturally(a: unknown, b: unknown): int {
  return compareTo(a as Comparable<unknown>, b);
}

// One function for both would make the engine compare in its slow, general way.

export function compareInts(a: int, b: int): int {
  return a < b ? -1 : a > b ? 1 : 0;
}

export function compareLongs(a: long, b: long): int {
  return a < b ? -1 : a > b ? 1 : 0;
}

/** The total order of `Double.compare`: -0.0 comes before 0.0, and NaN last. */
export function compareFloating(a: double, b: double): int {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Object.is(a, b)) return 0;
  return Number.isNaN(a) || Object.is(b, -0) ? 1 : -1;
}

/** Binary search. `compareAt` compares the element at an index with the key; a miss gives `-(insertion point) - 1`. */
export function searchSorted(fromIndex: int, toIndex: int, compareAt: (index: int) => int): int {
  let low = fromIndex;
  for (let high = toIndex - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const order = compareAt(middle);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}

/** A comparison function for `comparator`, where null stands for the natural order. */
export function comparisonOf<T>(comparator: ComparatorLike<T> | null): (a: T, b: T) => int {
  if (comparator === null) return compareNaturally;
  return typeof comparator === "function" ? comparator : (a, b) => comparator.compare(a, b);
}
