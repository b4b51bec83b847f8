import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { COUNTRY_CURRENCIES, CURRENCIES } from "./currency-codes.ts";
import { defaultTag, intlTag } from "./default-locale.ts";
import { HashSet } from "./HashSet.ts";
import type { Locale } from "./Locale.ts";
import { displayName } from "./locale-names.ts";
import type { JavaSet } from "./Set.ts";
import type { Stream } from "./stream/Stream.ts";

let currencies: Map<string, Currency> | undefined;
let codesByCountry: Map<string, string> | undefined;
const symbols = new Map<string, string>();

export class Currency extends JavaObject {
  /** A word of `CURRENCIES`. */
  private readonly entry: string;

  private constructor(entry: string) {
    super();
    this.entry = entry;
  }

  static getInstance(code: string): Currency;
  static getInstance(locale: Locale): Currency | null;
  static getInstance(key: string | Locale): Currency | null {
    if (typeof key === "string") {
      const currency = Currency.$all().get(key);
      if (currency !== undefined) return currency;
      const fault = key.length === 3 ? "is not a valid ISO 4217 code" : "must have a length of 3 characters";
      throw new IllegalArgumentException(`The input currency code: "${key}" ${fault}`);
    }
    const currency = currencyOf(key);
    if (currency !== undefined) return currency;
    throw new IllegalArgumentException(
      `The country of the input locale: "${key.toString()}" is not a valid ISO 3166 country code`,
    );
  }

  static getAvailableCurrencies(): JavaSet<Currency> {
    const set = new HashSet<Currency>();
    for (const currency of Currency.$all().values()) set.add(currency);
    return set;
  }

  static availableCurrencies(): Stream<Currency> {
    return Currency.getAvailableCurrencies().stream();
  }

  static $all(): ReadonlyMap<string, Currency> {
    return (currencies ??= new Map(CURRENCIES.split(/\s+/).map((entry) => [entry.slice(0, 3), new Currency(entry)])));
  }

  getCurrencyCode(): string {
    return this.entry.slice(0, 3);
  }

  getNumericCode(): int {
    return Number(this.getNumericCodeAsString());
  }

  getNumericCodeAsString(): string {
    return this.entry.slice(3, 6);
  }

  getDefaultFractionDigits(): int {
    return this.entry[6] === "-" ? -1 : Number(this.entry[6] ?? 2);
  }

  getSymbol(locale?: Locale): string {
    const tag = locale === undefined ? defaultTag("display") : locale.toLanguageTag();
    const currency = this.getCurrencyCode();
    if (currency === "USD" && tag === "en-US") return "$";
    let symbol = symbols.get(currency + tag);
    if (symbol === undefined) {
      // International English has the symbols of the root locale.
      const parts = new Intl.NumberFormat(intlTag(tag) ?? "en-001", { style: "currency", currency }).formatToParts(1);
      // `Intl` splits off the right-to-left mark that ends an Arabic abbreviation.
      symbol =
        parts.find(({ type }) => type === "currency")?.value.replace(/\p{Script=Arabic}\.$/u, "$&\u200f") ?? currency;
      symbols.set(currency + tag, symbol);
    }
    return symbol;
  }

  getDisplayName(locale?: Locale): string {
    const tag = locale === undefined ? defaultTag("display") : locale.toLanguageTag();
    return displayName("currency", this.getCurrencyCode(), tag);
  }

  override toString(): string {
    return this.getCurrencyCode();
  }
}
defineClass(Currency, "java.util.Currency", { implements: [Serializable] });

/** Null for a country that has no currency, and undefined where the locale names no country. */
export function currencyOf(locale: Locale): Currency | null | undefined {
  const chosen = Currency.$all().get(locale.getUnicodeLocaleType("cu")?.toUpperCase() ?? "");
  if (chosen !== undefined) return chosen;
  codesByCountry ??= new Map(COUNTRY_CURRENCIES.split(/\s+/).map((entry) => [entry.slice(0, 2), entry.slice(2)]));
  const region = /^([a-z]{2})zzzz$/.exec(locale.getUnicodeLocaleType("rg") ?? "")?.[1].toUpperCase();
  const code = codesByCountry.get(region ?? locale.getCountry());
  return code === undefined ? undefined : (Currency.$all().get(code) ?? null);
}
