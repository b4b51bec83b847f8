import { defineClass } from "../../../runtime/index.ts";
import type { HamcrestDescription } from "./Description.ts";
import type { HamcrestMatcher } from "./Matcher.ts";
import { TypeSafeDiagnosingMatcher } from "./TypeSafeDiagnosingMatcher.ts";

export abstract class FeatureMatcher<T, U> extends TypeSafeDiagnosingMatcher<T> {
  private readonly $matcher: HamcrestMatcher<U>;
  private readonly $description: string;
  private readonly $name: string;

  constructor(matcher: HamcrestMatcher<U>, description: string, name: string) {
    super();
    this.$matcher = matcher;
    this.$description = description;
    this.$name = name;
  }

  abstract featureValueOf(actual: T): U | null;

  matchesSafely(actual: T, mismatch: HamcrestDescription): boolean {
    const feature = this.featureValueOf(actual);
    if (this.$matcher.matches(feature)) return true;
    this.$matcher.describeMismatch(feature, mismatch.appendText(`${this.$name} `));
    return false;
  }

  describeTo(description: HamcrestDescription): void {
    description.appendText(`${this.$description} `).appendDescriptionOf(this.$matcher);
  }
}
defineClass(FeatureMatcher, "org.hamcrest.FeatureMatcher");
