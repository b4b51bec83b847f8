import { defineClass } from "../../core/define.ts";
import type { byte, char, int, long, short } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { IOException } from "../io/IOException.ts";
import { UncheckedIOException } from "../io/UncheckedIOException.ts";
import type { Appendable } from "../lang/Appendable.ts";
import { length } from "../lang/char-sequence-functions.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { hashCode, JavaObject } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import { checkFromTo } from "./bounds.ts";
import { Objects } from "./Objects.ts";

type Text = CharSequence | string;

interface Style {
  readonly delimiter: string;
  readonly prefix: string;
  readonly suffix: string;
  readonly isUpperCase: boolean;
}

export class HexFormat extends JavaObject {
  private static readonly plain = new HexFormat({ delimiter: "", prefix: "", suffix: "", isUpperCase: false });

  private readonly style: Style;

  private constructor(style: Style) {
    super();
    this.style = style;
  }

  static of(): HexFormat {
    return HexFormat.plain;
  }

  static ofDelimiter(delimiter: string): HexFormat {
    return HexFormat.plain.withDelimiter(delimiter);
  }

  static isHexDigit(code: int): boolean {
    return digitOf(code) >= 0;
  }

  static fromHexDigit(code: int): int {
    const digit = digitOf(code);
    if (digit >= 0) return digit;
    throw new NumberFormatException(`not a hexadecimal digit: "${String.fromCharCode(code)}" = ${code}`);
  }

  static fromHexDigits(text: Text, from: int = 0, to: int = length(text)): int {
    return Number(BigInt.asIntN(32, parseDigits(slice(text, from, to), 8)));
  }

  static fromHexDigitsToLong(text: Text, from: int = 0, to: int = length(text)): long {
    return BigInt.asIntN(64, parseDigits(slice(text, from, to), 16));
  }

  withDelimiter(delimiter: string): HexFormat {
    return new HexFormat({ ...this.style, delimiter: Objects.requireNonNull(delimiter, "delimiter") });
  }

  withPrefix(prefix: string): HexFormat {
    return new HexFormat({ ...this.style, prefix: Objects.requireNonNull(prefix, "prefix") });
  }

  withSuffix(suffix: string): HexFormat {
    return new HexFormat({ ...this.style, suffix: Objects.requireNonNull(suffix, "suffix") });
  }

  withUpperCase(): HexFormat {
    return new HexFormat({ ...this.style, isUpperCase: true });
  }

  withLowerCase(): HexFormat {
    return new HexFormat({ ...this.style, isUpperCase: false });
  }

  delimiter(): string {
    return this.style.delimiter;
  }

  prefix(): string {
    return this.style.prefix;
  }

  suffix(): string {
    return this.style.suffix;
  }

  isUpperCase(): boolean {
    return this.style.isUpperCase;
  }

  formatHex(bytes: Int8Array, from: int = 0, to: int = bytes.length): string {
    checkFromTo(from, to, bytes.length);
    const { delimiter, prefix, suffix } = this.style;
    return Array.from(bytes.subarray(from, to), (value) => prefix + this.toHexDigits_byte(value) + suffix).join(
      delimiter,
    );
  }

  formatHex_Appendable_byteArray<A extends Appendable>(target: A, bytes: Int8Array): A {
    return append(target, this.formatHex(bytes));
  }

  formatHex_Appendable_byteArray_int_int<A extends Appendable>(target: A, bytes: Int8Array, from: int, to: int): A {
    return append(target, this.formatHex(bytes, from, to));
  }

