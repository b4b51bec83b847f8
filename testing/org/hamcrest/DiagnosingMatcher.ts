import { defineClass } from "../../../runtime/index.ts";
import { BaseMatcher } from "./BaseMatcher.ts";
import type { HamcrestDescription } from "./Description.ts";
import { StringDescription } from "./StringDescription.ts";

export abstract class DiagnosingMatcher<T> extends BaseMatcher<T> {
  abstract matches_Object_Description(item: unknown, mismatch: HamcrestDescription): boolean;

  matches(item: unknown): boolean {
    return this.matches_Object_Description(item, new StringDescription());
  }

  override describeMismatch(item: unknown, description: HamcrestDescription): void {
    this.matches_Object_Description(item, description);
  }
}
defineClass(DiagnosingMatcher, "org.hamcrest.DiagnosingMatcher");
