import { defineClass } from "../../../runtime/index.ts";
import { BaseMatcher } from "./BaseMatcher.ts";
import type { HamcrestDescription } from "./Description.ts";

export abstract class CustomMatcher<T> extends BaseMatcher<T> {
  private readonly $text: string;

  constructor(description: string) {
    super();
    this.$text = description;
  }

  describeTo(description: HamcrestDescription): void {
    description.appendText(this.$text);
  }
}
defineClass(CustomMatcher, "org.hamcrest.CustomMatcher");