  parseHex(source: Text | Uint16Array, from?: int, to?: int): Int8Array {
    const whole = source instanceof Uint16Array ? JavaString.new(source) : source;
    const text = slice(whole, from ?? 0, to ?? length(whole));
    if (text === "") return new Int8Array(0);
    const { delimiter, prefix, suffix } = this.style;
    const between = suffix + delimiter + prefix;
    const count = (text.length + delimiter.length) / (between.length + 2);
    if (!Number.isInteger(count)) {
      throw new IllegalArgumentException(
        between === ""
          ? `string length not even: ${text.length}`
          : "extra or missing delimiters or values consisting of prefix, two hexadecimal digits, and suffix",
      );
    }
    expectLiteral(text, 0, prefix);
    expectLiteral(text, text.length - suffix.length, suffix);
    return new Int8Array(count).map((_, index) => {
      const start = prefix.length + index * (between.length + 2);
      if (index > 0) expectLiteral(text, start - between.length, between);
      return HexFormat.fromHexDigit(text.charCodeAt(start)) * 16 + HexFormat.fromHexDigit(text.charCodeAt(start + 1));
    });
  }

  toLowHexDigit(value: int): char {
    return this.pad(value & 0xf, 1).charCodeAt(0);
  }

  toHighHexDigit(value: int): char {
    return this.toLowHexDigit(value >> 4);
  }

  toHexDigits(value: int): string;
  toHexDigits(value: long, digits?: int): string;
  toHexDigits(value: int | long, digits: int = 16): string {
    if (typeof value === "number") return this.pad(value >>> 0, 8);
    if (digits < 0 || digits > 16) throw new IllegalArgumentException(`number of digits: ${digits}`);
    return this.pad(BigInt.asUintN(64, value), 16).slice(16 - digits);
  }

  toHexDigits_byte(value: byte): string {
    return this.pad(value & 0xff, 2);
  }

  toHexDigits_short(value: short): string {
    return this.pad(value & 0xffff, 4);
  }

  toHexDigits_char(value: char): string {
    return this.pad(value, 4);
  }

  toHexDigits_Appendable_byte<A extends Appendable>(target: A, value: byte): A {
    return append(target, this.toHexDigits_byte(value));
  }

  override equals(other: unknown): boolean {
    return other instanceof HexFormat && JSON.stringify(other.style) === JSON.stringify(this.style);
  }

  override hashCode(): int {
    const { delimiter, prefix, suffix, isUpperCase } = this.style;
    const parts = [...[delimiter, prefix, suffix].map(hashCode), isUpperCase ? 1231 : 1237];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + part) | 0, 1);
  }

  override toString(): string {
    const { delimiter, prefix, suffix, isUpperCase } = this.style;
    return escapeBreaks(
      `uppercase: ${isUpperCase}, delimiter: "${delimiter}", prefix: "${prefix}", suffix: "${suffix}"`,
    );
  }

  private pad(value: number | bigint, digits: int): string {
    const text = value.toString(16).padStart(digits, "0");
    return this.style.isUpperCase ? text.toUpperCase() : text;
  }
}
defineClass(HexFormat, "java.util.HexFormat");

const escapeBreaks = (text: string): string => text.replaceAll("\n", "\\n").replaceAll("\r", "\\r");

function digitOf(code: int): int {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x61 + 10 : -1;
}

function slice(text: Text, from: int, to: int): string {
  checkFromTo(from, to, length(text));
  return stringOf(text).slice(from, to);
}

function parseDigits(text: string, limit: int): bigint {
  if (text.length > limit) throw new IllegalArgumentException(`string length greater than ${limit}: ${text.length}`);
  let value = 0n;
  for (let i = 0; i < text.length; i++) value = value * 16n + BigInt(HexFormat.fromHexDigit(text.charCodeAt(i)));
  return value;
}

function expectLiteral(text: string, index: int, literal: string): void {
  for (let i = 0; i < literal.length; i++) {
    if (text[index + i] === literal[i]) continue;
    const found = text.slice(index, index + literal.length);
    throw new IllegalArgumentException(
      escapeBreaks(`found: "${found}", expected: "${literal}", index: ${index} ch: ${text.charCodeAt(index + i)}`),
    );
  }
}

function append<A extends Appendable>(target: A, text: string): A {
  Objects.requireNonNull(target, "out");
  try {
    target.append_CharSequence(text);
    return target;
  } catch (error) {
    throw error instanceof IOException ? new UncheckedIOException(error.getMessage(), error) : error;
  }
}
