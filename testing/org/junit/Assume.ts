import { Arrays, defineClass, JavaBoolean, JavaObject, type Throwable } from "../../../runtime/index.ts";
import type { HamcrestMatcher } from "../hamcrest/Matcher.ts";
import { Matchers } from "../hamcrest/Matchers.ts";
import { AssumptionViolatedException } from "./AssumptionViolatedException.ts";
import { withMessage, type Text } from "./messages.ts";

export class Assume extends JavaObject {
  static assumeTrue(condition: boolean): void;
  static assumeTrue(message: Text, condition: boolean): void;
  static assumeTrue(...args: unknown[]): void {
    assume(true, args);
  }

  static assumeFalse(condition: boolean): void;
  static assumeFalse(message: Text, condition: boolean): void;
  static assumeFalse(...args: unknown[]): void {
    assume(false, args);
  }

  static assumeNotNull(...values: unknown[]): void {
    Assume.assumeNotNull_ObjectArray(values);
  }

  static assumeNotNull_ObjectArray(values: unknown[] | null): void {
    Assume.assumeThat(values, Matchers.notNullValue());
    Assume.assumeThat(Arrays.asList_ObjectArray(values!), Matchers.everyItem(Matchers.notNullValue()));
  }

  static assumeNoException(thrown: Throwable | null): void;
  static assumeNoException(message: Text, thrown: Throwable | null): void;
  static assumeNoException(...args: unknown[]): void {
    Assume.assumeThat(...withMessage<[unknown]>(1, args), Matchers.nullValue());
  }

  static assumeThat(actual: unknown, matcher: HamcrestMatcher): void;
  static assumeThat(message: Text, actual: unknown, matcher: HamcrestMatcher): void;
  static assumeThat(...args: unknown[]): void {
    const [message, actual, matcher] = withMessage<[unknown, HamcrestMatcher]>(2, args);
    if (!matcher.matches(actual)) throw new AssumptionViolatedException(message, actual, matcher);
  }
}
defineClass(Assume, "org.junit.Assume");

function assume(wanted: boolean, args: readonly unknown[]): void {
  const [message, condition] = withMessage<[boolean]>(1, args);
  if (condition === wanted) return;
  if (args.length > 1) throw new AssumptionViolatedException(message);
  throw new AssumptionViolatedException(JavaBoolean.valueOf(condition), Matchers.is(JavaBoolean.valueOf(wanted)));
}
