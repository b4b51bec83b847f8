/** Matchers of iterables, arrays and maps. */
import { infoOfValue } from "../../../runtime/core/type-info.ts";
import { Collection, IllegalArgumentException, isInstance, JavaIterable, JavaMap } from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "./Matcher.ts";
import { diagnosedTypeText } from "./TypeSafeDiagnosingMatcher.ts";
import { mismatchOf, only, requiring, rule, textOf, textsOf, type Judge } from "./rule.ts";
import { valuesText, valueText } from "./value-text.ts";

export const isIterable = (item: unknown): boolean => isInstance(item, JavaIterable);
export const isCollection = (item: unknown): boolean => isInstance(item, Collection);
export const isMap = (item: unknown): boolean => isInstance(item, JavaMap);
export const isObjectArray = (item: unknown): boolean =>
  Array.isArray(item) && infoOfValue(item).component?.kind !== "primitive";

type Items = Iterable<unknown>;

export const iterableRule = (text: () => string, judge: Judge<Items>): HamcrestMatcher =>
  rule(text, only(isIterable, judge, diagnosedTypeText));

export const arrayRule = (text: () => string, judge: Judge<Items>): HamcrestMatcher =>
  rule(text, only(isObjectArray, judge));

export function someItem(matcher: HamcrestMatcher): Judge<Items> {
  return (group) => {
    const items: unknown[] = [];
    for (const item of group) {
      if (matcher.matches(item)) return undefined;
      items.push(item);
    }
    return () =>
      items.length === 0
        ? "was empty"
        : `mismatches were: [${items.map((item) => mismatchOf(matcher, item)).join(", ")}]`;
  };
}

export function eachItem(matcher: HamcrestMatcher): Judge<Items> {
  return (group) => {
    for (const item of group) if (!matcher.matches(item)) return () => `an item ${mismatchOf(matcher, item)}`;
    return undefined;
  };
}

function requireSome(matchers: readonly HamcrestMatcher[]): void {
  if (matchers.length === 0) throw new IllegalArgumentException("Should specify at least one expected element");
}

export function inOrder(matchers: readonly HamcrestMatcher[]): Judge<Items> {
  return (group) => {
    requireSome(matchers);
    let index = 0;
    for (const item of group) {
      if (index === matchers.length) return () => `not matched: ${valueText(item)}`;
      if (!matchers[index].matches(item)) return () => `item ${index}: ${mismatchOf(matchers[index], item)}`;
      index++;
    }
    return index < matchers.length ? () => `no item was ${textOf(matchers[index])}` : undefined;
  };
}

/** Each item takes the first matcher that fits it, and is never moved to another. */
export function inAnyOrder(matchers: readonly HamcrestMatcher[]): Judge<Items> {
  return (group) => {
    const left = [...matchers];
    for (const item of group) {
      const index = left.findIndex((matcher) => matcher.matches(item));
      if (index < 0) return () => `${left.length === 0 ? "no match for" : "not matched"}: ${valueText(item)}`;
      left.splice(index, 1);
    }
    return left.length > 0 ? () => `no item matches: ${textsOf(left)} in [${valuesText(group)}]` : undefined;
  };
}

export function inRelativeOrder(matchers: readonly HamcrestMatcher[]): Judge<Items> {
  return (group) => {
    requireSome(matchers);
    const found: unknown[] = [];
    for (const item of group) if (matchers[found.length]?.matches(item)) found.push(item);
    if (found.length === matchers.length) return undefined;
    return () =>
      `${textOf(matchers[found.length])} was not found${(found.at(-1) ?? null) === null ? "" : ` after ${valueText(found.at(-1))}`}`;
  };
}

export function entryRule(key: HamcrestMatcher, value: HamcrestMatcher): HamcrestMatcher {
  return rule(
    () => `map containing [${textOf(key)}->${textOf(value)}]`,
    only(
      isMap,
      requiring<JavaMap<unknown, unknown>>(
        (map) => [...map.entrySet()].some((entry) => key.matches(entry.getKey()) && value.matches(entry.getValue())),
        (map) => `map was [${valuesText(map.entrySet())}]`,
      ),
    ),
  );
}
