import type { TokenOf } from "../../../runtime/core/type-info.ts";
import {
  AssertionError,
  classOf,
  defineClass,
  invoke,
  JavaObject,
  stringOf,
  type double,
  type float,
  type Float,
  type Steps,
  type Throwable,
} from "../../../runtime/index.ts";
import { canonicalName, replayOf, thrownBy } from "../../support/throwables.ts";
import type { AnyArray, Scalar } from "../../support/values.ts";
import type { HamcrestMatcher } from "../hamcrest/Matcher.ts";
import { MatcherAssert } from "../hamcrest/MatcherAssert.ts";
import { arrayInequality, compare, failure, inequality } from "./comparisons.ts";
import { ThrowingRunnable, type ThrowingRunnableLike } from "./function/ThrowingRunnable.ts";
import { comparisonOf, notSame, prefix, spaced, withMessage, type Text } from "./messages.ts";

type FloatingArray = Float32Array | Float64Array | null;

const NEEDS_DELTA = "Use assertEquals(expected, actual, delta) to compare floating-point numbers";

export class Assert extends JavaObject {
  static fail(message: Text = null): void {
    throw failure(message);
  }

  static assertTrue(condition: boolean): void;
  static assertTrue(message: Text, condition: boolean): void;
  static assertTrue(...args: unknown[]): void {
    const [message, condition] = withMessage(1, args);
    if (!condition) throw failure(message);
  }

  static assertFalse(condition: boolean): void;
  static assertFalse(message: Text, condition: boolean): void;
  static assertFalse(...args: unknown[]): void {
    const [message, condition] = withMessage(1, args);
    if (condition) throw failure(message);
  }

  static assertNull(actual: unknown): void;
  static assertNull(message: Text, actual: unknown): void;
  static assertNull(...args: unknown[]): void {
    const [message, actual] = withMessage(1, args);
    if (actual !== null) throw failure(`${spaced(message)}expected null, but was:<${stringOf(actual)}>`);
  }

  static assertNotNull(actual: unknown): void;
  static assertNotNull(message: Text, actual: unknown): void;
  static assertNotNull(...args: unknown[]): void {
    const [message, actual] = withMessage(1, args);
    if (actual === null) throw failure(message);
  }

  static assertEquals(expected: Scalar, actual: Scalar): void;
  static assertEquals(message: Text, expected: Scalar, actual: Scalar): void;
  static assertEquals(expected: float | double | Float, actual: float | double, delta: float | double): void;
  static assertEquals(
    message: Text,
    expected: float | double | Float,
    actual: float | double,
    delta: float | double,
  ): void;
  static assertEquals(expected: unknown, actual: unknown): void;
  static assertEquals(message: Text, expected: unknown, actual: unknown): void;
  static assertEquals(...args: unknown[]): void {
    const { message, expected, actual, delta } = comparisonOf(args);
    const error = inequality(message, expected, actual, delta);
    if (error) throw error;
  }

  static assertEquals_double_double(_expected: double, _actual: double): void {
    throw failure(NEEDS_DELTA);
  }

  static assertEquals_String_double_double(_message: Text, _expected: double, _actual: double): void {
    throw failure(NEEDS_DELTA);
  }

  static assertEquals_ObjectArray_ObjectArray(expected: unknown[] | null, actual: unknown[] | null): void {
    Assert.assertArrayEquals(expected, actual);
  }

  static assertEquals_String_ObjectArray_ObjectArray(
    message: Text,
    expected: unknown[] | null,
    actual: unknown[] | null,
  ): void {
    Assert.assertArrayEquals(message, expected, actual);
  }

