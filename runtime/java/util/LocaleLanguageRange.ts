import { defineClass } from "../../core/define.ts";
import { doubleToString } from "../../core/float-text.ts";
import { stringHashCode } from "../../core/identity.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, int } from "../../core/primitives.ts";
import { Double } from "../lang/Double.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NumberFormatException } from "../lang/NumberFormatException.ts";
import { JavaObject } from "../lang/Object.ts";
import type { List } from "./List.ts";
import { listOf, prefixesOf } from "./locale-matching.ts";
import type { JavaMap } from "./Map.ts";
import { EQUIVALENT_RANGES } from "./range-equivalents.ts";

const EQUIVALENT_SUBTAGS = [
  "bu",
  "mm",
  "dd",
  "de",
  "fx",
  "fr",
  "tp",
  "tl",
  "yd",
  "ye",
  "zr",
  "cd",
  "heploc",
  "alalc97",
];

export class LocaleLanguageRange extends JavaObject {
  static readonly MAX_WEIGHT: double = 1;
  static readonly MIN_WEIGHT: double = 0;

  private readonly range: string;
  private readonly weight: double;

  constructor(range: string, weight: double = 1) {
    super();
    this.range = range.toLowerCase();
    this.weight = weight;
    if (!(weight >= 0 && weight <= 1)) throw new IllegalArgumentException(`weight=${doubleToString(weight)}`);
    if (!/^(?:[a-z]{1,8}|\*)(?:-(?:[a-z\d]{1,8}|\*))*$/.test(this.range))
      throw new IllegalArgumentException(`range=${this.range}`);
  }

  static parse(ranges: string, equivalents?: JavaMap<string, List<string>> | null): List<LocaleLanguageRange> {
    const items = ranges
      .replaceAll(" ", "")
      .toLowerCase()
      .replace(/^accept-language:/, "")
      .replace(/(?<=[^,]),+$/, "");
    const found = new Map<string, LocaleLanguageRange>();
    for (const item of items.split(",")) {
      const [range, weightText = "1"] = item.split(/;q=(.*)/);
      const weight = parseWeight(weightText, range);
      if (found.has(range)) continue;
      for (const other of [range, ...registeredEquivalents(range)])
        if (!found.has(other)) found.set(other, new LocaleLanguageRange(other, weight));
    }
    const list = listOf([...found.values()].sort((a, b) => b.weight - a.weight));
    return equivalents === undefined ? list : LocaleLanguageRange.mapEquivalents(list, equivalents);
  }

  static mapEquivalents(
    ranges: List<LocaleLanguageRange>,
    equivalents: JavaMap<string, List<string>> | null,
  ): List<LocaleLanguageRange> {
    const keys = [...(equivalents?.keySet() ?? [])];
    const expand = (original: LocaleLanguageRange): LocaleLanguageRange[] => {
      for (const prefix of prefixesOf(original.range)) {
        const key = keys.findLast((candidate) => candidate.toLowerCase() === prefix);
        if (key === undefined) continue;
        const rest = original.range.slice(prefix.length);
        return Array.from(
          equivalents?.get(key) ?? [],
          (other) => new LocaleLanguageRange(other + rest, original.weight),
        );
      }
      return [original];
    };
    return listOf([...nonNull(ranges)].flatMap(expand));
  }

  getRange(): string {
    return this.range;
  }

  getWeight(): double {
    return this.weight;
  }

  override equals(other: unknown): boolean {
    return other instanceof LocaleLanguageRange && this.range === other.range && this.weight === other.weight;
  }

  override hashCode(): int {
    return (Math.imul(17 * 37 + stringHashCode(this.range), 37) + Double.valueOf(this.weight).hashCode()) | 0;
  }

  override toString(): string {
    return this.weight === 1 ? this.range : `${this.range};q=${doubleToString(this.weight)}`;
  }
}
defineClass(LocaleLanguageRange, "java.util.Locale$LanguageRange");

function parseWeight(text: string, range: string): double {
  let weight: double;
  try {
    weight = Double.parseDouble(text);
  } catch (thrown) {
    if (!(thrown instanceof NumberFormatException)) throw thrown;
    throw new IllegalArgumentException(`weight="${text}" for language range "${range}"`);
  }
  if (weight >= 0 && weight <= 1) return weight;
  throw new IllegalArgumentException(
    `weight=${doubleToString(weight)} for language range "${range}". It must be between 0.0 and 1.0.`,
  );
}

function registeredEquivalents(range: string): string[] {
  const groups = EQUIVALENT_RANGES.split(/\s+/).map((group) => group.split(","));
  const ofPrefix = (prefix: string): string[] => {
    const group =
      groups.find(([first]) => first === prefix) ?? groups.find((pair) => pair.length === 2 && pair[1] === prefix);
    return (group ?? []).filter((other) => other !== prefix).map((other) => other + range.slice(prefix.length));
  };
  const languages =
    prefixesOf(range)
      .map(ofPrefix)
      .find((others) => others.length > 0) ?? [];
  return [...languages.flatMap((other) => [...withEquivalentSubtag(other), other]), ...withEquivalentSubtag(range)];
}

/** Swaps a region or variant that comes before any extension. */
function withEquivalentSubtag(range: string): string[] {
  const subtags = range.split("-");
  const at = subtags.findIndex((subtag, i) => i > 0 && (subtag.length === 1 || EQUIVALENT_SUBTAGS.includes(subtag)));
  if (at < 0 || subtags[at].length === 1) return [];
  subtags[at] = EQUIVALENT_SUBTAGS[EQUIVALENT_SUBTAGS.indexOf(subtags[at]) ^ 1];
  return [subtags.join("-")];
}
