/** Assertions take a bare primitive wherever the box that Java would pass can be told from it. */
import { infoOfValue, isArray } from "../../runtime/core/type-info.ts";
import { Byte, Character, Double, equals, Float, Integer, JavaBoolean, Long, Short } from "../../runtime/index.ts";
import type { byte, char, double, float, int, long, short } from "../../runtime/index.ts";

type Box = Byte | Short | Integer | Long | Float | Double | Character;
export type Scalar = boolean | byte | short | int | long | float | double | char | Box | null;

/** A number is an `Integer` if it can be one, and otherwise a `Double`. */
export function boxed(value: unknown): unknown {
  if (typeof value === "number") return Object.is(value | 0, value) ? Integer.valueOf(value) : Double.valueOf(value);
  if (typeof value === "bigint") return Long.valueOf(value);
  return typeof value === "boolean" ? JavaBoolean.valueOf(value) : value;
}

/** A bare `actual` has the type of `expected`. */
export function boxedPair(expected: unknown, actual: unknown): [expected: unknown, actual: unknown] {
  const model = boxed(expected);
  if (typeof actual !== "number") return [model, boxed(actual)];
  if (model instanceof Double) return [model, Double.valueOf(actual)];
  if (model instanceof Float) return [model, Float.valueOf(actual)];
  return [model, model instanceof Character ? Character.valueOf(actual) : boxed(actual)];
}

export const areEqual = (expected: unknown, actual: unknown): boolean =>
  expected === null ? actual === null : equals(expected, actual);

/** The operands of a comparison with a delta, which is in `double` unless `expected` is a `Float`. */
export function floatingPair(expected: unknown, actual: unknown): [Float | Double, Float | Double] {
  return expected instanceof Float
    ? [expected, actual instanceof Float ? actual : Float.valueOf(actual as float)]
    : [
        expected instanceof Double ? expected : Double.valueOf(expected as double),
        actual instanceof Double ? actual : Double.valueOf(actual as double),
      ];
}

export function areClose(expected: Float | Double, actual: Float | Double, delta: double): boolean {
  const distance = Math.abs(expected.doubleValue() - actual.doubleValue());
  return expected.equals(actual) || (expected instanceof Float ? Math.fround(distance) : distance) <= delta;
}

export type AnyArray =
  | boolean[]
  | Int8Array
  | Int16Array
  | Uint16Array
  | Int32Array
  | BigInt64Array
  | Float32Array
  | Float64Array
  | unknown[];

/** The element as reflection would give it. */
export function elementAt(array: AnyArray, index: int): unknown {
  if (array instanceof Float64Array) return Double.valueOf(array[index]);
  if (array instanceof Float32Array) return Float.valueOf(array[index]);
  if (array instanceof Uint16Array) return Character.valueOf(array[index]);
  if (array instanceof Int16Array) return Short.valueOf(array[index]);
  return array instanceof Int8Array ? Byte.valueOf(array[index]) : boxed(array[index]);
}

export const isReferenceArray = (value: unknown): value is unknown[] =>
  isArray(value) && /^\[[L[]/.test(classNameOf(value));

export const classNameOf = (value: unknown): string => infoOfValue(value).name;
