import { AssertionError } from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "./Matcher.ts";
import { mismatchOf, textOf } from "./rule.ts";
import { boxed } from "../../support/values.ts";

export class MatcherAssert {
  private constructor() {}

  static assertThat(actual: unknown, matcher: HamcrestMatcher): void;
  static assertThat(reason: string | null, actual: unknown, matcher: HamcrestMatcher): void;
  static assertThat(reason: string | null, assertion: boolean): void;
  static assertThat(first: unknown, second: unknown, third?: HamcrestMatcher): void {
    if (third === undefined && typeof second === "boolean") {
      if (!second) throw new AssertionError(first);
      return;
    }
    const [reason, actual, matcher] =
      third === undefined ? ["", first, second as HamcrestMatcher] : [first, second, third];
    const item = boxed(actual);
    if (matcher.matches(item)) return;
    throw new AssertionError(`${reason}\nExpected: ${textOf(matcher)}\n     but: ${mismatchOf(matcher, item)}`);
  }
}
