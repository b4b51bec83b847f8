import { defineClass, later } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaNumber } from "../lang/Number.ts";
import { getClass } from "../lang/Object.ts";
import type { StringBuffer } from "../lang/StringBuffer.ts";
import { BigDecimal } from "../math/BigDecimal.ts";
import { BigInteger } from "../math/BigInteger.ts";
import { RoundingMode } from "../math/RoundingMode.ts";
import {
  type CompactPattern,
  hasAffix,
  parseCompactPattern,
  parsePluralRules,
  type PluralRule,
} from "./compact-patterns.ts";
import type { DecimalFormatSymbols } from "./DecimalFormatSymbols.ts";
import { type Digits, digitsOfDouble, digitsOfText, roundDigits } from "./digits.ts";
import type { FieldPosition } from "./FieldPosition.ts";
import { localeNumbers } from "./locale-numbers.ts";
import { MarkedText } from "./marked-text.ts";
import { NumberFormatField } from "./number-fields.ts";
import { expandAffix, writeAffix, writeDigits } from "./number-layout.ts";
import { narrowestNumber, scanNumber } from "./number-parsing.ts";
import {
  type Affix,
  DOUBLE_FRACTION_DIGITS,
  DOUBLE_INTEGER_DIGITS,
  type NumberPattern,
  parsePattern,
} from "./number-pattern.ts";
import { fitsLong, NumberFormat } from "./NumberFormat.ts";
import type { ParsePosition } from "./ParsePosition.ts";

export class CompactNumberFormat extends later(() => NumberFormat) {
  $pluralOf: PluralRule;
  private readonly source: { readonly decimal: string; readonly compact: string; readonly plural: string };
  private readonly symbols: DecimalFormatSymbols;
  private readonly plain: NumberPattern;
  private readonly patterns: readonly CompactPattern[];
  private groupingSize: int;
  private $roundingMode: RoundingMode = RoundingMode.HALF_EVEN;
  private $strict: boolean = false;
  private $parseBigDecimal: boolean = false;

  constructor(
    decimalPattern: string,
    symbols: DecimalFormatSymbols,
    compactPatterns: string[],
    pluralRules: string = "",
  ) {
    super();
    this.source = { decimal: decimalPattern, compact: compactPatterns.join(", "), plural: pluralRules };
    this.symbols = symbols.clone() as DecimalFormatSymbols;
    this.plain = parsePattern(decimalPattern, localeNumbers("und"));
    this.patterns = compactPatterns.map(parseCompactPattern);
    this.$pluralOf = parsePluralRules(pluralRules);
    this.groupingSize = 0;
    this.$groupingUsed = false;
    this.$limits = {
      minInteger: this.plain.minInteger,
      maxInteger: DOUBLE_INTEGER_DIGITS,
      minFraction: 0,
      maxFraction: 0,
    };
  }

  override format_Object_StringBuffer_FieldPosition(
    value: unknown,
    result: StringBuffer,
    position: FieldPosition,
  ): StringBuffer {
    return this.$markFields(value).appendTo(result, position);
  }

  format_double_StringBuffer_FieldPosition(value: double, result: StringBuffer, position: FieldPosition): StringBuffer {
    return this.markDouble(value).appendTo(result, position);
  }

  format_long_StringBuffer_FieldPosition(value: long, result: StringBuffer, position: FieldPosition): StringBuffer {
    return this.mark(digitsOfText(`${value}`)).appendTo(result, position);
  }

  override $markFields(value: unknown): MarkedText {
    if (!(value instanceof JavaNumber))
      throw new IllegalArgumentException(
        `Cannot format ${value === null ? null : getClass(value).getName()} as a number`,
      );
    if (value instanceof BigDecimal) return this.mark(digitsOfText(value.toString()), 0);
    const isExact = value instanceof BigInteger || fitsLong(value);
    return isExact ? this.mark(digitsOfText(value.toString())) : this.markDouble(value.doubleValue());
  }

