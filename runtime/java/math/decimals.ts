// Decimal arithmetic on an unscaled value and a scale. Scales may leave the range of an int until a result is made.
import type { double, int } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { abs, bitLength, compare, power, squareRoot } from "./integers.ts";
import type { MathContext } from "./MathContext.ts";
import { RoundingMode } from "./RoundingMode.ts";

export type Decimal = readonly [unscaled: bigint, scale: number];

const CACHED_POWERS = 512;
const powersOfTen: bigint[] = [];

export function tenTo(exponent: number): bigint {
  return exponent < CACHED_POWERS ? (powersOfTen[exponent] ??= 10n ** BigInt(exponent)) : power(10n, exponent);
}

export function appendZeros(value: bigint, count: number): bigint {
  return count === 0 || value === 0n ? value : value * tenTo(count);
}

export function digitCount(value: bigint): int {
  const magnitude = abs(value);
  if (magnitude < tenTo(CACHED_POWERS - 1)) return `${magnitude}`.length;
  const estimate = Math.floor(bitLength(magnitude) * Math.log10(2));
  return magnitude < tenTo(estimate) ? estimate : estimate + 1;
}

/** How many digits stand before the point; negative if zeros follow it. */
export function magnitudeOf([unscaled, scale]: Decimal): number {
  return digitCount(unscaled) - scale;
}

