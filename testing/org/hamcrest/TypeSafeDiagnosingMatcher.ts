import { defineClass, getClass, type Class } from "../../../runtime/index.ts";
import { BaseMatcher } from "./BaseMatcher.ts";
import type { HamcrestDescription } from "./Description.ts";
import { StringDescription } from "./StringDescription.ts";
import { matchedTypeOf } from "./matched-type.ts";
import { valueText } from "./value-text.ts";

export abstract class TypeSafeDiagnosingMatcher<T> extends BaseMatcher<T> {
  private readonly $takes: (value: unknown) => boolean;

  constructor(type?: Class<unknown>) {
    super();
    this.$takes = type ? (value) => type.isInstance(value) : matchedTypeOf(this);
  }

  abstract matchesSafely(item: T, mismatch: HamcrestDescription): boolean;

  matches(item: unknown): boolean {
    return this.$takes(item) && this.matchesSafely(item as T, new StringDescription());
  }

  override describeMismatch(item: unknown, description: HamcrestDescription): void {
    if (this.$takes(item)) this.matchesSafely(item as T, description);
    else description.appendText(diagnosedTypeText(item));
  }
}
defineClass(TypeSafeDiagnosingMatcher, "org.hamcrest.TypeSafeDiagnosingMatcher");

export const diagnosedTypeText = (item: unknown): string =>
  item === null ? "was null" : `was ${getClass(item).getSimpleName()} ${valueText(item)}`;
