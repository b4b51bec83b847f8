import { boxContent, isBox } from "../../core/boxes.ts";
import type { int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { JavaNumber } from "../lang/Number.ts";
import { getClass, hashCode } from "../lang/Object.ts";
import type { dateText } from "./format-dates.ts";
import { convertNumber } from "./format-numbers.ts";
import type { FormatSpecifier } from "./format-specifier.ts";
import { IllegalFormatCodePointException } from "./IllegalFormatCodePointException.ts";
import { IllegalFormatConversionException } from "./IllegalFormatConversionException.ts";

/** Passed in, so that a bundle whose formats have no `%t` can do without. */
export type DateConversion = typeof dateText;

/** The text for one argument of a format, in the locale that has the language tag `tag`. */
export function convertArgument(
  argument: unknown,
  specifier: FormatSpecifier,
  tag: string,
  dates?: DateConversion,
): string {
  switch (specifier.conversion) {
    case "b":
      return general(`${argument !== null && boxContent(argument) !== false}`, specifier, tag);
    case "s":
      if (specifier.has("#")) specifier.forbid("#");
      return general(stringOf(argument), specifier, tag);
    default:
      return argument === null ? general("null", specifier, tag) : convertValue(argument, specifier, tag, dates);
  }
}

function convertValue(argument: unknown, specifier: FormatSpecifier, tag: string, dates?: DateConversion): string {
  const { conversion } = specifier;
  if (conversion === "h") return general((hashCode(argument) >>> 0).toString(16), specifier, tag);
  if (conversion === "c") {
    if (isBox(argument, "java.lang.Character")) return specifier.justify(stringOf(argument), tag);
    if (isSmallInteger(argument)) return specifier.justify(codePointText(argument.intValue()), tag);
  } else if (conversion === "t") {
    const text = dates?.(argument, specifier.dateField, tag);
    if (text !== undefined) return specifier.justify(text, tag);
  } else if (argument instanceof JavaNumber) {
    const text = convertNumber(argument, specifier, tag);
    if (text !== undefined) return specifier.justify(text);
  }
  throw new IllegalFormatConversionException(specifier.letterCode(), getClass(argument));
}

function isSmallInteger(argument: unknown): argument is JavaNumber {
  return ["java.lang.Integer", "java.lang.Short", "java.lang.Byte"].some((name) => isBox(argument, name));
}

function codePointText(codePoint: int): string {
  if (codePoint < 0 || codePoint > 0x10ffff) throw new IllegalFormatCodePointException(codePoint);
  return String.fromCodePoint(codePoint);
}

function general(text: string, specifier: FormatSpecifier, tag: string): string {
  return specifier.justify(specifier.precision < 0 ? text : text.slice(0, specifier.precision), tag);
}
