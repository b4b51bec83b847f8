import { defineClass } from "../../../runtime/index.ts";
import type { HamcrestDescription } from "./Description.ts";
import { TypeSafeMatcher } from "./TypeSafeMatcher.ts";

export abstract class CustomTypeSafeMatcher<T> extends TypeSafeMatcher<T> {
  private readonly $text: string;

  constructor(description: string) {
    super();
    this.$text = description;
  }

  describeTo(description: HamcrestDescription): void {
    description.appendText(this.$text);
  }
}
defineClass(CustomTypeSafeMatcher, "org.hamcrest.CustomTypeSafeMatcher");
