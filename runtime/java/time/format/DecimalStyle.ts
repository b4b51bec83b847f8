import { defineClass } from "../../../core/define.ts";
import { char, type int } from "../../../core/primitives.ts";
import { JavaObject } from "../../lang/Object.ts";
import { Arrays } from "../../util/Arrays.ts";
import { intlTag } from "../../util/default-locale.ts";
import { HashSet } from "../../util/HashSet.ts";
import { formatLocale, Locale } from "../../util/Locale.ts";
import { Objects } from "../../util/Objects.ts";
import type { JavaSet } from "../../util/Set.ts";

export class DecimalStyle extends JavaObject {
  static readonly STANDARD: DecimalStyle = new DecimalStyle("0+-.");

  /** The zero digit, the positive and negative signs, and the decimal separator. */
  readonly $symbols: string;

  private constructor(symbols: string) {
    super();
    this.$symbols = symbols;
  }

  static of(locale: Locale): DecimalStyle {
    const tag = intlTag(Objects.requireNonNull(locale, "locale").toLanguageTag()) ?? "en";
    const parts = new Intl.NumberFormat(tag).formatToParts(-0.5);
    const [zero, minus, point] = ["integer", "minusSign", "decimal"].map(
      (type) => parts.find((part) => part.type === type)?.value[0],
    );
    return new DecimalStyle(`${zero}+${minus}${point}`);
  }

  static ofDefaultLocale(): DecimalStyle {
    return DecimalStyle.of(formatLocale());
  }

  static getAvailableLocales(): JavaSet<Locale> {
    return new HashSet(Arrays.asList(...Locale.getAvailableLocales()));
  }

  getZeroDigit(): char {
    return this.$symbols.charCodeAt(0);
  }

  withZeroDigit(symbol: char): DecimalStyle {
    return this.with(0, symbol);
  }

  getPositiveSign(): char {
    return this.$symbols.charCodeAt(1);
  }

  withPositiveSign(symbol: char): DecimalStyle {
    return this.with(1, symbol);
  }

  getNegativeSign(): char {
    return this.$symbols.charCodeAt(2);
  }

  withNegativeSign(symbol: char): DecimalStyle {
    return this.with(2, symbol);
  }

  getDecimalSeparator(): char {
    return this.$symbols.charCodeAt(3);
  }

  withDecimalSeparator(symbol: char): DecimalStyle {
    return this.with(3, symbol);
  }

  /** Turns ASCII digits into this style's. */
  $localize(digits: string): string {
    const zero = this.getZeroDigit();
    return zero === char("0") ? digits : String.fromCharCode(...Array.from(digits, (digit) => zero + Number(digit)));
  }

  /** The digits at `start`, at most `limit` of them, in ASCII. */
  $digitsAt(text: string, start: int, limit: int): string {
    let digits = "";
    while (digits.length < limit) {
      const digit = text.charCodeAt(start + digits.length) - this.getZeroDigit();
      if (!(digit >= 0 && digit <= 9)) break;
      digits += digit;
    }
    return digits;
  }

  override equals(other: unknown): boolean {
    return other instanceof DecimalStyle && other.$symbols === this.$symbols;
  }

  override hashCode(): int {
    return this.getZeroDigit() + this.getPositiveSign() + this.getNegativeSign() + this.getDecimalSeparator();
  }

  override toString(): string {
    return `DecimalStyle[${this.$symbols}]`;
  }

  private with(index: int, symbol: char): DecimalStyle {
    return new DecimalStyle(
      this.$symbols.slice(0, index) + String.fromCharCode(symbol) + this.$symbols.slice(index + 1),
    );
  }
}
defineClass(DecimalStyle, "java.time.format.DecimalStyle");
