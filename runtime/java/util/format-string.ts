// `String.format` and `printf`, without the class `Formatter` or `Locale`.
import type { int } from "../../core/primitives.ts";
import { defaultTag } from "./default-locale.ts";
import { boxArguments } from "./format-arguments.ts";
import { convertArgument, type DateConversion } from "./format-conversions.ts";
import { dateText } from "./format-dates.ts";
import { type FormatSpecifier, parseFormat } from "./format-specifier.ts";
import type { Formattable } from "./Formattable.ts";
import type { Locale } from "./Locale.ts";
import { MissingFormatArgumentException } from "./MissingFormatArgumentException.ts";

const NULL_ARRAY = Object.freeze({});

/** What to spread into `format` or `printf` for an array that may be null, which they take for any number of nulls. */
export function formatArguments(args: readonly unknown[] | null): readonly unknown[] {
  return args ?? [NULL_ARRAY];
}

/** A null `args` stands for as many nulls as the format asks for. A null `locale` asks for no localization. */
export function formatString(format: string, args: readonly unknown[] | null, locale?: Locale | null): string {
  let result = "";
  writeFormatted((text) => (result += text), format, args, locale);
  return result;
}

/** Formats piece by piece, so that what comes before a bad argument has been written when it throws. */
export function writeFormatted(
  write: (text: string) => void,
  format: string,
  args: readonly unknown[] | null,
  locale?: Locale | null,
): void {
  writeParts(write, format, args, locale, dateText);
}

/** For a format that is known to have no `%t`. */
export function formatWithoutDates(format: string, ...args: unknown[]): string {
  let result = "";
  writeParts((text) => (result += text), format, args);
  return result;
}

function writeParts(
  write: (text: string) => void,
  format: string,
  args: readonly unknown[] | null,
  locale?: Locale | null,
  dates?: DateConversion,
): void {
  const tag = locale === undefined ? defaultTag("format") : (locale?.toLanguageTag() ?? "en-US");
  const boxes = args === null || args[0] === NULL_ARRAY ? null : boxArguments(format, args);
  let ordinary = 0;
  let position = 0;
  for (const part of parseFormat(format)) {
    if (typeof part === "string") {
      write(part);
      continue;
    }
    if (!part.has("<")) position = part.position || ++ordinary;
    if (position === 0 || (boxes !== null && position > boxes.length))
      throw new MissingFormatArgumentException(part.toString());
    const argument = boxes === null ? null : boxes[position - 1];
    write(
      part.conversion === "s" && isFormattable(argument)
        ? argument.$formatItself(locale, flagBits(part), part.width, part.precision)
        : convertArgument(argument, part, tag, dates),
    );
  }
}

function isFormattable(argument: unknown): argument is Required<Formattable> {
  return typeof argument === "object" && argument !== null && "$formatItself" in argument;
}

function flagBits(specifier: FormatSpecifier): int {
  return [..."-^#+ 0,(<"].reduce((bits, flag, i) => (specifier.has(flag) ? bits | (1 << i) : bits), 0);
}
