import { AssertionError, caught, defineClass, JavaObject, Throwable, type Class } from "../../../../runtime/index.ts";
import type { HamcrestMatcher } from "../../hamcrest/Matcher.ts";
import { MatcherAssert } from "../../hamcrest/MatcherAssert.ts";
import type { RunnerDescription } from "../runner/Description.ts";
import { Statement } from "../runners/model/Statement.ts";
import { TestRule } from "./TestRule.ts";

export class ExpectedException extends JavaObject implements TestRule {
  private readonly checks: ((thrown: Throwable) => void)[] = [];
  private missingMessage = "Expected test to throw an exception";

  private constructor() {
    super();
  }

  static none(): ExpectedException {
    return new ExpectedException();
  }

  expect_Class(type: Class<Throwable>): void {
    this.require((thrown) => type.isInstance(thrown), `an instance of ${type.getName()}`);
  }

  expect_Matcher(matcher: HamcrestMatcher<unknown>): void {
    this.checks.push((thrown) => MatcherAssert.assertThat(thrown, matcher));
  }

  expectMessage_String(part: string): void {
    this.require((thrown) => thrown.getMessage()?.includes(part) ?? false, `a message containing "${part}"`);
  }

  expectMessage_Matcher(matcher: HamcrestMatcher<string>): void {
    this.checks.push((thrown) => MatcherAssert.assertThat(thrown.getMessage(), matcher));
  }

  expectCause(matcher: HamcrestMatcher<unknown>): void {
    this.checks.push((thrown) => MatcherAssert.assertThat(thrown.getCause(), matcher));
  }

  reportMissingExceptionWithMessage(message: string): ExpectedException {
    this.missingMessage = message;
    return this;
  }

  isAnyExceptionExpected(): boolean {
    return this.checks.length > 0;
  }

  apply(base: Statement, _description: RunnerDescription): Statement {
    return Statement.$of(() => {
      try {
        base.evaluate();
      } catch (thrown) {
        const failure = caught(thrown);
        if (!this.isAnyExceptionExpected() || !(failure instanceof Throwable)) throw failure;
        for (const check of this.checks) check(failure);
        return;
      }
      if (this.isAnyExceptionExpected()) throw new AssertionError(this.missingMessage);
    });
  }

  private require(holds: (thrown: Throwable) => boolean, expected: string): void {
    this.checks.push((thrown) => {
      if (!holds(thrown)) throw new AssertionError(`Expected ${expected}, but was ${thrown.toString()}`);
    });
  }
}
defineClass(ExpectedException, "org.junit.rules.ExpectedException", { implements: [TestRule] });