  parse_String_ParsePosition(text: string, position: ParsePosition): JavaNumber | null {
    const start = position.getIndex();
    const signs = this.symbols.$text;
    const fail = (index: int): null => (position.setErrorIndex(index), null);
    if (text.startsWith(signs.nan, start)) {
      position.setIndex(start + signs.nan.length);
      return Double.valueOf(NaN);
    }
    const readings = [{ forms: new Map([["", this.plain]]), divisor: 1n }, ...this.patterns].flatMap(
      ({ forms, divisor }) =>
        [...forms].flatMap(([category, form]) =>
          [false, true].map((isNegative) => {
            const [prefix, suffix] = affixesOf(form, isNegative).map((affix) => expandAffix(affix, this.symbols));
            return { category, prefix, suffix, isNegative, tens: `${divisor}`.length - 1, forms };
          }),
        ),
    );
    const longest = (candidates: typeof readings, affix: "prefix" | "suffix"): typeof readings => {
      const most = Math.max(...candidates.map((reading) => reading[affix].length));
      return candidates.filter((reading) => reading[affix].length === most);
    };
    const begun = longest(
      readings.filter(({ prefix }) => text.startsWith(prefix, start)),
      "prefix",
    );
    if (begun.length === 0) return fail(start);
    const isIntegerOnly = this.$parseIntegerOnly;
    const syntax = {
      signs,
      isCurrency: false,
      isGrouped: this.$groupingUsed,
      groupingSize: this.groupingSize,
      isStrict: this.$strict,
      isIntegerOnly,
    };
    const number = scanNumber(text, start + begun[0].prefix.length, syntax);
    if (typeof number === "number") return fail(number < 0 ? start : number);
    const plural = this.$pluralOf(Number(`${number.digits}e${number.exponent}`));
    const ends = ({ suffix, category, forms }: (typeof readings)[number]): boolean =>
      (category === "" || category === (forms.has(plural) ? plural : "other")) &&
      (this.$strict ? text.slice(number.end) === suffix : text.startsWith(suffix, number.end));
    const reading = longest(begun.filter(ends), "suffix").at(0);
    if (reading === undefined) return fail(number.end);
    position.setIndex(number.integerEnd ?? number.end + reading.suffix.length);
    const { isNegative, tens } = reading;
    if (number.digits === undefined) return Double.valueOf(isNegative ? -Infinity : Infinity);
    if (!this.$parseBigDecimal)
      return narrowestNumber(number.digits, number.exponent + tens, isNegative, 1, isIntegerOnly);
    return new BigDecimal(`${isNegative ? "-" : ""}${number.digits}${"0".repeat(tens)}E${number.exponent}`);
  }

  override setMaximumIntegerDigits(count: int): void {
    super.setMaximumIntegerDigits(Math.min(count, DOUBLE_INTEGER_DIGITS));
  }

  override setMinimumIntegerDigits(count: int): void {
    super.setMinimumIntegerDigits(Math.min(count, DOUBLE_INTEGER_DIGITS));
  }

  override setMaximumFractionDigits(count: int): void {
    super.setMaximumFractionDigits(Math.min(count, DOUBLE_FRACTION_DIGITS));
  }

  override setMinimumFractionDigits(count: int): void {
    super.setMinimumFractionDigits(Math.min(count, DOUBLE_FRACTION_DIGITS));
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

  getGroupingSize(): int {
    return this.groupingSize;
  }

  setGroupingSize(size: int): void {
    if (size >>> 0 > 127) throw new IllegalArgumentException("The value passed is negative or larger than 127");
    this.groupingSize = size;
  }

  override getRoundingMode(): RoundingMode {
    return this.$roundingMode;
  }

  override setRoundingMode(mode: RoundingMode): void {
    this.$roundingMode = nonNull(mode);
  }

  override clone(): CompactNumberFormat {
    return super.clone() as CompactNumberFormat;
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof CompactNumberFormat &&
      super.equals(other) &&
      this.key() === other.key() &&
      this.symbols.equals(other.symbols)
    );
  }

