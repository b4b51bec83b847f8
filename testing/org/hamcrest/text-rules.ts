import { IllegalArgumentException, Pattern, toLowerCase } from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "./Matcher.ts";
import { only, requiring, rule } from "./rule.ts";
import { valuesText, valueText } from "./value-text.ts";

const isText = (item: unknown): boolean => typeof item === "string";

export const textRule = (
  text: () => string,
  test: (item: string) => boolean,
  mismatch?: (item: string) => string,
): HamcrestMatcher => rule(text, only(isText, requiring(test, mismatch)));

export function substringRule(
  relation: string,
  part: string | null,
  test: (item: string, part: string) => boolean,
  ignoresCase: boolean = false,
): HamcrestMatcher {
  if (part === null) throw new IllegalArgumentException("missing substring");
  const folded = (text: string): string => (ignoresCase ? toLowerCase(text) : text);
  return textRule(
    () => `a string ${relation} ${valueText(part)}${ignoresCase ? " ignoring case" : ""}`,
    (item) => test(folded(item), folded(part)),
    (item) => `was "${item}"`,
  );
}

export function equalTextRule(
  expected: string | null,
  manner: string,
  test: (item: string, expected: string) => boolean,
): HamcrestMatcher {
  if (expected === null) throw new IllegalArgumentException("Non-null value required");
  return textRule(
    () => `a string equal to ${valueText(expected)} ${manner}`,
    (item) => test(item, expected),
  );
}

export const compressed = (text: string): string =>
  text.replace(/[ \t-\r]+/g, " ").replace(/^[^!-\uffff]+|[^!-\uffff]+$/g, "");

export function inOrderRule(parts: readonly string[]): HamcrestMatcher {
  return textRule(
    () => `a string containing ${valuesText(parts)} in order`,
    (item) => {
      let from = 0;
      return parts.every((part) => (from = item.indexOf(part, from) + 1) > 0);
    },
    (item) => `was "${item}"`,
  );
}

export const compiled = (pattern: Pattern | string): Pattern =>
  typeof pattern === "string" ? Pattern.compile(pattern) : pattern;
