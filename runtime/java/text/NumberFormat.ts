import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { Byte } from "../lang/Byte.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Integer } from "../lang/Integer.ts";
import { Long } from "../lang/Long.ts";
import { JavaNumber } from "../lang/Number.ts";
import { Short } from "../lang/Short.ts";
import { StringBuffer } from "../lang/StringBuffer.ts";
import { UnsupportedOperationException } from "../lang/UnsupportedOperationException.ts";
import { BigInteger } from "../math/BigInteger.ts";
import type { RoundingMode } from "../math/RoundingMode.ts";
import type { Currency } from "../util/Currency.ts";
import { formatLocale, Locale } from "../util/Locale.ts";
import { localeCompactPatterns, localePluralRule } from "./compact-patterns.ts";
import { CompactNumberFormat } from "./CompactNumberFormat.ts";
import { DecimalFormat } from "./DecimalFormat.ts";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import { FieldPosition } from "./FieldPosition.ts";
import { Format } from "./Format.ts";
import { localePattern, type NumberStyle } from "./locale-numbers.ts";
import { NumberFormatStyle } from "./number-fields.ts";
import type { DigitLimits } from "./number-pattern.ts";
import { ParseException } from "./ParseException.ts";
import { ParsePosition } from "./ParsePosition.ts";

export abstract class NumberFormat extends Format {
  static readonly INTEGER_FIELD: int = 0;
  static readonly FRACTION_FIELD: int = 1;

  /** Replaced on a change, never changed, so that clones can share it. */
  $limits: DigitLimits = { minInteger: 1, maxInteger: 40, minFraction: 0, maxFraction: 3 };
  $groupingUsed: boolean = true;
  $parseIntegerOnly: boolean = false;

  static getInstance(locale?: Locale): NumberFormat {
    return forLocale("decimal", locale);
  }

  static getNumberInstance(locale?: Locale): NumberFormat {
    return forLocale("decimal", locale);
  }

  static getIntegerInstance(locale?: Locale): NumberFormat {
    const format = forLocale("decimal", locale);
    format.setMaximumFractionDigits(0);
    format.setParseIntegerOnly(true);
    return format;
  }

  static getCurrencyInstance(locale?: Locale): NumberFormat {
    const format = forLocale("currency", locale);
    const digits = format.getCurrency()?.getDefaultFractionDigits() ?? -1;
    if (digits >= 0) format.$limits = { ...format.$limits, minFraction: digits, maxFraction: digits };
    return format;
  }

  static getPercentInstance(locale?: Locale): NumberFormat {
    return forLocale("percent", locale);
  }

