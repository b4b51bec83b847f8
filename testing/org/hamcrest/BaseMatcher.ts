import { defineClass, JavaObject } from "../../../runtime/index.ts";
import type { HamcrestDescription } from "./Description.ts";
import { HamcrestMatcher } from "./Matcher.ts";
import { StringDescription } from "./StringDescription.ts";

export abstract class BaseMatcher<T> extends JavaObject implements HamcrestMatcher<T> {
  abstract matches(actual: unknown): boolean;

  abstract describeTo(description: HamcrestDescription): void;

  describeMismatch(actual: unknown, description: HamcrestDescription): void {
    description.appendText("was ").appendValue(actual);
  }

  override toString(): string {
    return StringDescription.asString(this);
  }
}
defineClass(BaseMatcher, "org.hamcrest.BaseMatcher", { implements: [HamcrestMatcher] });
