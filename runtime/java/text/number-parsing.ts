// Reads the digits of a number, for `DecimalFormat` and `CompactNumberFormat`.
import type { int } from "../../core/primitives.ts";
import { Double } from "../lang/Double.ts";
import { Long } from "../lang/Long.ts";
import type { JavaNumber } from "../lang/Number.ts";
import { digitValue } from "../lang/unicode.ts";
import type { LocaleNumbers } from "./locale-numbers.ts";

export interface NumberSyntax {
  readonly signs: LocaleNumbers;
  readonly isCurrency: boolean;
  readonly isGrouped: boolean;
  readonly groupingSize: int;
  readonly isStrict: boolean;
  readonly isIntegerOnly: boolean;
}

/** `digits` times ten to the power `exponent`. */
export interface ScannedNumber {
  /** Undefined for infinity. */
  readonly digits: string | undefined;
  readonly exponent: number;
  readonly end: int;
  /** Where the integer part ends, if only that is wanted and a fraction follows. */
  readonly integerEnd?: int;
}

/** Gives the index of the fault where there is no number; -1 if that is the start of the whole text. */
export function scanNumber(text: string, start: int, syntax: NumberSyntax): ScannedNumber | int {
  const { signs, isStrict, groupingSize } = syntax;
  if (text.startsWith(signs.infinity, start))
    return { digits: undefined, exponent: 0, end: start + signs.infinity.length };
  const decimal = syntax.isCurrency ? signs.monetaryDecimal : signs.decimal;
  const grouping = syntax.isCurrency ? signs.monetaryGrouping : signs.grouping;
  const checksGroups = isStrict && syntax.isGrouped;
  let [whole, fraction, i] = ["", "", start];
  let pointAt: int | undefined;
  let separatorAt: int | undefined;
  /** A separator counts only once a digit follows it. */
  let looseSeparatorAt: int | undefined;
  const isGroupCut = (): boolean => checksGroups && separatorAt !== undefined && i - separatorAt !== groupingSize + 1;
  for (; i < text.length; i++) {
    const digit = digitAt(text, i, signs);
    if (digit >= 0) {
      if (pointAt !== undefined) fraction += digit;
      else if (checksGroups && i - (separatorAt ?? start - 1) > groupingSize) return i;
      else whole += digit;
      looseSeparatorAt = undefined;
    } else if (text[i] === decimal) {
      if (pointAt !== undefined) break;
      if (isGroupCut()) return i;
      pointAt = i;
    } else if (text[i] === grouping && syntax.isGrouped) {
      // The JVM reports this fault at index 1, wherever it is.
      if (pointAt !== undefined && isStrict) return 1;
      if (pointAt !== undefined) break;
      if (isStrict && (i === start || isGroupCut())) return i;
      separatorAt = looseSeparatorAt = i;
    } else {
      break;
    }
  }
  if (pointAt === undefined && isGroupCut()) return looseSeparatorAt ?? (i === text.length ? i - 1 : i);
  if (whole + fraction === "" || (syntax.isIntegerOnly && pointAt === start)) return -1;
  // The JVM holds the digits of an exponent to the size of a group too.
  const [exponent, exponentEnd] = scanExponent(text, i, signs, checksGroups ? groupingSize : Infinity) ?? [0, i];
  const end = looseSeparatorAt ?? exponentEnd;
  if (syntax.isIntegerOnly && pointAt !== undefined) {
    // The JVM gives a zero one decimal place for each zero of the fraction that it drops.
    const scale = /[1-9]/.test(whole) ? 0 : fraction.replace(/[1-9]/g, "").length;
    return { digits: whole || "0", exponent: -scale, end, integerEnd: pointAt };
  }
  return { digits: whole + fraction, exponent: exponent - fraction.length, end };
}

function scanExponent(
  text: string,
  start: int,
  signs: LocaleNumbers,
  maxDigits: number,
): [exponent: number, end: int] | undefined {
  if (!text.startsWith(signs.exponent, start)) return undefined;
  let i = start + signs.exponent.length;
  const isNegative = text.startsWith(signs.minus, i);
  if (isNegative) i += signs.minus.length;
  if (i >= text.length || digitAt(text, i, signs) < 0) return undefined;
  if (maxDigits === 0 && !isNegative) return undefined;
  let digits = "";
  for (; digits.length < maxDigits && i < text.length && digitAt(text, i, signs) >= 0; i++)
    digits += digitAt(text, i, signs);
  return [Math.min(Number(digits), 2 ** 32) * (isNegative ? -1 : 1), i];
}

function digitAt(text: string, index: int, { zero }: LocaleNumbers): int {
  const offset = text.charCodeAt(index) - zero.charCodeAt(0);
  return offset >= 0 && offset <= 9 ? offset : digitValue(text.charCodeAt(index), 10);
}

/** A `Long` where the value fits one, and otherwise a `Double`. */
export function narrowestNumber(
  digits: string,
  exponent: number,
  isNegative: boolean,
  divisor: int,
  isIntegerOnly: boolean,
): JavaNumber {
  const sign = isNegative ? "-" : "";
  const significant = digits.replace(/0+$/, "");
  const zeros = exponent + digits.length - significant.length;
  let value = Number(`${sign}${digits}e${exponent}`);
  if (significant === "" ? !isNegative || isIntegerOnly : zeros >= 0 && Math.abs(value) <= 2 ** 63) {
    const whole = significant === "" ? 0n : BigInt(sign + significant) * 10n ** BigInt(zeros);
    if (BigInt.asIntN(64, whole) === whole && divisor !== 0 && whole % BigInt(divisor) === 0n)
      return Long.valueOf(BigInt.asIntN(64, whole / BigInt(divisor)));
  }
  if (divisor === 1) return Double.valueOf(value);
  value /= divisor;
  const fits = Number.isInteger(value) && Math.abs(value) <= 2 ** 63 && !Object.is(value, -0);
  return fits || isIntegerOnly ? Long.valueOf(Double.valueOf(value).longValue()) : Double.valueOf(value);
}
