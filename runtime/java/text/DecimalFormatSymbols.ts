import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char, int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { JavaObject } from "../lang/Object.ts";
import { Currency, currencyOf } from "../util/Currency.ts";
import { formatLocale, Locale } from "../util/Locale.ts";
import { type LocaleNumbers, localeNumbers, withoutMarks } from "./locale-numbers.ts";

interface Money {
  readonly currency: Currency | null;
  readonly code: string;
  readonly symbol: string;
}

export class DecimalFormatSymbols extends JavaObject {
  /** Replaced on a change, never changed, so that clones can share it. */
  $text: Readonly<LocaleNumbers>;
  private readonly $locale: Locale;
  private $money: Money | undefined = undefined;

  constructor(locale: Locale = formatLocale()) {
    super();
    this.$text = localeNumbers(locale.toLanguageTag());
    this.$locale = locale;
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  getLocale(): Locale {
    return this.$locale;
  }

  getZeroDigit(): char {
    return charOf(this.$text.zero);
  }

  setZeroDigit(value: char): void {
    this.$text = { ...this.$text, zero: String.fromCharCode(value) };
  }

  getGroupingSeparator(): char {
    return charOf(this.$text.grouping);
  }

  setGroupingSeparator(value: char): void {
    this.$text = { ...this.$text, grouping: String.fromCharCode(value) };
  }

  getDecimalSeparator(): char {
    return charOf(this.$text.decimal);
  }

  setDecimalSeparator(value: char): void {
    this.$text = { ...this.$text, decimal: String.fromCharCode(value) };
  }

  getMonetaryGroupingSeparator(): char {
    return charOf(this.$text.monetaryGrouping);
  }

  setMonetaryGroupingSeparator(value: char): void {
    this.$text = { ...this.$text, monetaryGrouping: String.fromCharCode(value) };
  }

  getMonetaryDecimalSeparator(): char {
    return charOf(this.$text.monetaryDecimal);
  }

  setMonetaryDecimalSeparator(value: char): void {
    this.$text = { ...this.$text, monetaryDecimal: String.fromCharCode(value) };
  }

  getDigit(): char {
    return charOf(this.$text.digit);
  }

  setDigit(value: char): void {
    this.$text = { ...this.$text, digit: String.fromCharCode(value) };
  }

  getPatternSeparator(): char {
    return charOf(this.$text.patternSeparator);
  }

  setPatternSeparator(value: char): void {
    this.$text = { ...this.$text, patternSeparator: String.fromCharCode(value) };
  }

  getMinusSign(): char {
    return charOf(this.$text.minus);
  }

  setMinusSign(value: char): void {
    this.$text = { ...this.$text, minus: String.fromCharCode(value) };
  }

  getPercent(): char {
    return charOf(this.$text.percent);
  }

  setPercent(value: char): void {
    this.$text = { ...this.$text, percent: String.fromCharCode(value) };
  }

  getPerMill(): char {
    return charOf(this.$text.perMill);
  }

  setPerMill(value: char): void {
    this.$text = { ...this.$text, perMill: String.fromCharCode(value) };
  }

  getInfinity(): string {
    return this.$text.infinity;
  }

  setInfinity(value: string): void {
    this.$text = { ...this.$text, infinity: nonNull(value) };
  }

  getNaN(): string {
    return this.$text.nan;
  }

  setNaN(value: string): void {
    this.$text = { ...this.$text, nan: nonNull(value) };
  }

  getExponentSeparator(): string {
    return this.$text.exponent;
  }

  setExponentSeparator(value: string): void {
    this.$text = { ...this.$text, exponent: nonNull(value) };
  }

  getCurrency(): Currency | null {
    return this.$currentMoney().currency;
  }

  setCurrency(currency: Currency): void {
    this.$money = this.$moneyOf(currency);
  }

  getCurrencySymbol(): string {
    return this.$currentMoney().symbol;
  }

  setCurrencySymbol(symbol: string): void {
    this.$money = { ...this.$currentMoney(), symbol: nonNull(symbol) };
  }

  getInternationalCurrencySymbol(): string {
    return this.$currentMoney().code;
  }

  setInternationalCurrencySymbol(code: string): void {
    const currency = Currency.$all().get(nonNull(code));
    this.$money = currency === undefined ? { ...this.$currentMoney(), currency: null, code } : this.$moneyOf(currency);
  }

  clone(): unknown {
    return cloneObject(this);
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof DecimalFormatSymbols &&
      other.constructor === this.constructor &&
      this.$locale.equals(other.$locale) &&
      this.$key() === other.$key()
    );
  }

  override hashCode(): int {
    return stringHashCode(this.$key());
  }

  private $key(): string {
    return [...Object.values(this.$text), ...Object.values(this.$currentMoney())].join("\0");
  }

  private $currentMoney(): Money {
    if (this.$money !== undefined) return this.$money;
    const currency = this.$locale.getCountry() === "" ? null : currencyOf(this.$locale);
    return (this.$money = currency
      ? this.$moneyOf(currency)
      : { currency: Currency.getInstance("XXX"), code: "XXX", symbol: "¤" });
  }

  private $moneyOf(currency: Currency): Money {
    return { currency, code: currency.getCurrencyCode(), symbol: currency.getSymbol(this.$locale) };
  }
}
defineClass(DecimalFormatSymbols, "java.text.DecimalFormatSymbols", { implements: [Cloneable, Serializable] });

function charOf(symbol: string): char {
  return withoutMarks(symbol).charCodeAt(0);
}
