import { arrayOf } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { stringHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char, int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Character } from "../lang/Character.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { JavaObject } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import type { Collection } from "./Collection.ts";
import { Collections } from "./Collections.ts";
import { defaultLocales, defaultTag, type LocaleUse } from "./default-locale.ts";
import { IllformedLocaleException } from "./IllformedLocaleException.ts";
import { immutableSet } from "./immutable-set.ts";
import {
  asciiLower,
  asciiTitle,
  asciiUpper,
  canonicalParts,
  emptyParts,
  foldTagCase,
  type LocaleParts,
  parseTag,
  parseUnicodeExtension,
  tagOf,
  UNICODE_KEY,
} from "./language-tags.ts";
import { LinkedHashSet } from "./LinkedHashSet.ts";
import type { List } from "./List.ts";
import { AVAILABLE_LOCALES, COUNTRIES, FORMER_COUNTRIES, LANGUAGES } from "./locale-codes.ts";
import { LocaleCategory, LocaleFilteringMode, LocaleIsoCountryCode } from "./locale-enums.ts";
import { filterTags, listOf, lookupTag } from "./locale-matching.ts";
import { displayName, localeName } from "./locale-names.ts";
import type { LocaleLanguageRange } from "./LocaleLanguageRange.ts";
import { MissingResourceException } from "./MissingResourceException.ts";
import type { JavaSet } from "./Set.ts";
import type { Stream } from "./stream/Stream.ts";

const RENAMED_LANGUAGES = new Map([
  ["iw", "he"],
  ["ji", "yi"],
  ["in", "id"],
]);
/** Two variants stand for Unicode extensions. */
const IMPLIED_EXTENSIONS = new Map([
  ["ja__JP_JP", "ca-japanese"],
  ["th__TH_TH", "nu-thai"],
]);
const MAX_SHARED_LOCALES = 2048;
const sharedLocales = new Map<string, Locale>();

export class Locale extends JavaObject {
  static readonly ENGLISH: Locale = Locale.of("en");
  static readonly FRENCH: Locale = Locale.of("fr");
  static readonly GERMAN: Locale = Locale.of("de");
  static readonly ITALIAN: Locale = Locale.of("it");
  static readonly JAPANESE: Locale = Locale.of("ja");
  static readonly KOREAN: Locale = Locale.of("ko");
  static readonly CHINESE: Locale = Locale.of("zh");
  static readonly SIMPLIFIED_CHINESE: Locale = Locale.of("zh", "CN");
  static readonly TRADITIONAL_CHINESE: Locale = Locale.of("zh", "TW");
  static readonly FRANCE: Locale = Locale.of("fr", "FR");
  static readonly GERMANY: Locale = Locale.of("de", "DE");
  static readonly ITALY: Locale = Locale.of("it", "IT");
  static readonly JAPAN: Locale = Locale.of("ja", "JP");
  static readonly KOREA: Locale = Locale.of("ko", "KR");
  static readonly UK: Locale = Locale.of("en", "GB");
  static readonly US: Locale = Locale.of("en", "US");
  static readonly CANADA: Locale = Locale.of("en", "CA");
  static readonly CANADA_FRENCH: Locale = Locale.of("fr", "CA");
  static readonly ROOT: Locale = Locale.of("");
  static readonly CHINA: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly PRC: Locale = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN: Locale = Locale.TRADITIONAL_CHINESE;
  static readonly PRIVATE_USE_EXTENSION: char = 0x78;
  static readonly UNICODE_LOCALE_EXTENSION: char = 0x75;

  $parts: LocaleParts;
  private tag: string | undefined = undefined;
  private identity: string | undefined = undefined;
  private hash: int | undefined = undefined;

  constructor(language: string, country: string = "", variant: string = "") {
    super();
    this.$parts = withImpliedExtension(normalized({ ...emptyParts(), language, country, variant: nonNull(variant) }));
  }

  static of(language: string, country: string = "", variant: string = ""): Locale {
    return Locale.$from({ ...emptyParts(), language, country, variant: nonNull(variant) });
  }

  static $from(parts: LocaleParts, impliesExtension: boolean = true): Locale {
    const locale = new Locale("");
    locale.$parts = impliesExtension ? withImpliedExtension(normalized(parts)) : normalized(parts);
    const key = locale.key();
    if (!sharedLocales.has(key) && sharedLocales.size < MAX_SHARED_LOCALES) sharedLocales.set(key, locale);
    return sharedLocales.get(key) ?? locale;
  }

  static forLanguageTag(tag: string): Locale {
    return Locale.$from(canonicalParts(parseTag(tag)[0]));
  }

