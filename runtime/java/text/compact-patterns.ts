// The patterns of `CompactNumberFormat`: one for each power of ten, each with a form for each plural category.
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { intlTag } from "../util/default-locale.ts";
import { localeNumbers } from "./locale-numbers.ts";
import { type NumberPattern, parsePattern } from "./number-pattern.ts";

export interface CompactPattern {
  /** By plural category. A form's `minInteger` is its count of zeros. */
  readonly forms: ReadonlyMap<string, NumberPattern>;
  readonly divisor: bigint;
}

export type PluralRule = (value: number) => string;

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const MAX_POWER = 19;

export function parseCompactPattern(text: string, power: int): CompactPattern {
  const entries = text.startsWith("{") ? text.slice(1, -1).split(/ (?=\w+:)/) : [`other:${text}`];
  const forms = new Map<string, NumberPattern>();
  let divisor = 1n;
  for (const entry of entries) {
    const [, category, form] = /^(\w+):(.*)$/s.exec(entry) ?? ["", "other", entry];
    if (form === "") continue;
    const pattern = parsePattern(form, {
      ...localeNumbers("und"),
      digit: "",
      grouping: "",
      decimal: "",
      exponent: "\0",
    });
    forms.set(category, pattern);
    if (pattern.minInteger > power + 1)
      throw new IllegalArgumentException(
        `Invalid Pattern [${form}]: min integer digits specified exceeds the limit for the index ${power}`,
      );
    if (pattern.minInteger > 0 && hasAffix(pattern)) divisor = 10n ** BigInt(power + 1 - pattern.minInteger);
  }
  return { forms, divisor };
}

export function hasAffix({ positivePrefix, positiveSuffix }: NumberPattern): boolean {
  return positivePrefix.length + positiveSuffix.length > 0;
}

export function localePluralRule(tag: string): PluralRule {
  const locale = intlTag(tag);
  if (locale === undefined) return () => "other";
  const rules = new Intl.PluralRules(locale);
  return (value) => rules.select(value);
}

/** Reads the patterns off samples that `Intl` formats. */
export function localeCompactPatterns(tag: string, compactDisplay: "short" | "long"): string[] {
  const locale = intlTag(tag);
  if (locale === undefined)
    return ["", "", "", ...[..."KMGT"].flatMap((unit) => ["0", "00", "000"].map((zeros) => `{other:${zeros}${unit}}`))];
  const format = new Intl.NumberFormat(locale, {
    notation: "compact",
    compactDisplay,
    numberingSystem: "latn",
    useGrouping: false,
    maximumFractionDigits: 1,
  });
  const rules = new Intl.PluralRules(locale);
  const categories = CATEGORIES.filter((category) =>
    rules.resolvedOptions().pluralCategories.some((other) => other === category),
  );
  const formOf = (value: number): string =>
    format
      .formatToParts(value)
      .map((part) =>
        part.type === "integer"
          ? "0".repeat(part.value.length)
          : /decimal|fraction/.test(part.type)
            ? ""
            : part.value.replace(/[ .-]/g, "'$&'").replaceAll("''", ""),
      )
      .join("");
  const zerosAt = (power: int): int => formOf(9 * 10 ** power).replace(/[^0]/g, "").length;
  const patterns = ["", "", ""];
  // Past a locale's last pattern, `Intl` only adds digits.
  for (
    let power = 3;
    power <= (zerosAt(16) === 1 ? MAX_POWER : zerosAt(15) === 4 && zerosAt(4) === 1 ? 15 : 14);
    power++
  ) {
    const least = 10 ** (zerosAt(power) - 1);
    const samples = [1, 2, 3, 5, 6, 11, 21, 1.5]
      .flatMap((step) => [least - 1 + step, least + step, least * step])
      .filter((sample) => sample < 10 * least);
    const formFor = (category: string): string => {
      const sample = samples.find((candidate) => rules.select(candidate) === category) ?? 9 * least;
      const form = formOf((sample * 10 ** power) / least);
      return /^0+$/.test(form) ? "0" : form;
    };
    const used = categories.filter(
      (category) => category !== "many" || rules.select(1e6) !== "many" || rules.select(5) === "many",
    );
    patterns.push(`{${used.map((category) => `${category}:${formFor(category)}`).join(" ")}}`);
  }
  return patterns;
}

/** Rules in the syntax of UTS 35, such as `one:i = 1 and v = 0`. */
export function parsePluralRules(text: string): PluralRule {
  const relationOf = (relation: string): ((operands: Record<string, number>) => boolean) => {
    const match = /^\s*([niftvwe])\s*(?:%\s*(\d+))?\s*(!?=)\s*(\d+(?:\.\.\d+)?(?:\s*,\s*\d+(?:\.\.\d+)?)*)\s*$/.exec(
      relation,
    );
    if (match === null) throw new IllegalArgumentException(`Plural rules syntax error: ${text}`);
    const ranges = match[4].split(",").map((range) => range.split("..").map(Number));
    return (operands) => {
      const value = operands[match[1]] % Number(match[2] ?? Infinity);
      return (
        (Number.isInteger(value) && ranges.some(([low, high = low]) => low <= value && value <= high)) ===
        (match[3] === "=")
      );
    };
  };
  const rules = text
    .split(";")
    .filter(Boolean)
    .map((rule) => {
      const [category, condition = ""] = rule.split(":");
      return {
        category: category.trim(),
        alternatives: condition.split(" or ").map((all) => all.split(" and ").map(relationOf)),
      };
    });
  return (n) => {
    const fraction = `${n}`.split(".")[1] ?? "";
    const operands = {
      n,
      i: Math.trunc(n),
      v: fraction.length,
      w: fraction.length,
      f: Number(fraction),
      t: Number(fraction),
      e: 0,
    };
    return (
      rules.find(({ alternatives }) => alternatives.some((all) => all.every((holds) => holds(operands))))?.category ??
      "other"
    );
  };
}
