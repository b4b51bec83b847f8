import { defineClass, later } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { ArithmeticException } from "../lang/ArithmeticException.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaNumber } from "../lang/Number.ts";
import type { StringBuffer } from "../lang/StringBuffer.ts";
import { BigDecimal } from "../math/BigDecimal.ts";
import { BigInteger } from "../math/BigInteger.ts";
import { RoundingMode } from "../math/RoundingMode.ts";
import type { Currency } from "../util/Currency.ts";
import { defaultTag } from "../util/default-locale.ts";
import { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import { type Digits, digitsOfDouble, digitsOfText } from "./digits.ts";
import type { FieldPosition } from "./FieldPosition.ts";
import { type LocaleNumbers, localeNumbers, localePattern } from "./locale-numbers.ts";
import { MarkedText } from "./marked-text.ts";
import { NumberFormatField } from "./number-fields.ts";
import { expandAffix, writeAffix, writeDigits } from "./number-layout.ts";
import { narrowestNumber, type ScannedNumber, scanNumber } from "./number-parsing.ts";
import {
  DOUBLE_FRACTION_DIGITS,
  DOUBLE_INTEGER_DIGITS,
  type NumberPattern,
  type NumberShape,
  parsePattern,
  patternText,
} from "./number-pattern.ts";
import { fitsLong, NumberFormat } from "./NumberFormat.ts";
import type { ParsePosition } from "./ParsePosition.ts";

export class DecimalFormat extends later(() => NumberFormat) {
  /** Replaced on a change, never changed, so that clones can share it. */
  declare private $shape: NumberShape;
  private $symbols: DecimalFormatSymbols;
  private $roundingMode: RoundingMode = RoundingMode.HALF_EVEN;
  private $strict: boolean = false;
  private $parseBigDecimal: boolean = false;

  constructor(
    pattern: string = localePattern(defaultTag("format"), "decimal"),
    symbols: DecimalFormatSymbols = new DecimalFormatSymbols(),
  ) {
    super();
    this.$symbols = symbols.clone() as DecimalFormatSymbols;
    this.$apply(pattern, localeNumbers("und"));
  }

  override format_Object_StringBuffer_FieldPosition(
    value: unknown,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer {
    if (value instanceof BigDecimal || (value instanceof BigInteger && !fitsLong(value)))
      return this.$markExact(value).appendTo(result, position);
    return super.format_Object_StringBuffer_FieldPosition(value, result, position);
  }

  format_double_StringBuffer_FieldPosition(value: double, result: StringBuffer, position: FieldPosition): StringBuffer {
    return this.$markDouble(value).appendTo(result, position);
  }

  format_long_StringBuffer_FieldPosition(value: long, result: StringBuffer, position: FieldPosition): StringBuffer {
    return this.$markExact(value).appendTo(result, position);
  }

  parse_String_ParsePosition(text: string, position: ParsePosition): JavaNumber | null {
    const start = position.getIndex();
    const signs = this.$symbols.$text;
    const fail = (index: int): null => (position.setErrorIndex(index), null);
    if (start < 0) return fail(start);
    if (text.startsWith(signs.nan, start)) {
      position.setIndex(start + signs.nan.length);
      return Double.valueOf(NaN);
    }
    const { positivePrefix, positiveSuffix, negativePrefix, negativeSuffix, isCurrency, groupingSize } = this.$shape;
    const sides = [
      [positivePrefix, positiveSuffix],
      [negativePrefix, negativeSuffix],
    ].map((affixes, side) => ({
      isNegative: side === 1,
      affixes: affixes.map((affix) => expandAffix(affix, this.$symbols)),
    }));
    // Of two affixes that match, the longer wins.
    const longest = (candidates: typeof sides, which: int): typeof sides =>
      candidates.filter((side) =>
        candidates.every((other) => other.affixes[which].length <= side.affixes[which].length),
      );
    const begun = longest(
      sides.filter(({ affixes }) => text.startsWith(affixes[0], start)),
      0,
    );
    if (begun.length === 0) return fail(start);
    const number = scanNumber(text, start + begun[0].affixes[0].length, {
      signs,
      isCurrency,
      groupingSize,
      isGrouped: this.isGroupingUsed(),
      isStrict: this.$strict,
      isIntegerOnly: this.isParseIntegerOnly(),
    });
    if (typeof number === "number") return fail(number < 0 ? start : number);
    const ends = (suffix: string): boolean =>
      this.$strict ? text.slice(number.end) === suffix : text.startsWith(suffix, number.end);
    const ended = longest(
      begun.filter(({ affixes }) => ends(affixes[1])),
      1,
    );
    if (ended.length !== 1) return fail(number.end);
    position.setIndex(number.integerEnd ?? number.end + ended[0].affixes[1].length);
    return this.$valueOf(number, ended[0].isNegative);
  }

  applyPattern(pattern: string): void {
    this.$apply(pattern, localeNumbers("und"));
  }

  applyLocalizedPattern(pattern: string): void {
    this.$apply(pattern, this.$symbols.$text);
  }

  toPattern(): string {
    return this.$patternText(localeNumbers("und"));
  }

  toLocalizedPattern(): string {
    const signs = this.$symbols.$text;
    const monetary = { ...signs, decimal: signs.monetaryDecimal, grouping: signs.monetaryGrouping };
    return this.$patternText(this.$shape.isCurrency ? monetary : signs);
  }

  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.$symbols.clone() as DecimalFormatSymbols;
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols | null): void {
    if (symbols !== null) this.$symbols = symbols.clone() as DecimalFormatSymbols;
  }

  getPositivePrefix(): string {
    return expandAffix(this.$shape.positivePrefix, this.$symbols);
  }

  setPositivePrefix(text: string): void {
    this.$shape = { ...this.$shape, positivePrefix: [text] };
  }

  getPositiveSuffix(): string {
    return expandAffix(this.$shape.positiveSuffix, this.$symbols);
  }

  setPositiveSuffix(text: string): void {
    this.$shape = { ...this.$shape, positiveSuffix: [text] };
  }

  getNegativePrefix(): string {
    return expandAffix(this.$shape.negativePrefix, this.$symbols);
  }

  setNegativePrefix(text: string): void {
    this.$shape = { ...this.$shape, negativePrefix: [text] };
  }

  getNegativeSuffix(): string {
    return expandAffix(this.$shape.negativeSuffix, this.$symbols);
  }

  setNegativeSuffix(text: string): void {
    this.$shape = { ...this.$shape, negativeSuffix: [text] };
  }

  getMultiplier(): int {
    return this.$shape.multiplier;
  }

  setMultiplier(multiplier: int): void {
    this.$shape = { ...this.$shape, multiplier };
  }

  getGroupingSize(): int {
    return this.$shape.groupingSize;
  }

  setGroupingSize(groupingSize: int): void {
    if (groupingSize >>> 0 > 127)
      throw new IllegalArgumentException(`newValue is out of valid range. value: ${groupingSize}`);
    this.$shape = { ...this.$shape, groupingSize };
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return this.$shape.alwaysShowsPoint;
  }

  setDecimalSeparatorAlwaysShown(alwaysShowsPoint: boolean): void {
    this.$shape = { ...this.$shape, alwaysShowsPoint };
  }

  override isStrict(): boolean {
    return this.$strict;
  }

  override setStrict(value: boolean): void {
    this.$strict = value;
  }

  isParseBigDecimal(): boolean {
    return this.$parseBigDecimal;
  }

  setParseBigDecimal(value: boolean): void {
    this.$parseBigDecimal = value;
  }

  override getCurrency(): Currency | null {
    return this.$symbols.getCurrency();
  }

  override setCurrency(currency: Currency): void {
    if (currency === this.$symbols.getCurrency()) return;
    this.$symbols = this.$symbols.clone() as DecimalFormatSymbols;
    this.$symbols.setCurrency(currency);
  }

  override getRoundingMode(): RoundingMode {
    return this.$roundingMode;
  }

  override setRoundingMode(mode: RoundingMode): void {
    this.$roundingMode = nonNull(mode);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DecimalFormat &&
      super.equals(other) &&
      this.$key() === other.$key() &&
      this.$symbols.equals(other.$symbols)
    );
  }

  override hashCode(): int {
    const { maxInteger, maxFraction } = this.$doublePattern();
    return ((maxInteger * 37 + maxFraction) * 37 + stringHashCode(this.getPositivePrefix())) | 0;
  }

  override toString(): string {
    return `DecimalFormat [locale: "${this.$symbols.getLocale().getDisplayName()}", pattern: "${this.toPattern()}"]\n`;
  }

  override $markFields(value: unknown): MarkedText {
    if (!(value instanceof JavaNumber)) return super.$markFields(value);
    if (value instanceof BigDecimal || value instanceof BigInteger) return this.$markExact(value);
    return fitsLong(value) ? this.$markExact(value.longValue()) : this.$markDouble(value.doubleValue());
  }

  private $markDouble(value: double): MarkedText {
    const { multiplier } = this.$shape;
    const magnitude = Math.abs(value * multiplier);
    if (Number.isNaN(magnitude)) return new MarkedText().add(this.$symbols.$text.nan, NumberFormatField.INTEGER, 0);
    const isNegative = (value < 0 || Object.is(value, -0)) !== multiplier < 0;
    const digits = magnitude === Infinity ? undefined : digitsOfDouble(magnitude, isNegative);
    return this.$mark(digits, isNegative, this.$doublePattern());
  }

  private $markExact(value: long | BigInteger | BigDecimal): MarkedText {
    const multiplier = BigInt(this.$shape.multiplier);
    const product =
      value instanceof BigDecimal
        ? value.multiply(BigDecimal.valueOf(multiplier))
        : BigInt(value.toString()) * multiplier;
    const digits = { ...digitsOfText(product.toString()), isIntegral: typeof product === "bigint" };
    return this.$mark(digits, digits.isNegative, typeof value === "bigint" ? this.$doublePattern() : this.$pattern());
  }

  /** No `digits` stand for infinity. */
  private $mark(digits: Digits | undefined, isNegative: boolean, pattern: NumberPattern): MarkedText {
    const out = new MarkedText();
    writeAffix(out, isNegative ? pattern.negativePrefix : pattern.positivePrefix, this.$symbols);
    if (digits === undefined) out.add(this.$symbols.$text.infinity, NumberFormatField.INTEGER, 0);
    else writeDigits(out, digits, pattern, this.$symbols, this.$roundingMode);
    writeAffix(out, isNegative ? pattern.negativeSuffix : pattern.positiveSuffix, this.$symbols);
    return out;
  }

  private $valueOf({ digits, exponent }: ScannedNumber, isNegative: boolean): JavaNumber {
    const { multiplier } = this.$shape;
    if (digits === undefined) return Double.valueOf(isNegative === multiplier >= 0 ? -Infinity : Infinity);
    if (multiplier === 0) return Double.valueOf((/[1-9]/.test(digits) ? Infinity : NaN) * (isNegative ? -1 : 1));
    if (!this.$parseBigDecimal)
      return narrowestNumber(digits, exponent, isNegative, multiplier, this.isParseIntegerOnly());
    const value = new BigDecimal(`${isNegative ? "-" : ""}${digits}E${exponent}`);
    const divisor = BigDecimal.valueOf(BigInt(multiplier));
    try {
      return value.divide(divisor);
    } catch (thrown) {
      if (!(thrown instanceof ArithmeticException)) throw thrown;
      return value.divide_BigDecimal_RoundingMode(divisor, this.$roundingMode);
    }
  }

  private $apply(text: string, signs: LocaleNumbers): void {
    const { minInteger, maxInteger, minFraction, maxFraction, ...shape } = parsePattern(text, signs);
    this.$limits = { minInteger, maxInteger, minFraction, maxFraction };
    // The empty pattern leaves grouping as it was.
    if (text !== "") this.$groupingUsed = shape.groupingSize > 0;
    this.$shape = text === "" ? { ...shape, groupingSize: this.$shape?.groupingSize ?? 3 } : shape;
  }

  private $pattern(): NumberPattern {
    return { ...this.$shape, ...this.$limits, groupingSize: this.isGroupingUsed() ? this.$shape.groupingSize : 0 };
  }

  /** A `double` or `long` has no use for more places than a double can fill. */
  private $doublePattern(): NumberPattern {
    const { minInteger, maxInteger, minFraction, maxFraction } = this.$limits;
    const shape = this.$shape;
    return {
      positivePrefix: shape.positivePrefix,
      positiveSuffix: shape.positiveSuffix,
      negativePrefix: shape.negativePrefix,
      negativeSuffix: shape.negativeSuffix,
      multiplier: shape.multiplier,
      groupingSize: this.isGroupingUsed() ? shape.groupingSize : 0,
      alwaysShowsPoint: shape.alwaysShowsPoint,
      minExponentDigits: shape.minExponentDigits,
      isCurrency: shape.isCurrency,
      minInteger: Math.min(minInteger, DOUBLE_INTEGER_DIGITS),
      maxInteger: Math.min(maxInteger, DOUBLE_INTEGER_DIGITS),
      minFraction: Math.min(minFraction, DOUBLE_FRACTION_DIGITS),
      maxFraction: Math.min(maxFraction, DOUBLE_FRACTION_DIGITS),
    };
  }

  private $patternText(signs: LocaleNumbers): string {
    const hasImpliedNegative =
      this.getNegativeSuffix() === this.getPositiveSuffix() &&
      this.getNegativePrefix() === this.$symbols.$text.minus + this.getPositivePrefix();
    return patternText({ ...this.$shape, ...this.$limits }, signs, this.isGroupingUsed(), hasImpliedNegative);
  }

  private $key(): string {
    const { multiplier, groupingSize, alwaysShowsPoint, minExponentDigits } = this.$shape;
    const affixes = [
      this.getPositivePrefix(),
      this.getPositiveSuffix(),
      this.getNegativePrefix(),
      this.getNegativeSuffix(),
    ];
    const parsing = [this.$strict, this.$parseBigDecimal];
    return [affixes, multiplier, groupingSize, alwaysShowsPoint, minExponentDigits, this.$roundingMode, parsing]
      .flat()
      .join("\0");
  }
}
defineClass(DecimalFormat, "java.text.DecimalFormat");