  static caseFoldLanguageTag(tag: string): string {
    const [, failure] = parseTag(tag);
    if (failure !== undefined) throw new IllformedLocaleException(failure.message, failure.index);
    return foldTagCase(tag);
  }

  static getDefault(category?: LocaleCategory): Locale {
    const use = category === undefined ? "general" : useOf(category);
    return (defaultLocales[use] ??= Locale.forLanguageTag(defaultTag(use)));
  }

  static setDefault(locale: Locale): void {
    Locale.setDefault_Category_Locale(LocaleCategory.DISPLAY, locale);
    defaultLocales.general = defaultLocales.format = locale;
  }

  static setDefault_Category_Locale(category: LocaleCategory, locale: Locale): void {
    if (category === null) throw new NullPointerException("Category cannot be NULL");
    if (locale === null) throw new NullPointerException("Can't set default locale to NULL");
    defaultLocales[useOf(category)] = locale;
  }

  static getAvailableLocales(): Locale[] {
    const tags = words(AVAILABLE_LOCALES).flatMap((entry) => {
      const [language, ...rests] = entry.split(",");
      const longer = rests.map((rest) => `${language.replace("!", "")}-${rest}`);
      return language.startsWith("!") ? longer : [language, ...longer];
    });
    return arrayOf(Locale, [...tags.map((tag) => Locale.forLanguageTag(tag)), Locale.of("no", "NO", "NY")]);
  }

  static availableLocales(): Stream<Locale> {
    return listOf(Locale.getAvailableLocales()).stream();
  }

  static filter(
    ranges: List<LocaleLanguageRange>,
    locales: Collection<Locale>,
    mode: LocaleFilteringMode = LocaleFilteringMode.AUTOSELECT_FILTERING,
  ): List<Locale> {
    return listOf(filterTags([...nonNull(ranges)], tagsOf(locales), mode).map((tag) => Locale.forLanguageTag(tag)));
  }

  static filterTags(
    ranges: List<LocaleLanguageRange>,
    tags: Collection<string>,
    mode: LocaleFilteringMode = LocaleFilteringMode.AUTOSELECT_FILTERING,
  ): List<string> {
    return listOf(filterTags([...nonNull(ranges)], [...nonNull(tags)], mode));
  }

  static lookup(ranges: List<LocaleLanguageRange>, locales: Collection<Locale>): Locale | null {
    const tag = lookupTag([...nonNull(ranges)], tagsOf(locales));
    return tag === undefined ? null : Locale.forLanguageTag(tag);
  }

  static lookupTag(ranges: List<LocaleLanguageRange>, tags: Collection<string>): string | null {
    return lookupTag([...nonNull(ranges)], [...nonNull(tags)]) ?? null;
  }

  static getISOLanguages(): string[] {
    return arrayOf(
      JavaString,
      words(LANGUAGES).map((codes) => codes.slice(0, 2)),
    );
  }

  static getISOCountries(): string[] {
    return arrayOf(
      JavaString,
      words(COUNTRIES).map((codes) => codes.slice(0, 2)),
    );
  }

  static getISOCountries_IsoCountryCode(type: LocaleIsoCountryCode): JavaSet<string> {
    if (nonNull(type) === LocaleIsoCountryCode.PART3) return immutableSet(words(FORMER_COUNTRIES));
    const isShort = type === LocaleIsoCountryCode.PART1_ALPHA2;
    return immutableSet(words(COUNTRIES).map((codes) => (isShort ? codes.slice(0, 2) : codes.slice(2))));
  }

  getLanguage(): string {
    return this.$parts.language;
  }

  getScript(): string {
    return this.$parts.script;
  }

  getCountry(): string {
    return this.$parts.country;
  }

  getVariant(): string {
    return this.$parts.variant;
  }

  getISO3Language(): string {
    const { language } = this.$parts;
    return language.length === 3 ? language : this.longCode(LANGUAGES, language, "Language");
  }

  getISO3Country(): string {
    return this.longCode(COUNTRIES, this.$parts.country, "Country");
  }

  hasExtensions(): boolean {
    return this.$parts.extensions.size > 0;
  }

  stripExtensions(): Locale {
    return this.hasExtensions() ? Locale.$from({ ...this.$parts, extensions: new Map() }, false) : this;
  }

  getExtension(key: char): string | null {
    const letter = String.fromCharCode(key);
    if (!/[a-z]/i.test(letter)) throw new IllegalArgumentException(`Ill-formed extension key: ${letter}`);
    return this.$parts.extensions.get(letter.toLowerCase()) ?? null;
  }

  getExtensionKeys(): JavaSet<Character> {
    return readOnlySet([...this.$parts.extensions.keys()].sort().map((key) => Character.valueOf(key.charCodeAt(0))));
  }

