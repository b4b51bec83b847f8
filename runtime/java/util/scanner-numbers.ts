// The grammar of a scanner's numbers. A token's plain form is the one that the `parse...` methods take; `integer` and
// `floating` give it, or undefined for a token that is no such number.
import { digitValue } from "../lang/unicode.ts";
import { numberSymbols } from "./number-symbols.ts";

const DIGIT = "\\p{Nd}";
const NOT_FINITE = /^[-+]?(?:NaN|Infinity|∞)$/;
const HEXADECIMAL = /^[-+]?0x[\da-f]*\.[\da-f]+(?:p[-+]?\d+)?$/i;

export function spellSeparator(separator: string, prefix: "u" | "x"): string {
  return `\\${prefix}{${separator.charCodeAt(0).toString(16)}}`;
}

export class NumberGrammar {
  readonly grouping: string;
  readonly point: string;
  private readonly integers: (RegExp | undefined)[] = [];
  private decimals: RegExp | undefined;

  constructor(languageTag: string) {
    ({ grouping: this.grouping, decimal: this.point } = numberSymbols(languageTag));
  }

  private numeral(digit: string): string {
    return `(?:${digit}+|(?!0)${DIGIT}${digit}{0,2}(?:${spellSeparator(this.grouping, "u")}${digit}{3})+)`;
  }

  integer(token: string, radix: number): string | undefined {
    if (/^-?\d+$/.test(token)) return token;
    const letters = "abcdefghijklmnopqrstuvwxyz".slice(0, Math.max(0, radix - 10));
    this.integers[radix] ??= new RegExp(`^[-+]?${this.numeral(`[${DIGIT}${letters}${letters.toUpperCase()}]`)}$`, "u");
    return this.integers[radix].test(token) ? token.replaceAll(this.grouping, "") : undefined;
  }

  isDecimal(token: string): boolean {
    if (this.decimals === undefined) {
      const point = spellSeparator(this.point, "u");
      const significand = `(?:${this.numeral(DIGIT)}(?:${point}${DIGIT}*)?|${point}${DIGIT}+)`;
      this.decimals = new RegExp(`^[-+]?${significand}(?:[eE][-+]?${DIGIT}+)?$`, "u");
    }
    return this.decimals.test(token);
  }

  floating(token: string): string | undefined {
    if (this.point === "." && /^-?\d+(?:\.\d*)?$/.test(token)) return token;
    return this.isDecimal(token) || NOT_FINITE.test(token) || HEXADECIMAL.test(token) ? this.plain(token) : undefined;
  }

  plain(token: string): string {
    return token
      .replaceAll(this.grouping, "")
      .replace(this.point, ".")
      .replace(/[\x80-\uffff]/g, (c) => (/\p{Nd}/u.test(c) ? `${digitValue(c.charCodeAt(0), 10)}` : c));
  }
}
