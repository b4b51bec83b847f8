import { defineClass, RuntimeException, Throwable } from "../../../../runtime/index.ts";
import type { HamcrestDescription } from "../../hamcrest/Description.ts";
import type { HamcrestMatcher } from "../../hamcrest/Matcher.ts";
import { SelfDescribing } from "../../hamcrest/SelfDescribing.ts";
import { StringDescription } from "../../hamcrest/StringDescription.ts";

/** A value, and the matcher that refused it. */
export type Mismatch = readonly [value: unknown, matcher: HamcrestMatcher];

export class InternalAssumptionViolatedException extends RuntimeException implements SelfDescribing {
  readonly #assumption: string | null;
  readonly #mismatch?: Mismatch;

  constructor(assumption: string | null, cause?: Throwable | null, mismatch?: Mismatch) {
    super(null, mismatch?.[0] instanceof Throwable ? mismatch[0] : cause);
    this.#assumption = assumption;
    this.#mismatch = mismatch;
  }

  override getMessage(): string {
    const description = new StringDescription();
    this.describeTo(description);
    return description.toString();
  }

  describeTo(description: HamcrestDescription): void {
    if (this.#assumption !== null) description.appendText(this.#mismatch ? `${this.#assumption}: ` : this.#assumption);
    if (!this.#mismatch) return;
    const [value, matcher] = this.#mismatch;
    description.appendText("got: ").appendValue(value).appendText(", expected: ").appendDescriptionOf(matcher);
  }
}
defineClass(InternalAssumptionViolatedException, "org.junit.internal.AssumptionViolatedException", {
  implements: [SelfDescribing],
});