  override hashCode(): int {
    return stringHashCode(this.key());
  }

  override toString(): string {
    const patterns = `decimal pattern: "${this.source.decimal}", compact patterns: "[${this.source.compact}]"`;
    return `CompactNumberFormat [locale: "${this.symbols.getLocale().getDisplayName()}", ${patterns}]\n`;
  }

  private key(): string {
    return [
      ...Object.values(this.source),
      this.groupingSize,
      this.$roundingMode,
      this.$strict,
      this.$parseBigDecimal,
    ].join("\0");
  }

  private markDouble(value: double): MarkedText {
    if (Number.isFinite(value)) return this.mark(digitsOfDouble(Math.abs(value), value < 0 || Object.is(value, -0)));
    const out = new MarkedText();
    if (Number.isNaN(value)) return out.add(this.symbols.$text.nan, NumberFormatField.INTEGER, 0);
    const [prefix, suffix] = affixesOf(this.plain, value < 0);
    writeAffix(out, prefix, this.symbols);
    out.add(this.symbols.$text.infinity, NumberFormatField.INTEGER, 0);
    writeAffix(out, suffix, this.symbols);
    return out;
  }

  /** The JVM rounds a `BigDecimal` to a whole number as it divides it. */
  private mark(exact: Digits, maxPlaces: number = Infinity): MarkedText {
    const round = (value: Digits, places: number): Digits =>
      roundDigits(value, value.point + Math.min(this.$limits.maxFraction, places), this.$roundingMode);
    const powerOf = ({ point }: Digits): int => Math.min(Math.max(point - 1, 0), this.patterns.length - 1);
    const tensAt = (power: int): int => `${this.patterns[power]?.divisor ?? 1}`.length - 1;
    const scaled = (tens: int): Digits =>
      tens === 0
        ? round(exact, this.patterns[powerOf(exact)]?.forms.size ? maxPlaces : Infinity)
        : round({ ...exact, point: exact.point - tens, source: undefined }, maxPlaces);
    // Rounding may carry into the next pattern: 999,999 is 1M.
    const tried = tensAt(powerOf(exact));
    const power = powerOf({ ...exact, point: scaled(tried).point + tried });
    const shown = scaled(tensAt(power));
    const forms = this.patterns[power]?.forms;
    const amount = Number(`0.${shown.digits}0e${shown.point}`);
    const form = forms?.get(`${amount}`) ?? forms?.get(this.$pluralOf(amount)) ?? forms?.get("other");
    const isCompact = form !== undefined && hasAffix(form);
    const [prefix, suffix] = affixesOf(isCompact ? form : this.plain, exact.isNegative);
    const out = new MarkedText();
    const write = (affix: Affix, field: NumberFormatField): void => {
      const start = out.text.length;
      writeAffix(out, affix, this.symbols);
      if (isCompact) out.mark(start, field);
    };
    write(prefix, NumberFormatField.PREFIX);
    const groupingSize = isCompact ? (this.$groupingUsed ? this.groupingSize : 0) : this.plain.groupingSize;
    if (!isCompact || form.minInteger > 0)
      writeDigits(out, shown, { ...this.plain, ...this.$limits, groupingSize }, this.symbols, this.$roundingMode);
    write(suffix, NumberFormatField.SUFFIX);
    return out;
  }
}
defineClass(CompactNumberFormat, "java.text.CompactNumberFormat");

function affixesOf(pattern: NumberPattern, isNegative: boolean): [prefix: Affix, suffix: Affix] {
  return isNegative
    ? [pattern.negativePrefix, pattern.negativeSuffix]
    : [pattern.positivePrefix, pattern.positiveSuffix];
}
