/** What the built-in matchers are made of. */
import { isArray } from "../../../runtime/core/type-info.ts";
import { defineClass, equals, isInstance } from "../../../runtime/index.ts";
import { BaseMatcher } from "./BaseMatcher.ts";
import type { HamcrestDescription } from "./Description.ts";
import { HamcrestMatcher } from "./Matcher.ts";
import { StringDescription } from "./StringDescription.ts";
import { diagnosedTypeText } from "./TypeSafeDiagnosingMatcher.ts";
import { wrongTypeText } from "./TypeSafeMatcher.ts";
import { valueText } from "./value-text.ts";
import { elementsOf } from "../../support/elements.ts";
import { boxed } from "../../support/values.ts";

/** A matcher, or a value that stands for `equalTo(value)`. */
export type Expected = HamcrestMatcher | unknown;

/** Says what is wrong with an item, or gives undefined for one that matches. The text is made only if it is wanted. */
export type Judge<T> = (item: T) => (() => string) | undefined;

class Rule extends BaseMatcher<never> {
  private readonly text: () => string;
  private readonly judge: Judge<unknown>;

  constructor(text: () => string, judge: Judge<unknown>) {
    super();
    this.text = text;
    this.judge = judge;
  }

  matches(item: unknown): boolean {
    return this.judge(item) === undefined;
  }

  describeTo(description: HamcrestDescription): void {
    description.appendText(this.text());
  }

  override describeMismatch(item: unknown, description: HamcrestDescription): void {
    description.appendText((this.judge(item) ?? was(item))());
  }
}
defineClass(Rule, "org.hamcrest.Rule");

export const rule = (text: () => string, judge: Judge<unknown>): HamcrestMatcher => new Rule(text, judge);

export const was = (item: unknown) => (): string => `was ${valueText(item)}`;

export const requiring =
  <T>(test: (item: T) => boolean, mismatch: (item: T) => string = (item) => was(item)()): Judge<T> =>
  (item) =>
    test(item) ? undefined : () => mismatch(item);

/** Items of another type never match. */
export function only<T>(takes: (item: unknown) => boolean, judge: Judge<T>, wrongType = wrongTypeText): Judge<unknown> {
  return (item) => (takes(item) ? judge(item as T) : () => wrongType(item));
}

export const delegating = (matcher: HamcrestMatcher, prefix: () => string = () => ""): Judge<unknown> =>
  requiring(
    (item) => matcher.matches(item),
    (item) => prefix() + mismatchOf(matcher, item),
  );

export const textOf = (matcher: HamcrestMatcher): string => StringDescription.asString(matcher);

export const textsOf = (matchers: readonly HamcrestMatcher[], separator: string = ", "): string =>
  matchers.map(textOf).join(separator);

export function mismatchOf(matcher: HamcrestMatcher, item: unknown): string {
  const description = new StringDescription();
  matcher.describeMismatch(item, description);
  return description.toString();
}

export function equalRule(expected: unknown): HamcrestMatcher {
  return rule(
    () => valueText(expected),
    requiring((item) => areEqual(item, expected)),
  );
}

export function matcherFor(expected: Expected): HamcrestMatcher {
  return isInstance(expected, HamcrestMatcher) ? (expected as HamcrestMatcher) : equalRule(boxed(expected));
}

/** Matches on a part of the item, such as its size. */
export function featureRule<T>(
  takes: (item: unknown) => boolean,
  description: string,
  name: string,
  read: (item: T) => unknown,
  expected: Expected,
): HamcrestMatcher {
  const matcher = matcherFor(expected);
  const judge = delegating(matcher, () => `${name} `);
  return rule(
    () => `${description} ${textOf(matcher)}`,
    only<T>(takes, (item) => judge(boxed(read(item))), diagnosedTypeText),
  );
}

function areEqual(actual: unknown, expected: unknown): boolean {
  if (actual === null) return expected === null;
  if (!isArray(actual)) return equals(actual, expected);
  if (!isArray(expected) || actual.length !== expected.length) return false;
  const wanted = elementsOf(expected);
  return elementsOf(actual).every((element, index) => areEqual(element, wanted[index]));
}
