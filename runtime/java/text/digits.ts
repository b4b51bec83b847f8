// The decimal digits that `DecimalFormat` prints, and their rounding.
import type { double, int } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { RoundingMode } from "../math/RoundingMode.ts";
import { type Decimal, decimalOf, decimalOfText } from "../util/format-floating.ts";

/** Has no trailing zeros. */
export interface Digits extends Decimal {
  readonly isNegative: boolean;
  /** The double that the digits stand for, whose exact value settles a tie. */
  readonly source?: double;
  /** Whether they come from a `long` or a `BigInteger`. */
  readonly isIntegral?: boolean;
}

const RELIABLE_DIGITS = 15;

export function digitsOfText(text: string): Digits {
  return trimmed(decimalOfText(text), text.startsWith("-"));
}

export function digitsOfDouble(magnitude: double, isNegative: boolean): Digits {
  const { digits, point } = trimmed(magnitude < 2 ** 53 ? decimalOf(magnitude) : jvmDecimal(magnitude), isNegative);
  return { digits, point, isNegative, source: magnitude };
}

function trimmed({ digits, point }: Decimal, isNegative: boolean): Digits {
  let end = digits.length;
  while (end > 0 && digits[end - 1] === "0") end--;
  return { digits: digits.slice(0, end), point: end === 0 ? 0 : point, isNegative };
}

/** Keeps `count` digits, which may be none or fewer. */
export function roundDigits(value: Digits, count: number, mode: RoundingMode): Digits {
  const { isNegative, source } = value;
  if (source !== undefined && count >= RELIABLE_DIGITS && value.digits.length > RELIABLE_DIGITS)
    value = { ...trimmed(jvmDecimal(source), isNegative), source };
  const { digits, point } = value;
  if (count >= digits.length || digits === "") return value;
  // The JVM drops a value that is this small whatever the mode.
  if (count < 0) return { digits: "", point: 0, isNegative };
  const kept = digits.slice(0, count);
  if (!roundsUp(value, count, mode)) return trimmed({ digits: kept, point }, isNegative);
  let last = kept.length - 1;
  while (last >= 0 && kept[last] === "9") last--;
  if (last < 0) return { digits: "1", point: point + 1, isNegative };
  return { digits: `${kept.slice(0, last)}${Number(kept[last]) + 1}`, point, isNegative };
}

function roundsUp(value: Digits, count: number, mode: RoundingMode): boolean {
  if (mode === RoundingMode.UNNECESSARY)
    throw new ArithmeticException("Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY");
  if (mode === RoundingMode.UP || mode === RoundingMode.DOWN) return mode === RoundingMode.UP;
  if (mode === RoundingMode.CEILING || mode === RoundingMode.FLOOR)
    return value.isNegative === (mode === RoundingMode.FLOOR);
  const dropped = value.digits.slice(count);
  if (dropped !== "5") return dropped > "5";
  // The JVM takes a whole double for a little more than its digits, so its ties go up.
  if (Number.isInteger(value.source) && Number(value.source) < 2 ** 63) return true;
  const excess = value.source === undefined ? 0n : excessOver(value.source, value);
  if (excess !== 0n) return excess > 0n;
  return mode === RoundingMode.HALF_EVEN ? Number(value.digits[count - 1]) % 2 === 1 : mode === RoundingMode.HALF_UP;
}

/** Has the sign of `magnitude` minus `decimal`. */
function excessOver(magnitude: double, { digits, point }: Decimal): bigint {
  const [significand, twos] = binaryParts(magnitude);
  const tens = point - digits.length;
  return significand * scale(twos, -tens) - BigInt(digits) * scale(-twos, tens);
}

function binaryParts(magnitude: double): [significand: bigint, exponent: int] {
  const bits = new BigUint64Array(Float64Array.of(magnitude).buffer)[0];
  const biased = Number(bits >> 52n);
  return [BigInt.asUintN(52, bits) + (biased === 0 ? 0n : 1n << 52n), Math.max(biased, 1) - 1075];
}

/** The product of the two powers, leaving out a negative one. */
function scale(twos: int, tens: int): bigint {
  return (10n ** BigInt(Math.max(tens, 0))) << BigInt(Math.max(twos, 0));
}

/**
 * `DecimalFormat` does not always take the shortest digits, as `Double.toString` does: 2e23 is 1.9999999999999998e23.
 * It behaves as Steele and White's free-format method with an open interval, and shows more of a whole number below 2⁶³.
 */
function jvmDecimal(magnitude: double): Decimal {
  const [significand, twos] = binaryParts(magnitude);
  if (Number.isInteger(magnitude) && magnitude < 2 ** 63) {
    const unit = 10n ** BigInt(Math.max(Math.floor((twos - 2) * Math.log10(2)), 0));
    return decimalOfText(`${((BigInt(magnitude) + unit / 2n) / unit) * unit}`);
  }
  const point = Number(magnitude.toExponential(30).split("e")[1]) + 1;
  const whole = 4n * scale(-twos, point);
  let rest = 4n * significand * scale(twos, -point);
  let margin = ((significand & (significand - 1n)) === 0n ? 1n : 2n) * scale(twos, -point);
  for (let digits = 0n, length = 1; ; length++) {
    digits = digits * 10n + (rest * 10n) / whole;
    rest = (rest * 10n) % whole;
    margin *= 10n;
    const [mayStay, mayRise] = [rest < margin, rest + margin > whole];
    if (!mayStay && !mayRise) continue;
    const text = `${digits + (mayRise && (!mayStay || 2n * rest + (digits & 1n) > whole) ? 1n : 0n)}`;
    return { digits: text, point: point + text.length - length };
  }
}