export function exactDecimal(value: double): Decimal {
  if (!Number.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
  let scale = 0;
  let whole = value;
  for (; !Number.isInteger(whole); scale++) whole *= 2;
  return [BigInt(whole) * 5n ** BigInt(scale), scale];
}

export function roundedQuotient(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const rest = dividend - quotient * divisor;
  if (rest === 0n || mode === RoundingMode.DOWN) return quotient;
  if (mode === RoundingMode.UNNECESSARY) throw new ArithmeticException("Rounding necessary");
  const isNegative = dividend < 0n !== divisor < 0n;
  const away = isNegative ? quotient - 1n : quotient + 1n;
  if (mode === RoundingMode.UP) return away;
  if (mode === RoundingMode.CEILING) return isNegative ? quotient : away;
  if (mode === RoundingMode.FLOOR) return isNegative ? away : quotient;
  const pastHalf = compare(abs(rest) * 2n, abs(divisor));
  if (pastHalf !== 0) return pastHalf > 0 ? away : quotient;
  return mode === RoundingMode.HALF_UP || (mode === RoundingMode.HALF_EVEN && (quotient & 1n) === 1n) ? away : quotient;
}

/** The unscaled value of `dividend / divisor * 10^shift`. */
export function shiftedQuotient(dividend: bigint, divisor: bigint, shift: number, mode: RoundingMode): bigint {
  return roundedQuotient(appendZeros(dividend, Math.max(shift, 0)), appendZeros(divisor, Math.max(-shift, 0)), mode);
}

export function round(value: Decimal, context: MathContext): Decimal {
  const excess = context.$precision === 0 ? 0 : digitCount(value[0]) - context.$precision;
  if (excess <= 0) return value;
  // Rounding up may add a digit.
  return round([roundedQuotient(value[0], tenTo(excess), context.$mode), value[1] - excess], context);
}

/** Drops trailing zeros of a value that is not zero, as far as a scale. */
export function stripZeros(value: Decimal, leastScale: number): Decimal {
  let [unscaled, scale] = value;
  for (let step = 1; step >= 1;) {
    if (scale - step >= leastScale && unscaled % tenTo(step) === 0n) {
      unscaled /= tenTo(step);
      scale -= step;
      step *= 2;
    } else step >>= 1;
  }
  return [unscaled, scale];
}

/** The same number, as near to a scale as a precision allows. A precision of 0 is unlimited. */
export function towardScale(value: Decimal, preferred: number, precision: int): Decimal {
  const [unscaled, scale] = value;
  if (unscaled === 0n) return [0n, preferred];
  if (scale >= preferred) return stripZeros(value, preferred);
  const zeros = Math.min(preferred - scale, precision === 0 ? Infinity : precision - digitCount(unscaled));
  return [appendZeros(unscaled, zeros), scale + zeros];
}

export function sum(left: bigint, leftScale: number, right: bigint, rightScale: number): bigint {
  return leftScale < rightScale
    ? appendZeros(left, rightScale - leftScale) + right
    : left + appendZeros(right, leftScale - rightScale);
}

export function roundedSum(left: Decimal, right: Decimal, context: MathContext): Decimal {
  const { $precision } = context;
  if ($precision > 0 && (left[0] === 0n || right[0] === 0n)) {
    return towardScale(round(left[0] === 0n ? right : left, context), Math.max(left[1], right[1]), $precision);
  }
  const [coarse, fine] = left[1] < right[1] ? [left, right] : [right, left];
  // An addend far below the last digit kept matters only by its sign, so a nearer one stands in for it.
  const guard = Math.max(coarse[1], $precision - magnitudeOf(coarse)) + 3;
  const [addend, scale] = $precision > 0 && magnitudeOf(fine) < -guard ? [BigInt(compare(fine[0], 0n)), guard] : fine;
  return round([sum(coarse[0], coarse[1], addend, scale), scale], context);
}

export function compareDecimals(left: Decimal, right: Decimal): int {
  const sign = compare(left[0], 0n);
  const bySign = Math.sign(sign - compare(right[0], 0n));
  if (bySign !== 0 || sign === 0) return bySign;
  return sign * Math.sign(magnitudeOf(left) - magnitudeOf(right)) || compare(sum(...left, -right[0], right[1]), 0n);
}

export function checkDivisor(dividend: bigint, divisor: bigint): void {
  if (divisor === 0n) throw new ArithmeticException(dividend === 0n ? "Division undefined" : "Division by zero");
}

export function quotient([a, aScale]: Decimal, [b, bScale]: Decimal, context: MathContext): Decimal {
  const { $precision } = context;
  checkDivisor(a, b);
  const preferred = aScale - bScale;
  if (a === 0n) return [0n, preferred];
  if ($precision === 0) {
    // The divisor has fewer factors of 2 or 5 than it has bits.
    const shift = bitLength(b);
    const widened = appendZeros(a, shift);
    if (widened % b === 0n) return stripZeros([widened / b, preferred + shift], preferred);
    throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
  }
  const shift = Math.max($precision + 1 + digitCount(b) - digitCount(a), 0);
  const widened = appendZeros(a, shift);
  const digits = widened / b;
  return digits * b === widened
    ? round(stripZeros([digits, preferred + shift], preferred), context)
    : round(inexact(digits, preferred + shift), context);
}

/** Marks digits that were cut off with a last one that is not zero, so that rounding sees them. */
function inexact(digits: bigint, scale: number): Decimal {
  return [digits * 10n + (digits < 0n ? -1n : 1n), scale + 1];
}

export function integralQuotient(dividend: Decimal, divisor: Decimal, precision: int): Decimal {
  checkDivisor(dividend[0], divisor[0]);
  const preferred = dividend[1] - divisor[1];
  const digits = magnitudeOf(dividend) - magnitudeOf(divisor);
  if (digits < 0) return [0n, preferred];
  const whole = shiftedQuotient(dividend[0], divisor[0], -preferred, RoundingMode.DOWN);
  if (whole === 0n) return [0n, preferred];
  const shortest = stripZeros([whole, 0], -Infinity);
  if (precision > 0 && digitCount(shortest[0]) > precision) throw new ArithmeticException("Division impossible");
  return towardScale(shortest, preferred, precision);
}

export function root([unscaled, scale]: Decimal, context: MathContext): Decimal {
  const { $precision } = context;
  if (unscaled < 0n) throw new ArithmeticException("Attempted square root of negative BigDecimal");
  const preferred = Math.trunc(scale / 2);
  const wanted = Math.max(2 * $precision + 2 - digitCount(unscaled), 0);
  const shift = wanted + ((wanted + scale) & 1);
  const widened = appendZeros(unscaled, shift);
  const digits = squareRoot(widened);
  const isExact = digits * digits === widened;
  const rootScale = (scale + shift) / 2;
  if (digits === 0n) return [0n, preferred];
  const result = isExact ? stripZeros([digits, rootScale], -Infinity) : inexact(digits, rootScale);
  const fits = $precision === 0 ? isExact : digitCount(result[0]) <= $precision;
  if (!fits && ($precision === 0 || context.$mode === RoundingMode.UNNECESSARY)) {
    throw new ArithmeticException("Computed square root not exact.");
  }
  return towardScale(round(result, context), preferred, $precision);
}
