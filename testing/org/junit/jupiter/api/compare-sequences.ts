/** Jupiter's deep comparison of arrays and of iterables. `path` holds the indexes that lead to the pair at hand. */
import { isArray } from "../../../../../runtime/core/type-info.ts";
import { Double, Float, isInstance, JavaIterable, type double } from "../../../../../runtime/index.ts";
import {
  areClose,
  areEqual,
  boxed,
  classNameOf,
  elementAt,
  floatingPair,
  isReferenceArray,
  type AnyArray,
} from "../../../../support/values.ts";
import { failure, type Message } from "./failures.ts";

type Path = readonly number[];

const at = (path: Path): string => (path.length === 0 ? "" : ` at index ${path.map((i) => `[${i}]`).join("")}`);

export function checkDelta(delta: double, isFloat: boolean): void {
  if (delta >= 0) return;
  const box = isFloat ? Float.valueOf(delta) : Double.valueOf(delta);
  throw failure({ reason: `positive delta expected but was: <${box.toString()}>` });
}

export function compareArrays(
  expected: AnyArray | null,
  actual: AnyArray | null,
  message?: Message,
  delta?: double,
  path: Path = [],
): void {
  if (expected === actual) return;
  if (expected === null || actual === null) throw missing("array", expected, path, message);
  if (expected.length !== actual.length) throw unequalLengths("array", expected.length, actual.length, path, message);
  const isPrimitive = !Array.isArray(expected);
  for (let i = 0; i < expected.length; i++) {
    if (isPrimitive && Object.is(expected[i], actual[i])) continue;
    const [left, right] = [elementAt(expected, i), elementAt(actual, i)];
    if (areComparableArrays(left, right)) {
      compareArrays(left as AnyArray | null, right as AnyArray | null, message, delta, [...path, i]);
    } else if (
      !(delta === undefined ? left === right || areEqual(left, right) : areClose(...floatingPair(left, right), delta))
    ) {
      throw failure({ message, reason: `array contents differ${at([...path, i])}`, values: [left, right] });
    }
  }
}

function areComparableArrays(left: unknown, right: unknown): boolean {
  if (left === null || right === null) return isArray(left ?? right);
  if (!isArray(left) || !isArray(right)) return false;
  return (isReferenceArray(left) && isReferenceArray(right)) || classNameOf(left) === classNameOf(right);
}

type Items = JavaIterable<unknown> | null;

/** `open` holds the pairs being compared, so that iterables that contain themselves end. */
export function compareIterables(
  expected: Items,
  actual: Items,
  message?: Message,
  path: Path = [],
  open: readonly (readonly [Items, Items])[] = [],
): void {
  if (expected === actual || open.some(([left, right]) => left === expected && right === actual)) return;
  if (expected === null || actual === null) throw missing("iterable", expected, path, message);
  const [lefts, rights] = [expected.iterator(), actual.iterator()];
  let count = 0;
  for (; lefts.hasNext() && rights.hasNext(); count++) {
    const [left, right] = [lefts.next(), rights.next()];
    if (left === right || areEqual(left, right)) continue;
    if (!isItems(left) || !isItems(right)) {
      throw failure({ message, reason: `iterable contents differ${at([...path, count])}`, values: [left, right] });
    }
    compareIterables(left, right, message, [...path, count], [...open, [expected, actual]]);
  }
  const [expectedLength, actualLength] = [lefts, rights].map((rest) => {
    let length = count;
    for (; rest.hasNext(); rest.next()) length++;
    return length;
  });
  if (expectedLength !== actualLength) throw unequalLengths("iterable", expectedLength, actualLength, path, message);
}

const isItems = (value: unknown): value is Items => value === null || isInstance(value, JavaIterable);

const missing = (kind: string, expected: unknown, path: Path, message?: Message): Error =>
  failure({ message, reason: `${expected === null ? "expected" : "actual"} ${kind} was <null>${at(path)}` });

const unequalLengths = (kind: string, expected: number, actual: number, path: Path, message?: Message): Error =>
  failure({ message, reason: `${kind} lengths differ${at(path)}`, values: [boxed(expected), boxed(actual)] });
