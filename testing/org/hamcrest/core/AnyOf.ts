import { defineClass, type JavaIterable } from "../../../../runtime/index.ts";
import { BaseMatcher } from "../BaseMatcher.ts";
import type { HamcrestDescription } from "../Description.ts";
import type { HamcrestMatcher } from "../Matcher.ts";
import { anyRule } from "../logic-rules.ts";

export class AnyOf<T> extends BaseMatcher<T> {
  private readonly $matcher: HamcrestMatcher;

  constructor(matchers: JavaIterable<HamcrestMatcher<T>> | Iterable<HamcrestMatcher<T>>) {
    super();
    this.$matcher = anyRule([...matchers]);
  }

  matches(item: unknown): boolean {
    return this.$matcher.matches(item);
  }

  describeTo(description: HamcrestDescription): void {
    this.$matcher.describeTo(description);
  }
}
defineClass(AnyOf, "org.hamcrest.core.AnyOf");
