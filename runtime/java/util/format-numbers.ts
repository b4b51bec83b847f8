import { isBox } from "../../core/boxes.ts";
import type { double, int, long } from "../../core/primitives.ts";
import type { Class } from "../lang/Class.ts";
import { Double } from "../lang/Double.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import type { JavaNumber } from "../lang/Number.ts";
import { decimalOf, decimalOfText, decimalText, fixed, hexadecimalText, scientific } from "./format-floating.ts";
import type { FormatSpecifier } from "./format-specifier.ts";
import { groupDigits, localizeDigits, type NumberSymbols, numberSymbols, ROOT_SYMBOLS } from "./number-symbols.ts";

/** The numeric conversions, but for padding with spaces. Undefined if the argument's class does not suit. */
export function convertNumber(argument: JavaNumber, specifier: FormatSpecifier, tag: string): string | undefined {
  const { conversion } = specifier;
  const symbols = numberSymbols(tag);
  if (conversion === "d" || conversion === "x" || conversion === "o") {
    if (argument instanceof Integer) return integral(argument.intValue(), 32, specifier, symbols);
    if (argument instanceof Long) return integral(argument.longValue(), 64, specifier, symbols);
    if (isBox(argument, "java.lang.Short")) return integral(argument.intValue(), 16, specifier, symbols);
    if (isBox(argument, "java.lang.Byte")) return integral(argument.intValue(), 8, specifier, symbols);
    if (isOfClass(argument, "java.math.BigInteger"))
      return integral(BigInt(argument.toString()), Infinity, specifier, symbols);
  } else if (argument instanceof Double || isBox(argument, "java.lang.Float")) {
    return floating(argument.doubleValue(), specifier, symbols);
  } else if (conversion !== "a" && isOfClass(argument, "java.math.BigDecimal")) {
    const text = argument.toString();
    return localized(text.startsWith("-"), bigDecimalText(text, specifier), specifier, symbols);
  }
  return undefined;
}

/** Goes by the name, so that a program without big numbers does not load them. */
function isOfClass(argument: JavaNumber, name: string): boolean {
  let type: Class<unknown> | null = argument.getClass();
  while (type !== null && type.getName() !== name) type = type.getSuperclass();
  return type !== null;
}

function integral(value: int | long, bits: int, specifier: FormatSpecifier, symbols: NumberSymbols): string {
  const magnitude = value < 0 ? -value : value;
  if (specifier.conversion === "d") return localized(value < 0, `${magnitude}`, specifier, symbols);
  const radix = specifier.conversion === "x" ? 16 : 8;
  const prefix = !specifier.has("#") ? "" : radix === 16 ? "0x" : "0";
  if (bits === Infinity) return signed(value < 0, prefix, magnitude.toString(radix), specifier);
  specifier.forbid("+ (");
  return signed(false, prefix, (value < 0 ? BigInt.asUintN(bits, BigInt(value)) : value).toString(radix), specifier);
}

function floating(value: double, specifier: FormatSpecifier, symbols: NumberSymbols): string {
  if (Number.isNaN(value)) return "NaN";
  const isNegative = value < 0 || Object.is(value, -0);
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return signOf(isNegative, specifier).join("Infinity");
  const { conversion, precision } = specifier;
  if (conversion === "a") {
    const head = `${signOf(isNegative, specifier)[0]}0x`;
    return head + hexadecimalText(magnitude, precision, specifier.has("0") ? specifier.width - head.length : 0);
  }
  const text = decimalText(decimalOf(magnitude), conversion, precision < 0 ? 6 : precision, specifier.has("#"));
  return localized(isNegative, text, specifier, symbols);
}

function bigDecimalText(text: string, specifier: FormatSpecifier): string {
  const value = decimalOfText(text);
  const precision = specifier.precision < 0 ? 6 : specifier.precision;
  const isZero = value.digits === "0";
  if (specifier.conversion === "f") return fixed(isZero ? decimalOf(0) : value, precision, specifier.has("#"));
  if (specifier.conversion === "e") return scientific(value, precision, specifier.has("#"));
  // Only the zero whose scale is 0 is written without an exponent.
  if (isZero && value.point !== 1) return scientific(value, Math.max(precision - 1, 0), false);
  return decimalText(value, "g", precision, false);
}

/** Gives ASCII digits, with or without a fraction and an exponent, their sign and the locale's symbols. */
function localized(isNegative: boolean, text: string, specifier: FormatSpecifier, symbols: NumberSymbols): string {
  if (symbols === ROOT_SYMBOLS && !specifier.has(",")) return signed(isNegative, "", text, specifier);
  const end = text.search(/\D|$/);
  const whole = groupDigits(text.slice(0, end), specifier.has(",") ? symbols.groupingSize : 0, symbols.grouping);
  const digits = whole + text.slice(end).replace(".", symbols.decimal);
  return localizeDigits(signed(isNegative, "", digits, specifier), symbols.zero);
}

function signOf(isNegative: boolean, specifier: FormatSpecifier): [before: string, after: string] {
  if (isNegative) return specifier.has("(") ? ["(", ")"] : ["-", ""];
  return [specifier.has("+") ? "+" : specifier.has(" ") ? " " : "", ""];
}

function signed(isNegative: boolean, prefix: string, digits: string, specifier: FormatSpecifier): string {
  const [before, after] = signOf(isNegative, specifier);
  if (!specifier.has("0")) return before + prefix + digits + after;
  return before + prefix + digits.padStart(specifier.width - before.length - prefix.length - after.length, "0") + after;
}
