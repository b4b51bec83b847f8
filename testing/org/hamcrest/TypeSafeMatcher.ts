import { defineClass, getClass, type Class } from "../../../runtime/index.ts";
import { BaseMatcher } from "./BaseMatcher.ts";
import type { HamcrestDescription } from "./Description.ts";
import { matchedTypeOf } from "./matched-type.ts";
import { valueText } from "./value-text.ts";

export abstract class TypeSafeMatcher<T> extends BaseMatcher<T> {
  private readonly $takes: (value: unknown) => boolean;

  constructor(type?: Class<unknown>) {
    super();
    this.$takes = type ? (value) => type.isInstance(value) : matchedTypeOf(this);
  }

  abstract matchesSafely(item: T): boolean;

  describeMismatchSafely(item: T, description: HamcrestDescription): void {
    super.describeMismatch(item, description);
  }

  matches(item: unknown): boolean {
    return this.$takes(item) && this.matchesSafely(item as T);
  }

  override describeMismatch(item: unknown, description: HamcrestDescription): void {
    if (this.$takes(item)) this.describeMismatchSafely(item as T, description);
    else description.appendText(wrongTypeText(item));
  }
}
defineClass(TypeSafeMatcher, "org.hamcrest.TypeSafeMatcher");

export const wrongTypeText = (item: unknown): string =>
  item === null ? "was null" : `was a ${getClass(item).getName()} (${valueText(item)})`;
