import { defineInterface, JavaInterface } from "../../../runtime/index.ts";
import type { HamcrestDescription } from "./Description.ts";
import { SelfDescribing } from "./SelfDescribing.ts";

/** As in Java, it takes any value, so its type argument only informs. */
export interface HamcrestMatcher<_T = unknown> extends SelfDescribing {
  matches(actual: unknown): boolean;
  describeMismatch(actual: unknown, description: HamcrestDescription): void;
}
export abstract class HamcrestMatcher<_T = unknown> extends JavaInterface {}
defineInterface(HamcrestMatcher, "org.hamcrest.Matcher", { extends: [SelfDescribing] });
