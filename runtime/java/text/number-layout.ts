// Writes digits and affixes in the way that a pattern asks for.
import type { int } from "../../core/primitives.ts";
import type { RoundingMode } from "../math/RoundingMode.ts";
import { localizeDigits } from "../util/number-symbols.ts";
import type { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import { type Digits, roundDigits } from "./digits.ts";
import type { MarkedText } from "./marked-text.ts";
import { NumberFormatField } from "./number-fields.ts";
import type { Affix, AffixSymbol, NumberPattern } from "./number-pattern.ts";

const INTEGER_FIELD = 0;
const FRACTION_FIELD = 1;
const SYMBOL_FIELDS = {
  minus: "SIGN",
  percent: "PERCENT",
  perMill: "PERMILLE",
  currency: "CURRENCY",
  currencyCode: "CURRENCY",
} as const;

function symbolText(symbol: AffixSymbol, symbols: DecimalFormatSymbols): string {
  if (symbol === "currency") return symbols.getCurrencySymbol();
  return symbol === "currencyCode" ? symbols.getInternationalCurrencySymbol() : symbols.$text[symbol];
}

export function expandAffix(affix: Affix, symbols: DecimalFormatSymbols): string {
  return affix.map((part) => (typeof part === "string" ? part : symbolText(part.symbol, symbols))).join("");
}

export function writeAffix(out: MarkedText, affix: Affix, symbols: DecimalFormatSymbols): void {
  for (const part of affix) {
    if (typeof part === "string") out.add(part);
    else out.add(symbolText(part.symbol, symbols), NumberFormatField[SYMBOL_FIELDS[part.symbol]]);
  }
}

/** The number without its affixes. `groupingSize` is 0 where grouping is off. */
export function writeDigits(
  out: MarkedText,
  value: Digits,
  pattern: NumberPattern,
  symbols: DecimalFormatSymbols,
  mode: RoundingMode,
): void {
  if (pattern.minExponentDigits > 0) {
    const count = pattern.maxInteger + pattern.maxFraction;
    // For an integral type, the JVM takes a limit of no digits for no limit.
    writeScientific(out, count === 0 && value.isIntegral ? value : roundDigits(value, count, mode), pattern, symbols);
    return;
  }
  const { digits, point } = roundDigits(value, value.point + pattern.maxFraction, mode);
  let whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "";
  whole = whole.slice(Math.max(whole.length - pattern.maxInteger, 0)).padStart(pattern.minInteger, "0");
  const fraction = (point >= 0 ? digits.slice(point) : "0".repeat(-point) + digits).padEnd(pattern.minFraction, "0");
  writeWhole(out, whole === "" && fraction === "" ? "0" : whole, pattern.groupingSize, pattern, symbols);
  writeFraction(out, fraction, pattern, symbols);
}

function writeScientific(
  out: MarkedText,
  { digits, point }: Digits,
  pattern: NumberPattern,
  symbols: DecimalFormatSymbols,
): void {
  const { minInteger, maxInteger, minFraction } = pattern;
  // Spare integer places ask for an exponent that is a multiple of their number.
  const isEngineering = maxInteger > 1 && maxInteger > minInteger;
  const shift = isEngineering ? Math.floor((point - 1) / maxInteger) * maxInteger : point - minInteger;
  const wholeLength = digits === "" ? (isEngineering ? 1 : minInteger) : point - shift;
  const mantissa = digits.padEnd(Math.max(minInteger + minFraction, wholeLength), "0");
  writeWhole(out, mantissa.slice(0, wholeLength), 0, pattern, symbols);
  writeFraction(out, mantissa.slice(wholeLength), pattern, symbols);
  const exponent = digits === "" ? 0 : shift;
  const { zero, minus } = symbols.$text;
  out.add(symbols.$text.exponent, NumberFormatField.EXPONENT_SYMBOL);
  if (exponent < 0) out.add(minus, NumberFormatField.EXPONENT_SIGN);
  out.add(
    localizeDigits(`${Math.abs(exponent)}`.padStart(pattern.minExponentDigits, "0"), zero),
    NumberFormatField.EXPONENT,
  );
}

function writeWhole(
  out: MarkedText,
  whole: string,
  size: int,
  pattern: NumberPattern,
  symbols: DecimalFormatSymbols,
): void {
  const { zero, grouping, monetaryGrouping } = symbols.$text;
  const start = out.text.length;
  const digits = localizeDigits(whole, zero);
  let end = size === 0 ? digits.length : digits.length % size || size;
  out.add(digits.slice(0, end));
  for (; end < digits.length; end += size) {
    out.add(pattern.isCurrency ? monetaryGrouping : grouping, NumberFormatField.GROUPING_SEPARATOR);
    out.add(digits.slice(end, end + size));
  }
  out.mark(start, NumberFormatField.INTEGER, INTEGER_FIELD);
}

function writeFraction(out: MarkedText, fraction: string, pattern: NumberPattern, symbols: DecimalFormatSymbols): void {
  const { zero, decimal, monetaryDecimal } = symbols.$text;
  if (fraction !== "" || pattern.alwaysShowsPoint)
    out.add(pattern.isCurrency ? monetaryDecimal : decimal, NumberFormatField.DECIMAL_SEPARATOR);
  out.add(localizeDigits(fraction, zero), NumberFormatField.FRACTION, FRACTION_FIELD);
}