  static getCompactNumberInstance(): NumberFormat;
  static getCompactNumberInstance(locale: Locale, style: NumberFormatStyle): NumberFormat;
  static getCompactNumberInstance(
    locale: Locale = formatLocale(),
    style: NumberFormatStyle = NumberFormatStyle.SHORT,
  ): NumberFormat {
    const tag = locale.toLanguageTag();
    const patterns = localeCompactPatterns(tag, nonNull(style) === NumberFormatStyle.SHORT ? "short" : "long");
    const format = new CompactNumberFormat(localePattern(tag, "decimal"), new DecimalFormatSymbols(locale), patterns);
    format.$pluralOf = localePluralRule(tag);
    return format;
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  override format(value: unknown): string {
    if (typeof value === "number") return this.format_double(value);
    return typeof value === "bigint" ? this.format_long(value) : super.format(value);
  }

  format_double(value: double): string {
    return this.format_double_StringBuffer_FieldPosition(value, new StringBuffer(), new FieldPosition(-1)).toString();
  }

  format_long(value: long): string {
    return this.format_long_StringBuffer_FieldPosition(value, new StringBuffer(), new FieldPosition(-1)).toString();
  }

  format_Object_StringBuffer_FieldPosition(
    value: unknown,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer {
    if (!(value instanceof JavaNumber)) throw new IllegalArgumentException("Cannot format given Object as a Number");
    return fitsLong(value)
      ? this.format_long_StringBuffer_FieldPosition(value.longValue(), result, position)
      : this.format_double_StringBuffer_FieldPosition(value.doubleValue(), result, position);
  }

  abstract format_double_StringBuffer_FieldPosition(
    value: double,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer;

  abstract format_long_StringBuffer_FieldPosition(
    value: long,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer;

  parse(source: string): JavaNumber {
    const position = new ParsePosition(0);
    const result = this.parse_String_ParsePosition(source, position);
    if (position.getIndex() === 0)
      throw new ParseException(`Unparseable number: "${source}"`, position.getErrorIndex());
    return result as JavaNumber;
  }

  abstract parse_String_ParsePosition(source: string, position: ParsePosition): JavaNumber | null;

  parseObject_String_ParsePosition(source: string, position: ParsePosition): unknown {
    return this.parse_String_ParsePosition(source, position);
  }

  isParseIntegerOnly(): boolean {
    return this.$parseIntegerOnly;
  }

  setParseIntegerOnly(value: boolean): void {
    this.$parseIntegerOnly = value;
  }

  isGroupingUsed(): boolean {
    return this.$groupingUsed;
  }

  setGroupingUsed(value: boolean): void {
    this.$groupingUsed = value;
  }

  getMinimumIntegerDigits(): int {
    return this.$limits.minInteger;
  }

  setMinimumIntegerDigits(count: int): void {
    const minInteger = Math.max(count, 0);
    this.$limits = { ...this.$limits, minInteger, maxInteger: Math.max(minInteger, this.$limits.maxInteger) };
  }

  getMaximumIntegerDigits(): int {
    return this.$limits.maxInteger;
  }

  setMaximumIntegerDigits(count: int): void {
    const maxInteger = Math.max(count, 0);
    this.$limits = { ...this.$limits, maxInteger, minInteger: Math.min(maxInteger, this.$limits.minInteger) };
  }

  getMinimumFractionDigits(): int {
    return this.$limits.minFraction;
  }

  setMinimumFractionDigits(count: int): void {
    const minFraction = Math.max(count, 0);
    this.$limits = { ...this.$limits, minFraction, maxFraction: Math.max(minFraction, this.$limits.maxFraction) };
  }

  getMaximumFractionDigits(): int {
    return this.$limits.maxFraction;
  }

  setMaximumFractionDigits(count: int): void {
    const maxFraction = Math.max(count, 0);
    this.$limits = { ...this.$limits, maxFraction, minFraction: Math.min(maxFraction, this.$limits.minFraction) };
  }

  isStrict(): boolean {
    throw new UnsupportedOperationException("Subclasses should override this method when implementing strict parsing");
  }

  setStrict(_isStrict: boolean): void {
    throw new UnsupportedOperationException("Subclasses should override this method when implementing strict parsing");
  }

  getCurrency(): Currency | null {
    throw new UnsupportedOperationException();
  }

  setCurrency(_currency: Currency): void {
    throw new UnsupportedOperationException();
  }

  getRoundingMode(): RoundingMode {
    throw new UnsupportedOperationException();
  }

  setRoundingMode(_mode: RoundingMode): void {
    throw new UnsupportedOperationException();
  }

  override equals(other: unknown): boolean {
    const settings = ({ $limits: limits, $groupingUsed, $parseIntegerOnly }: NumberFormat): string =>
      [
        limits.minInteger,
        limits.maxInteger,
        limits.minFraction,
        limits.maxFraction,
        $groupingUsed,
        $parseIntegerOnly,
      ].join();
    return (
      other instanceof NumberFormat && other.constructor === this.constructor && settings(this) === settings(other)
    );
  }

  override hashCode(): int {
    return (Math.imul(this.$limits.maxInteger, 37) + this.$limits.maxFraction) | 0;
  }
}
defineClass(NumberFormat, "java.text.NumberFormat");

function forLocale(style: NumberStyle, locale: Locale = formatLocale()): DecimalFormat {
  return new DecimalFormat(localePattern(nonNull(locale).toLanguageTag(), style), new DecimalFormatSymbols(locale));
}

export function fitsLong(value: JavaNumber): boolean {
  if (value instanceof Integer || value instanceof Long || value instanceof Short || value instanceof Byte) return true;
  if (value instanceof BigInteger) return value.bitLength() < 64;
  return /^java\.util\.concurrent\.atomic\.Atomic(?:Integer|Long)$/.test(value.getClass().getName());
}
