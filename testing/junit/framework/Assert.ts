import { defineClass, JavaObject, stringOf, type double, type float, type Float } from "../../../runtime/index.ts";
import { comparisonOf, notSame, plainDifference, spaced, withMessage, type Text } from "../../org/junit/messages.ts";
import { offerDiff } from "../../support/throwables.ts";
import { areClose, areEqual, boxedPair, floatingPair, type Scalar } from "../../support/values.ts";
import { FrameworkAssertionFailedError } from "./AssertionFailedError.ts";
import { FrameworkComparisonFailure } from "./ComparisonFailure.ts";

const failure = (message: Text): FrameworkAssertionFailedError =>
  new FrameworkAssertionFailedError(message ?? undefined);

export class FrameworkAssert extends JavaObject {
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
    if (actual !== null) throw failure(args.length > 1 ? message : `Expected: <null> but was: ${stringOf(actual)}`);
  }

  static assertNotNull(actual: unknown): void;
  static assertNotNull(message: Text, actual: unknown): void;
  static assertNotNull(...args: unknown[]): void {
    const [message, actual] = withMessage(1, args);
    if (actual === null) throw failure(message);
  }

  static assertEquals(expected: Scalar | string, actual: Scalar | string): void;
  static assertEquals(message: Text, expected: Scalar | string, actual: Scalar | string): void;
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
    if (delta !== undefined) {
      const values = floatingPair(expected, actual);
      if (!areClose(...values, delta)) FrameworkAssert.failNotEquals(message, ...values);
    } else if (!areEqual(...boxedPair(expected, actual))) {
      if (isText(expected) && isText(actual)) throw new FrameworkComparisonFailure(message ?? "", expected, actual);
      FrameworkAssert.failNotEquals(message, ...boxedPair(expected, actual));
    }
  }

  static assertSame(expected: unknown, actual: unknown): void;
  static assertSame(message: Text, expected: unknown, actual: unknown): void;
  static assertSame(...args: unknown[]): void {
    const [message, expected, actual] = withMessage(2, args);
    if (expected !== actual) FrameworkAssert.failNotSame(message, expected, actual);
  }

  static assertNotSame(unexpected: unknown, actual: unknown): void;
  static assertNotSame(message: Text, unexpected: unknown, actual: unknown): void;
  static assertNotSame(...args: unknown[]): void {
    const [message, unexpected, actual] = withMessage(2, args);
    if (unexpected === actual) FrameworkAssert.failSame(message);
  }

  static failSame(message: Text): void {
    throw failure(`${spaced(message)}expected not same`);
  }

  static failNotSame(message: Text, expected: unknown, actual: unknown): void {
    throw failure(notSame(message, expected, actual));
  }

  static failNotEquals(message: Text, expected: unknown, actual: unknown): void {
    const error = failure(plainDifference(message, expected, actual));
    offerDiff(error, stringOf(expected), stringOf(actual));
    throw error;
  }

  static format(message: Text, expected: unknown, actual: unknown): string {
    return plainDifference(message, expected, actual);
  }
}
defineClass(FrameworkAssert, "junit.framework.Assert");

const isText = (value: unknown): value is Text => value === null || typeof value === "string";
