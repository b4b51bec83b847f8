import { defineClass, later } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import { upperCaseIn } from "./default-locale.ts";
import { DuplicateFormatFlagsException } from "./DuplicateFormatFlagsException.ts";
import { FormatFlagsConversionMismatchException } from "./FormatFlagsConversionMismatchException.ts";
import { IllegalFormatException } from "./IllegalFormatException.ts";
import { IllegalFormatFlagsException } from "./IllegalFormatFlagsException.ts";
import { IllegalFormatPrecisionException } from "./IllegalFormatPrecisionException.ts";
import { IllegalFormatWidthException } from "./IllegalFormatWidthException.ts";
import { MissingFormatWidthException } from "./MissingFormatWidthException.ts";
import { UnknownFormatConversionException } from "./UnknownFormatConversionException.ts";

/** In the order that messages list them. `^` stands for an upper-case conversion. */
const FLAGS = "-^#+ 0,(<";
const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)(\d+)?(?:\.(\d+))?([tT](?=[a-zA-Z%]))?([a-zA-Z%])/y;
const DATE_CONVERSIONS = "HIklMNLQpsSTzZaAbBCdehjmrRyYcDF";
const MAX_CACHED_FORMATS = 512;

type FormatPart = string | FormatSpecifier;
const parsedFormats = new Map<string, readonly FormatPart[]>();

/** The fixed text and the specifiers that take an argument. The whole format is checked before anything is printed. */
export function parseFormat(format: string): readonly FormatPart[] {
  let parts = parsedFormats.get(format);
  if (parts === undefined) {
    if (parsedFormats.size >= MAX_CACHED_FORMATS) parsedFormats.clear();
    parsedFormats.set(format, (parts = splitFormat(format)));
  }
  return parts;
}

function splitFormat(format: string): FormatPart[] {
  const parts: FormatPart[] = [];
  let end = 0;
  for (let start = format.indexOf("%"); start >= 0; start = format.indexOf("%", end)) {
    if (start > end) parts.push(format.slice(end, start));
    SPECIFIER.lastIndex = start;
    const match = SPECIFIER.exec(format);
    if (match === null) throw new UnknownFormatConversionException(format[start + 1] ?? "%");
    end = SPECIFIER.lastIndex;
    const specifier = new FormatSpecifier(match);
    const { conversion } = specifier;
    parts.push(conversion === "n" ? "\n" : conversion === "%" ? specifier.justify("%") : specifier);
  }
  if (end < format.length) parts.push(format.slice(end));
  return parts;
}

/** One `%...` of a format. Making it checks all that does not depend on the argument. */
export class FormatSpecifier {
  /** Of the argument, from 1; 0 for the next in order. */
  readonly position: int;
  /** -1 where it is not given, as for `precision`. */
  readonly width: int;
  readonly precision: int;
  /** In lower case. Every date and time conversion is `t`. */
  readonly conversion: string;
  /** The letter after `t`, or the empty string. */
  readonly dateField: string;
  private readonly flags: string;

  constructor([, position, flags, width, precision, datePrefix, letter]: RegExpExecArray) {
    this.position = position === undefined ? 0 : readPosition(position);
    const repeated = [...flags].find((flag, i) => flags.indexOf(flag) < i);
    if (repeated !== undefined) throw new DuplicateFormatFlagsException(repeated);
    this.width = readSize(width, IllegalFormatWidthException);
    this.precision = readSize(precision, IllegalFormatPrecisionException);
    const written = datePrefix ?? letter;
    if (datePrefix === undefined && !"bBhHsScCdoxXeEfgGaAn%".includes(letter))
      throw new UnknownFormatConversionException(letter);
    this.conversion = written.toLowerCase();
    this.dateField = datePrefix === undefined ? "" : letter;
    this.flags = written === this.conversion ? flags : `${flags}^`;
    this.check();
  }

  has(flag: string): boolean {
    return this.flags !== "" && this.flags.includes(flag);
  }

  /** Pads to the width, and turns to upper case where the conversion asks for it. */
  justify(text: string, tag: string = "und"): string {
    const cased = this.has("^") ? upperCaseIn(text, tag) : text;
    if (cased.length >= this.width) return cased;
    return this.has("-") ? cased.padEnd(this.width) : cased.padStart(this.width);
  }

  forbid(flags: string): void {
    const given = this.flagsAmong(flags);
    if (given !== "") throw new FormatFlagsConversionMismatchException(given, this.letterCode());
  }

  letterCode(): char {
    return (this.dateField || this.conversion).charCodeAt(0);
  }

  toString(): string {
    const position = this.position > 0 && !this.has("<") && this.conversion !== "%" ? `${this.position}$` : "";
    const sizes = `${this.width < 0 ? "" : this.width}${this.precision < 0 ? "" : `.${this.precision}`}`;
    const letters = this.conversion + this.dateField;
    return `%${this.flagsAmong(FLAGS.replace("^", ""))}${position}${sizes}${this.has("^") ? letters.toUpperCase() : letters}`;
  }

  private flagsAmong(flags: string): string {
    return [...flags].filter((flag) => this.has(flag)).join("");
  }

  private check(): void {
    const { conversion } = this;
    if ("bhs".includes(conversion)) {
      if (conversion !== "s") this.forbid("#");
      this.requireWidthFor("-");
      this.forbid("+ 0,(");
    } else if ("ct".includes(conversion)) {
      this.forbidPrecision();
      if (!DATE_CONVERSIONS.includes(this.dateField)) throw new UnknownFormatConversionException(`t${this.dateField}`);
      this.forbid("#+ 0,(");
      this.requireWidthFor("-");
    } else if ("n%".includes(conversion)) {
      this.forbidPrecision();
      if (conversion === "n" && this.width >= 0) throw new IllegalFormatWidthException(this.width);
      if (this.flags !== "" && (conversion === "n" || this.flags !== "-")) throw this.illegalFlags();
      this.requireWidthFor("-");
    } else {
      this.requireWidthFor("-0");
      if ((this.has("+") && this.has(" ")) || (this.has("-") && this.has("0"))) throw this.illegalFlags();
      if ("dox".includes(conversion)) this.forbidPrecision();
      this.forbid({ d: "#", o: ",", x: ",", e: ",", g: "#", a: ",(" }[conversion] ?? "");
    }
  }

  private forbidPrecision(): void {
    if (this.precision >= 0) throw new IllegalFormatPrecisionException(this.precision);
  }

  private requireWidthFor(flags: string): void {
    if (this.width < 0 && this.flagsAmong(flags) !== "") throw new MissingFormatWidthException(this.toString());
  }

  private illegalFlags(): IllegalFormatFlagsException {
    return new IllegalFormatFlagsException(this.flagsAmong(FLAGS));
  }
}

const MAX_INT = 0x7fffffff;
/** What the exceptions report for a number that does not fit an `int`. */
const TOO_LARGE = -0x80000000;

function readPosition(digits: string): int {
  const position = Number(digits);
  if (position === 0) throw new IllegalFormatArgumentIndexException("Illegal format argument index = 0");
  if (position > MAX_INT)
    throw new IllegalFormatArgumentIndexException("Format argument index: (not representable as int)");
  return position;
}

function readSize(digits: string | undefined, Failure: new (size: int) => Error): int {
  const size = Number(digits ?? -1);
  if (size > MAX_INT) throw new Failure(TOO_LARGE);
  return size;
}

class IllegalFormatArgumentIndexException extends later(() => IllegalFormatException) {}
defineClass(IllegalFormatArgumentIndexException, "java.util.IllegalFormatArgumentIndexException");
