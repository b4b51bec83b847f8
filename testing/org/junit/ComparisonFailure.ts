import { AssertionError, defineClass } from "../../../runtime/index.ts";
import { offerDiff } from "../../support/throwables.ts";
import { bracketed, difference, type Text } from "./messages.ts";

export class ComparisonFailure extends AssertionError {
  readonly #expected: Text;
  readonly #actual: Text;

  constructor(message: Text, expected: Text, actual: Text) {
    super(message);
    this.#expected = expected;
    this.#actual = actual;
    offerDiff(this, expected, actual);
  }

  override getMessage(): string {
    return difference(super.getMessage(), ...bracketed(this.#expected, this.#actual));
  }

  getExpected(): Text {
    return this.#expected;
  }

  getActual(): Text {
    return this.#actual;
  }
}
defineClass(ComparisonFailure, "org.junit.ComparisonFailure");
