import type { double, int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { JavaBoolean } from "../lang/Boolean.ts";
import { Byte } from "../lang/Byte.ts";
import { Character } from "../lang/Character.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import type { JavaNumber } from "../lang/Number.ts";
import { getClass, hashCode } from "../lang/Object.ts";
import { Short } from "../lang/Short.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { decimalOf, decimalText, hexadecimalText } from "./format-floating.ts";
import type { FormatSpecifier } from "./format-specifier.ts";
import { IllegalFormatCodePointException } from "./IllegalFormatCodePointException.ts";
import { IllegalFormatConversionException } from "./IllegalFormatConversionException.ts";

/** The text for one argument of a format. */
export function convertArgument(argument: unknown, specifier: FormatSpecifier): string {
  switch (specifier.conversion) {
    case "b":
      return general(`${argument instanceof JavaBoolean ? argument.booleanValue() : argument !== null}`, specifier);
    case "s":
      if (specifier.has("#")) specifier.forbid("#");
      return general(stringOf(argument), specifier);
    default:
      return argument === null ? general("null", specifier) : convertValue(argument, specifier);
  }
}

function convertValue(argument: unknown, specifier: FormatSpecifier): string {
  const { conversion } = specifier;
  if (conversion === "h") return general((hashCode(argument) >>> 0).toString(16), specifier);
  if (conversion === "c") {
    if (argument instanceof Character) return specifier.justify(argument.toString());
    if (isSmallInteger(argument)) return specifier.justify(codePointText(argument.intValue()));
  } else if (conversion === "t") {
    if (argument instanceof Long)
      throw new UnsupportedOperationException(`javats cannot format dates and times: ${specifier.toString()}`);
  } else if ("dox".includes(conversion)) {
    if (argument instanceof Long) return integral(argument.longValue(), 64, specifier);
    if (isSmallInteger(argument))
      return integral(
        argument.intValue(),
        argument instanceof Integer ? 32 : argument instanceof Short ? 16 : 8,
        specifier,
      );
  } else if (argument instanceof Double || argument instanceof Float) {
    return floating(argument.doubleValue(), specifier);
  }
  throw new IllegalFormatConversionException(specifier.letterCode(), getClass(argument));
}

function isSmallInteger(argument: unknown): argument is JavaNumber {
  return argument instanceof Integer || argument instanceof Short || argument instanceof Byte;
}

function codePointText(codePoint: int): string {
  if (codePoint < 0 || codePoint > 0x10ffff) throw new IllegalFormatCodePointException(codePoint);
  return String.fromCodePoint(codePoint);
}

function general(text: string, specifier: FormatSpecifier): string {
  return specifier.justify(specifier.precision < 0 ? text : text.slice(0, specifier.precision));
}

function integral(value: int | long, bits: int, specifier: FormatSpecifier): string {
  if (specifier.conversion === "d")
    return signed(value < 0, "", grouped(`${value < 0 ? -value : value}`, specifier), specifier);
  specifier.forbid("+ (");
  const isHex = specifier.conversion === "x";
  const prefix = !specifier.has("#") ? "" : isHex ? "0x" : "0";
  return signed(false, prefix, BigInt.asUintN(bits, BigInt(value)).toString(isHex ? 16 : 8), specifier);
}

function floating(value: double, specifier: FormatSpecifier): string {
  if (Number.isNaN(value)) return specifier.justify("NaN");
  const isNegative = value < 0 || Object.is(value, -0);
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return specifier.justify(signOf(isNegative, specifier).join("Infinity"));
  const { conversion, precision } = specifier;
  if (conversion === "a") return signed(isNegative, "0x", hexadecimalText(magnitude, precision), specifier);
  const text = decimalText(decimalOf(magnitude), conversion, precision < 0 ? 6 : precision, specifier.has("#"));
  return signed(isNegative, "", grouped(text, specifier), specifier);
}

/** Puts commas in the digits that `text` begins with, if the specifier asks for them. */
function grouped(text: string, specifier: FormatSpecifier): string {
  return specifier.has(",") ? text.replace(/^\d+/, (whole) => whole.replace(/\B(?=(?:\d{3})+$)/g, ",")) : text;
}

function signOf(isNegative: boolean, specifier: FormatSpecifier): [before: string, after: string] {
  if (isNegative) return specifier.has("(") ? ["(", ")"] : ["-", ""];
  return [specifier.has("+") ? "+" : specifier.has(" ") ? " " : "", ""];
}

function signed(isNegative: boolean, prefix: string, digits: string, specifier: FormatSpecifier): string {
  const [before, after] = signOf(isNegative, specifier);
  const room = specifier.has("0") ? specifier.width - before.length - prefix.length - after.length : 0;
  return specifier.justify(before + prefix + digits.padStart(room, "0") + after);
}
