import type { double, int } from "../../core/primitives.ts";

/** Within these bounds no intermediate product overflows or loses its error term. */
const SMALLEST = 1e-280;
const LARGEST = 1e280;
const MAX_EXPONENT = 1024;

/**
 * V8 gives 9.999999999999999e-6 for `10 ** -5`, where the JVM gives the nearest double. Whole exponents are where a
 * program shows the difference, so they are worked out in twice the precision.
 */
export function power(base: double, exponent: double): double {
  if (exponent === 2) return base * base;
  const estimate = base ** exponent;
  const size = Math.abs(estimate);
  const isRefinable =
    Number.isInteger(exponent) && Math.abs(exponent) <= MAX_EXPONENT && size > SMALLEST && size < LARGEST;
  return isRefinable && exponent !== 0 ? wholePower(base, exponent) : estimate;
}

/** Squares and multiplies a value that is held as the sum `high + low`. */
function wholePower(base: double, exponent: int): double {
  const count = Math.abs(exponent);
  let high = base;
  let low = 0;
  for (let bit = 30 - Math.clz32(count); bit >= 0; bit--) {
    low = productError(high, high) + 2 * high * low;
    high *= high;
    if (((count >> bit) & 1) !== 0) {
      low = productError(high, base) + low * base;
      high *= base;
    }
  }
  if (exponent > 0) return high + low;
  const inverse = 1 / high;
  return inverse + inverse * (1 - inverse * high - productError(inverse, high) - inverse * low);
}

/** The engine's own is a unit off for one pair in five, even for `hypot(1, 28)`, so its error is measured and taken off. */
export function hypotenuse(x: double, y: double): double {
  const estimate = Math.hypot(x, y);
  if (estimate > 1e140 || estimate < 1e-140) {
    const scale = estimate > 1 ? 2 ** 600 : 2 ** -600;
    return estimate === 0 || estimate === Infinity ? estimate : hypotenuse(x / scale, y / scale) * scale;
  }
  const [larger, smaller] = Math.abs(x) > Math.abs(y) ? [x, y] : [y, x];
  const errors = productError(larger, larger) + productError(smaller, smaller) - productError(estimate, estimate);
  return estimate + (larger * larger - estimate * estimate + smaller * smaller + errors) / (2 * estimate);
}

/** What rounding drops from `a * b` (Dekker, 1971). */
function productError(a: double, b: double): double {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  return aHigh * bHigh - a * b + aHigh * (b - bHigh) + (a - aHigh) * bHigh + (a - aHigh) * (b - bHigh);
}

function upperHalf(value: double): double {
  const scaled = value * (2 ** 27 + 1);
  return scaled - (scaled - value);
}
