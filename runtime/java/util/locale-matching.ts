// Filtering and lookup of language tags (RFC 4647).
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { ArrayList } from "./ArrayList.ts";
import type { List } from "./List.ts";
import { LocaleFilteringMode } from "./locale-enums.ts";
import type { LocaleLanguageRange } from "./LocaleLanguageRange.ts";

export function listOf<E>(elements: readonly E[]): List<E> {
  const list = new ArrayList<E>();
  for (const element of elements) list.add(element);
  return list;
}

/** The range, then each shorter one that ends with a whole subtag. */
export function prefixesOf(range: string): string[] {
  const subtags = range.split("-");
  return subtags.map((_, dropped) => subtags.slice(0, subtags.length - dropped).join("-"));
}

export function filterTags(
  priorities: readonly LocaleLanguageRange[],
  tags: readonly string[],
  mode: LocaleFilteringMode,
): string[] {
  if (tags.length === 0) return [];
  const isExtended = (range: string): boolean => range !== "*" && range.includes("*");
  let ranges = priorities.map((range) => ({ text: range.getRange(), isRefused: range.getWeight() === 0 }));
  const extended = ranges.find(({ text }) => isExtended(text));
  if (extended !== undefined && mode === LocaleFilteringMode.REJECT_EXTENDED_RANGES)
    throw new IllegalArgumentException(`An extended range "${extended.text}" found in REJECT_EXTENDED_RANGES mode.`);
  if (mode === LocaleFilteringMode.IGNORE_EXTENDED_RANGES) ranges = ranges.filter(({ text }) => !isExtended(text));
  if (mode === LocaleFilteringMode.MAP_EXTENDED_RANGES)
    ranges = ranges.map((range) => ({
      ...range,
      text: range.text.startsWith("*") ? "*" : range.text.replaceAll("-*", ""),
    }));
  const skips = mode === LocaleFilteringMode.EXTENDED_FILTERING || ranges.some(({ text }) => isExtended(text));
  const matches = (range: string, tag: string): boolean => {
    const [first, ...rest] = range.split("-");
    const others = rest.filter((subtag) => subtag !== "*").map((subtag) => `${skips ? "(?:-\\w{2,})*" : ""}-${subtag}`);
    return new RegExp(`^${first === "*" ? "[^-]*" : first}${others.join("")}(?:-|$)`, "i").test(tag);
  };
  const allowed = tags.filter((tag) => !ranges.some(({ text, isRefused }) => isRefused && matches(text, tag)));
  const wildcard = ranges.some(({ text, isRefused }) => text === "*" && !isRefused);
  const found = wildcard ? allowed : ranges.flatMap(({ text }) => allowed.filter((tag) => matches(text, tag)));
  return found.filter((tag, i) => found.findIndex((other) => other.toLowerCase() === tag.toLowerCase()) === i);
}

export function lookupTag(priorities: readonly LocaleLanguageRange[], tags: readonly string[]): string | undefined {
  const find = (range: LocaleLanguageRange, candidates: readonly string[]): string | undefined =>
    prefixesOf(range.getRange())
      .filter((prefix) => range.getRange() !== "*" && !/-[^*]$/.test(prefix))
      .map((prefix) => new RegExp(`^${prefix.replaceAll("-*", "-\\w*").replaceAll(/^\*/g, "\\w*")}$`, "i"))
      .flatMap((shape) => candidates.filter((tag) => shape.test(tag)))
      .at(0);
  const refused = priorities.filter((range) => range.getWeight() === 0);
  const allowed = tags.filter((tag) => refused.every((range) => find(range, [tag]) === undefined));
  return priorities.map((range) => find(range, allowed)).find((tag) => tag !== undefined);
}
