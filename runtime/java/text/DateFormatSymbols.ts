import { arrayOf } from "../../core/arrays.ts";
import { arrayType } from "../../core/class-objects.ts";
import { cloneObject } from "../../core/clone.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { Serializable } from "../io/Serializable.ts";
import { Cloneable } from "../lang/Cloneable.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { hashCode, JavaObject } from "../lang/Object.ts";
import { JavaString } from "../lang/String.ts";
import { dateNames, FULL_NAMES, SHORT_NAMES } from "../util/date-names.ts";
import { formatLocale, Locale } from "../util/Locale.ts";
import { englishZoneNames, zoneName } from "../util/zone-names.ts";

type NameLists = Readonly<
  Record<"eras" | "months" | "shortMonths" | "weekdays" | "shortWeekdays" | "amPmStrings", readonly string[]>
>;

export class DateFormatSymbols extends JavaObject {
  readonly $locale: Locale;
  $names: NameLists;
  /** Null until `setZoneStrings` replaces the locale's own. */
  $zoneStrings: readonly (readonly string[])[] | null = null;
  private $patternChars = "GyMdkHmsSEDFwWahKzZ";

  constructor(locale: Locale = formatLocale()) {
    super();
    this.$locale = locale;
    this.$names = namesOf(locale);
  }

  static getInstance(locale?: Locale): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  static getAvailableLocales(): Locale[] {
    return Locale.getAvailableLocales();
  }

  getEras(): string[] {
    return stringArray(this.$names.eras);
  }

  setEras(names: string[]): void {
    this.$names = { ...this.$names, eras: names.slice() };
  }

  getMonths(): string[] {
    return stringArray(this.$names.months);
  }

  setMonths(names: string[]): void {
    this.$names = { ...this.$names, months: names.slice() };
  }

  getShortMonths(): string[] {
    return stringArray(this.$names.shortMonths);
  }

  setShortMonths(names: string[]): void {
    this.$names = { ...this.$names, shortMonths: names.slice() };
  }

  getWeekdays(): string[] {
    return stringArray(this.$names.weekdays);
  }

  setWeekdays(names: string[]): void {
    this.$names = { ...this.$names, weekdays: names.slice() };
  }

  getShortWeekdays(): string[] {
    return stringArray(this.$names.shortWeekdays);
  }

  setShortWeekdays(names: string[]): void {
    this.$names = { ...this.$names, shortWeekdays: names.slice() };
  }

  getAmPmStrings(): string[] {
    return stringArray(this.$names.amPmStrings);
  }

  setAmPmStrings(names: string[]): void {
    this.$names = { ...this.$names, amPmStrings: names.slice() };
  }

  getZoneStrings(): string[][] {
    const rows = this.$zoneStrings ?? [...englishZoneNames().keys()].map((id) => this.$zoneRow(id));
    return arrayOf<string[]>(arrayType(JavaString), rows.map(stringArray));
  }

  setZoneStrings(rows: string[][]): void {
    if (rows.some((row) => row.length < 5)) throw new IllegalArgumentException();
    this.$zoneStrings = rows.map((row) => row.slice());
  }

  /** The zone's ID, then its names. */
  $zoneRow(id: string): readonly string[] {
    if (this.$zoneStrings !== null) return this.$zoneStrings.find((row) => row[0] === id) ?? [id];
    const names = englishZoneNames().get(id) ?? [];
    return [id, ...names.map((name, i) => zoneName(id, i & ~1, i % 2 === 1, this.$locale) ?? name)];
  }

  getLocalPatternChars(): string {
    return this.$patternChars;
  }

  setLocalPatternChars(chars: string): void {
    this.$patternChars = nonNull(chars);
  }

  clone(): unknown {
    return cloneObject(this);
  }

  override equals(other: unknown): boolean {
    if (!(other instanceof DateFormatSymbols) || other.getClass() !== this.getClass()) return false;
    const withNames = other.$names !== this.$names;
    return other.$key(withNames) === this.$key(withNames);
  }

  override hashCode(): int {
    return hashCode(this.$key(true));
  }

  private $key(withNames: boolean): string {
    return JSON.stringify([withNames && this.$names, this.$zoneStrings, this.$patternChars]);
  }
}
defineClass(DateFormatSymbols, "java.text.DateFormatSymbols", { implements: [Serializable, Cloneable] });

const namesByTag = new Map<string, NameLists>();

/** Each list is read on first use, since `Intl` takes long over it. */
function namesOf(locale: Locale): NameLists {
  const names = namesByTag.get(locale.toLanguageTag()) ?? {
    get eras() {
      return dateNames(locale, "era", SHORT_NAMES);
    },
    get months() {
      return [...dateNames(locale, "month", FULL_NAMES), ""];
    },
    get shortMonths() {
      return [...dateNames(locale, "month", SHORT_NAMES), ""];
    },
    get weekdays() {
      return ["", ...dateNames(locale, "weekday", FULL_NAMES)];
    },
    get shortWeekdays() {
      return ["", ...dateNames(locale, "weekday", SHORT_NAMES)];
    },
    get amPmStrings() {
      return dateNames(locale, "amPm", SHORT_NAMES);
    },
  };
  namesByTag.set(locale.toLanguageTag(), names);
  return names;
}

function stringArray(names: readonly string[]): string[] {
  return arrayOf(JavaString, [...names]);
}