  static assertNotEquals(unexpected: Scalar, actual: Scalar): void;
  static assertNotEquals(message: Text, unexpected: Scalar, actual: Scalar): void;
  static assertNotEquals(unexpected: float | double | Float, actual: float | double, delta: float | double): void;
  static assertNotEquals(
    message: Text,
    unexpected: float | double | Float,
    actual: float | double,
    delta: float | double,
  ): void;
  static assertNotEquals(unexpected: unknown, actual: unknown): void;
  static assertNotEquals(message: Text, unexpected: unknown, actual: unknown): void;
  static assertNotEquals(...args: unknown[]): void {
    const { message, expected, actual, delta } = comparisonOf(args);
    const { values, isEqual } = compare(expected, actual, delta);
    if (isEqual) throw failure(`${message ?? "Values should be different"}. Actual: ${stringOf(values[1])}`);
  }

  static assertSame(expected: unknown, actual: unknown): void;
  static assertSame(message: Text, expected: unknown, actual: unknown): void;
  static assertSame(...args: unknown[]): void {
    const [message, expected, actual] = withMessage(2, args);
    if (expected !== actual) throw failure(notSame(message, expected, actual));
  }

  static assertNotSame(unexpected: unknown, actual: unknown): void;
  static assertNotSame(message: Text, unexpected: unknown, actual: unknown): void;
  static assertNotSame(...args: unknown[]): void {
    const [message, unexpected, actual] = withMessage(2, args);
    if (unexpected === actual) throw failure(`${spaced(message)}expected not same`);
  }

  static assertArrayEquals(expected: AnyArray | null, actual: AnyArray | null): void;
  static assertArrayEquals(message: Text, expected: AnyArray | null, actual: AnyArray | null): void;
  static assertArrayEquals(expected: FloatingArray, actual: FloatingArray, delta: float | double): void;
  static assertArrayEquals(message: Text, expected: FloatingArray, actual: FloatingArray, delta: float | double): void;
  static assertArrayEquals(...args: unknown[]): void {
    const count = typeof args.at(-1) === "number" ? 3 : 2;
    const error = arrayInequality(...withMessage<[AnyArray | null, AnyArray | null, double?]>(count, args));
    if (error) throw error;
  }

  static assertThat(actual: unknown, matcher: HamcrestMatcher): void;
  static assertThat(reason: Text, actual: unknown, matcher: HamcrestMatcher): void;
  static assertThat(...args: [unknown, HamcrestMatcher] | [Text, unknown, HamcrestMatcher]): void {
    if (args.length === 2) MatcherAssert.assertThat(...args);
    else MatcherAssert.assertThat(...args);
  }

  static assertThrows<T extends Throwable>(expectedType: TokenOf<T>, runnable: ThrowingRunnableLike): T;
  static assertThrows<T extends Throwable>(message: Text, expectedType: TokenOf<T>, runnable: ThrowingRunnableLike): T;
  static assertThrows(...args: unknown[]): Throwable {
    const [message, expectedType, runnable] = withMessage<[TokenOf<Throwable>, ThrowingRunnableLike]>(2, args);
    const type = classOf(expectedType);
    const thrown = thrownBy(() => ThrowingRunnable.lambda(runnable).run());
    if (thrown && type.isInstance(thrown)) return thrown;
    const [heading, expected] = [prefix(message, ": "), canonicalName(type)];
    if (!thrown) throw failure(`${heading}expected ${expected} to be thrown, but nothing was thrown`);
    const actual = canonicalName(thrown.getClass());
    throw new AssertionError(
      `${heading}unexpected exception type thrown; expected:<${expected}> but was:<${actual}>`,
      thrown,
    );
  }

  static assertThrows$<T extends Throwable>(expectedType: TokenOf<T>, runnable: ThrowingRunnableLike): Steps<T>;
  static assertThrows$<T extends Throwable>(
    message: Text,
    expectedType: TokenOf<T>,
    runnable: ThrowingRunnableLike,
  ): Steps<T>;
  static *assertThrows$(...args: unknown[]): Steps<Throwable> {
    const [message, expectedType, runnable] = withMessage<[TokenOf<Throwable>, ThrowingRunnableLike]>(2, args);
    const replay = yield* replayOf(() => invoke(ThrowingRunnable.lambda(runnable), "run"));
    return Assert.assertThrows(message, expectedType, replay);
  }
}
defineClass(Assert, "org.junit.Assert");
