import {
  AssertionError,
  Callable,
  catchOnly,
  defineClass,
  Throwable,
  type CallableLike,
} from "../../../../runtime/index.ts";
import { isAbort } from "../../../suites/failures.ts";
import type { HamcrestMatcher } from "../../hamcrest/Matcher.ts";
import { MatcherAssert } from "../../hamcrest/MatcherAssert.ts";
import { Verifier } from "./Verifier.ts";

export class ErrorCollector extends Verifier {
  private $first?: Throwable;

  override verify(): void {
    if (this.$first) throw this.$first;
  }

  addError(error: Throwable): void {
    const message = error.getMessage();
    const failure = isAbort(error) ? new AssertionError(message) : error;
    if (this.$first && this.$first !== failure) this.$first.addSuppressed(failure);
    this.$first ??= failure;
  }

  checkThat<T>(value: T, matcher: HamcrestMatcher<T>): void {
    this.checkThat_String_Object_Matcher("", value, matcher);
  }

  checkThat_String_Object_Matcher<T>(reason: string, value: T, matcher: HamcrestMatcher<T>): void {
    this.checkSucceeds(() => MatcherAssert.assertThat(reason, value, matcher));
  }

  checkSucceeds<T>(callable: CallableLike<T>): T | null {
    try {
      return Callable.lambda(callable).call();
    } catch (thrown) {
      this.addError(catchOnly(thrown, Throwable));
      return null;
    }
  }
}
defineClass(ErrorCollector, "org.junit.rules.ErrorCollector");
