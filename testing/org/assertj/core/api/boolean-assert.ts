import type { JavaBoolean } from "../../../../../runtime/index.ts";
import { ObjectAssert } from "./abstract-assert.ts";
import { boxed } from "../../../../support/values.ts";

export class BooleanAssert extends ObjectAssert<JavaBoolean> {
  isTrue(): this {
    return this.$is(true);
  }

  isFalse(): this {
    return this.$is(false);
  }

  $is(expected: boolean): this {
    return this.$checkEqual(
      this.$present().booleanValue() === expected,
      boxed(expected),
      () => `\nExpecting value to be ${expected} but was ${!expected}`,
    );
  }
}
