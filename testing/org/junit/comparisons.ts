/** JUnit 4's comparison of values and of arrays. Each gives the failure, if there is one. */
import { isArray } from "../../../runtime/core/type-info.ts";
import { AssertionError, getClass, stringOf, type double } from "../../../runtime/index.ts";
import { offerDiff } from "../../support/throwables.ts";
import { areClose, areEqual, boxedPair, elementAt, floatingPair, type AnyArray } from "../../support/values.ts";
import { ComparisonFailure } from "./ComparisonFailure.ts";
import { ArrayComparisonFailure } from "./internal/ArrayComparisonFailure.ts";
import { difference, type Text } from "./messages.ts";

export const failure = (message: Text): AssertionError =>
  message === null ? new AssertionError() : new AssertionError(message);

export function compare(
  expected: unknown,
  actual: unknown,
  delta?: double,
): { values: [unknown, unknown]; isEqual: boolean } {
  if (delta !== undefined) {
    const values = floatingPair(expected, actual);
    return { values, isEqual: areClose(...values, delta) };
  }
  const values = boxedPair(expected, actual);
  return { values, isEqual: areEqual(...values) };
}

export function inequality(
  message: Text,
  expected: unknown,
  actual: unknown,
  delta?: double,
): AssertionError | undefined {
  const { values, isEqual } = compare(expected, actual, delta);
  if (isEqual) return undefined;
  if (typeof expected === "string" && typeof actual === "string")
    return new ComparisonFailure(message ?? "", expected, actual);
  const error = failure(difference(message, ...values));
  offerDiff(error, stringOf(values[0]), stringOf(values[1]));
  return error;
}

export function arrayInequality(
  message: Text,
  expected: AnyArray | null,
  actual: AnyArray | null,
  delta?: double,
): AssertionError | undefined {
  if (expected === actual) return undefined;
  let heading = message === null ? "" : `${message}: `;
  if (expected === null || actual === null)
    return failure(`${heading}${expected === null ? "expected" : "actual"} array was null`);
  if (expected.length !== actual.length) {
    heading += `array lengths differed, expected.length=${expected.length} actual.length=${actual.length}; `;
  }
  const shared = Math.min(expected.length, actual.length);
  for (let i = 0; i < shared; i++) {
    const [left, right] = [elementAt(expected, i), elementAt(actual, i)];
    const isNested = isArray(left) && isArray(right);
    const error = isNested ? arrayInequality(message, left, right, delta) : inequality(null, left, right, delta);
    if (!error) continue;
    if (!(error instanceof ArrayComparisonFailure)) return new ArrayComparisonFailure(heading, error, i);
    error.addDimension(i);
    return error;
  }
  if (expected.length === actual.length) return undefined;
  const [left, right] = [expected, actual].map((array) =>
    shared < array.length ? summaryOf(elementAt(array, shared)) : "end of array",
  );
  return new ArrayComparisonFailure(heading, failure(`expected:<${left}> but was:<${right}>`), shared);
}

const summaryOf = (value: unknown): string =>
  isArray(value) ? `${getClass(value).getComponentType()!.getTypeName()}[${value.length}]` : stringOf(value);
