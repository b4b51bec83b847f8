import { defineClass } from "../../../runtime/index.ts";
import { offerDiff } from "../../support/throwables.ts";
import { bracketed, plainDifference, type Text } from "../../org/junit/messages.ts";
import { FrameworkAssertionFailedError } from "./AssertionFailedError.ts";

export class FrameworkComparisonFailure extends FrameworkAssertionFailedError {
  readonly #expected: Text;
  readonly #actual: Text;

  constructor(message: Text, expected: Text, actual: Text) {
    super(message);
    this.#expected = expected;
    this.#actual = actual;
    offerDiff(this, expected, actual);
  }

  override getMessage(): string {
    return plainDifference(super.getMessage(), ...bracketed(this.#expected, this.#actual));
  }

  getExpected(): Text {
    return this.#expected;
  }

  getActual(): Text {
    return this.#actual;
  }
}
defineClass(FrameworkComparisonFailure, "junit.framework.ComparisonFailure");