  getUnicodeLocaleAttributes(): JavaSet<string> {
    return readOnlySet([...parseUnicodeExtension(this.$parts.extensions.get("u")).attributes]);
  }

  getUnicodeLocaleKeys(): JavaSet<string> {
    return readOnlySet([...parseUnicodeExtension(this.$parts.extensions.get("u")).keywords.keys()].sort());
  }

  getUnicodeLocaleType(key: string): string | null {
    if (!UNICODE_KEY.test(nonNull(key))) throw new IllegalArgumentException(`Ill-formed Unicode locale key: ${key}`);
    if (!this.hasExtensions()) return null;
    return parseUnicodeExtension(this.$parts.extensions.get("u")).keywords.get(key.toLowerCase()) ?? null;
  }

  getDisplayLanguage(inLocale?: Locale): string {
    return displayName("language", this.$parts.language, displayTag(inLocale));
  }

  getDisplayScript(inLocale?: Locale): string {
    return displayName("script", this.$parts.script, displayTag(inLocale));
  }

  getDisplayCountry(inLocale?: Locale): string {
    return displayName("region", this.$parts.country, displayTag(inLocale));
  }

  getDisplayVariant(inLocale?: Locale): string {
    if (inLocale !== undefined && this.$parts.variant !== "") nonNull(inLocale);
    return this.$parts.variant.replaceAll("_", ", ");
  }

  getDisplayName(inLocale?: Locale): string {
    return localeName(this.$parts, displayTag(inLocale));
  }

  toLanguageTag(): string {
    return (this.tag ??= tagOf(this.$parts));
  }

  override toString(): string {
    const { language, script, country, variant } = this.$parts;
    if (language === "" && country === "") return "";
    const marked = [script, this.extensionText()].filter(Boolean).join("_");
    const rest = [variant, marked && `#${marked}`].filter(Boolean);
    return country === "" && rest.length === 0 ? language : [language, country, ...rest].join("_");
  }

  clone(): unknown {
    return Object.assign(new Locale(""), this);
  }

  override equals(other: unknown): boolean {
    return this === other || (other instanceof Locale && this.key() === other.key());
  }

  override hashCode(): int {
    const { language, script, country, variant } = this.$parts;
    return (this.hash ??=
      stringHashCode(asciiLower(language + script + country) + variant) ^ stringHashCode(this.extensionText()));
  }

  private extensionText(): string {
    return [...this.$parts.extensions].flat().join("-");
  }

  private key(): string {
    const { language, script, country, variant } = this.$parts;
    return (this.identity ??= [language, script, country, variant, this.extensionText()].join("\0"));
  }

  private longCode(table: string, code: string, kind: "Language" | "Country"): string {
    const found =
      code &&
      words(table)
        .find((codes) => codes.slice(0, 2) === code)
        ?.slice(2);
    if (found !== undefined) return found;
    const message = `Couldn't find 3-letter ${kind.toLowerCase()} code for ${code}`;
    throw new MissingResourceException(message, `FormatData_${this.toString()}`, `Short${kind}`);
  }
}
defineClass(Locale, "java.util.Locale", { implements: [Cloneable, Serializable] });

/** The locale of a formatting class that was given none. */
export function formatLocale(): Locale {
  return Locale.getDefault(LocaleCategory.FORMAT);
}

function normalized(parts: LocaleParts): LocaleParts {
  const language = asciiLower(parts.language);
  return {
    ...parts,
    language: RENAMED_LANGUAGES.get(language) ?? language,
    script: asciiTitle(parts.script),
    country: asciiUpper(parts.country),
  };
}

function withImpliedExtension(parts: LocaleParts): LocaleParts {
  const implied = IMPLIED_EXTENSIONS.get([parts.language, parts.script, parts.country, parts.variant].join("_"));
  return implied === undefined || parts.extensions.size > 0
    ? parts
    : { ...parts, extensions: new Map([["u", implied]]) };
}

function useOf(category: LocaleCategory): LocaleUse {
  return nonNull(category) === LocaleCategory.DISPLAY ? "display" : "format";
}

function displayTag(locale: Locale | undefined): string {
  return locale === undefined ? defaultTag("display") : locale.toLanguageTag();
}

function tagsOf(locales: Collection<Locale>): string[] {
  return Array.from(nonNull(locales), (locale) => locale.toLanguageTag());
}

function words(table: string): string[] {
  return table.replace(/,\s+/g, ",").split(/\s+/);
}

function readOnlySet<E>(elements: E[]): JavaSet<E> {
  const set = new LinkedHashSet<E>();
  for (const element of elements) set.add(element);
  return Collections.unmodifiableSet(set);
}
