import { defineClass, JavaObject } from "../../../../runtime/index.ts";
import type { HamcrestDescription } from "../Description.ts";
import type { HamcrestMatcher } from "../Matcher.ts";
import { TypeSafeDiagnosingMatcher } from "../TypeSafeDiagnosingMatcher.ts";
import { allRule, anyRule } from "../logic-rules.ts";

export class CombinableMatcher<T> extends TypeSafeDiagnosingMatcher<T> {
  private readonly $matcher: HamcrestMatcher;

  constructor(matcher: HamcrestMatcher<T>) {
    super();
    this.$matcher = matcher;
  }

  matchesSafely(item: T, mismatch: HamcrestDescription): boolean {
    if (this.$matcher.matches(item)) return true;
    this.$matcher.describeMismatch(item, mismatch);
    return false;
  }

  describeTo(description: HamcrestDescription): void {
    this.$matcher.describeTo(description);
  }

  and(other: HamcrestMatcher<T>): CombinableMatcher<T> {
    return new CombinableMatcher(allRule([this.$matcher, other]));
  }

  or(other: HamcrestMatcher<T>): CombinableMatcher<T> {
    return new CombinableMatcher(anyRule([this.$matcher, other]));
  }
}
defineClass(CombinableMatcher, "org.hamcrest.core.CombinableMatcher");

export class CombinableMatcherCombinableBothMatcher<T> extends JavaObject {
  private readonly $first: HamcrestMatcher;

  constructor(first: HamcrestMatcher<T>) {
    super();
    this.$first = first;
  }

  and(other: HamcrestMatcher<T>): CombinableMatcher<T> {
    return new CombinableMatcher<T>(this.$first).and(other);
  }
}
defineClass(CombinableMatcherCombinableBothMatcher, "org.hamcrest.core.CombinableMatcher$CombinableBothMatcher");

export class CombinableMatcherCombinableEitherMatcher<T> extends JavaObject {
  private readonly $first: HamcrestMatcher;

  constructor(first: HamcrestMatcher<T>) {
    super();
    this.$first = first;
  }

  or(other: HamcrestMatcher<T>): CombinableMatcher<T> {
    return new CombinableMatcher<T>(this.$first).or(other);
  }
}
defineClass(CombinableMatcherCombinableEitherMatcher, "org.hamcrest.core.CombinableMatcher$CombinableEitherMatcher");
