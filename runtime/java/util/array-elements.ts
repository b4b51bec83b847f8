import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { char, double, float, int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { infoOfValue, isArray } from "../../core/type-info.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { Double } from "../lang/Double.ts";
import { Float } from "../lang/Float.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Long } from "../lang/Long.ts";
import { areEqual, hashOf } from "./elements.ts";
import { compareFloating, compareInts, compareLongs, compareNaturally } from "./ordering.ts";

export type TypedArray =
  Int8Array | Int16Array | Uint16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;
export type AnyArray = TypedArray | boolean[] | unknown[];

/** How the elements of one kind of array compare, hash and print: as their boxes do. */
export interface ElementKind<E = unknown> {
  equals(a: E, b: E): boolean;
  compare(a: E, b: E): int;
  hash(element: E): int;
  show(element: E): string;
}

const ints: ElementKind<int> = {
  equals: Object.is,
  compare: (a, b) => compareInts(a, b),
  hash: (value) => value,
  show: String,
};
/** `Byte`, `Short` and `Character` compare by subtracting. */
const narrowInts: ElementKind<int> = { ...ints, compare: (a, b) => a - b };
const chars: ElementKind<char> = { ...narrowInts, show: (value) => String.fromCharCode(value) };
const longs: ElementKind<long> = {
  equals: Object.is,
  compare: (a, b) => compareLongs(a, b),
  hash: (value) => Long.hashCode(value),
  show: String,
};
const floats: ElementKind<float> = {
  equals: Object.is,
  compare: (a, b) => compareFloating(a, b),
  hash: (value) => Float.hashCode(value),
  show: (value) => floatToString(value),
};
const doubles: ElementKind<double> = {
  ...floats,
  hash: (value) => Double.hashCode(value),
  show: (value) => doubleToString(value),
};
const booleans: ElementKind<boolean> = {
  equals: Object.is,
  compare: (a, b) => Number(a) - Number(b),
  hash: (value) => (value ? 1231 : 1237),
  show: String,
};
const references: ElementKind = {
  equals: (a, b) => areEqual(a, b),
  compare: (a, b) => (a === null ? -1 : b === null ? 1 : compareNaturally(a, b)),
  hash: (value) => hashOf(value),
  show: (value) => stringOf(value),
};

export function kindOf(array: AnyArray): ElementKind {
  if (Array.isArray(array)) return typeof array[0] === "boolean" ? booleans : references;
  if (array instanceof Int32Array) return ints;
  if (array instanceof Float64Array) return doubles;
  if (array instanceof BigInt64Array) return longs;
  if (array instanceof Uint16Array) return chars;
  return array instanceof Float32Array ? floats : narrowInts;
}

export function hashOfArray(array: AnyArray, hash = kindOf(array).hash): int {
  let result = 1;
  for (let i = 0; i < array.length; i++) result = (Math.imul(result, 31) + hash(array[i])) | 0;
  return result;
}

export function showArray(array: AnyArray, show = kindOf(array).show): string {
  if (show === String) return `[${array.join(", ")}]`;
  return `[${Array.from<unknown, string>(array, (element) => show(element)).join(", ")}]`;
}

export function areArraysEqual(a: AnyArray, b: AnyArray, areSame = kindOf(a).equals): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!areSame(a[i], b[i])) return false;
  return true;
}

export function areDeeplyEqual(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!isArray(a) || !isArray(b)) return b !== null && areEqual(a, b);
  if (holdsReferences(a) && holdsReferences(b)) return areArraysEqual(a, b, areDeeplyEqual);
  return infoOfValue(a) === infoOfValue(b) && areArraysEqual(a, b);
}

export function deepHash(value: unknown): int {
  if (!isArray(value)) return hashOf(value);
  return holdsReferences(value) ? hashOfArray(value, deepHash) : hashOfArray(value);
}

export function showDeeply(value: unknown, enclosing: readonly unknown[]): string {
  if (!isArray(value)) return stringOf(value);
  if (!holdsReferences(value)) return showArray(value);
  if (enclosing.includes(value)) return "[...]";
  const path = [...enclosing, value];
  return showArray(value, (element) => showDeeply(element, path));
}

function holdsReferences(array: AnyArray): boolean {
  return infoOfValue(array).component?.kind !== "primitive";
}

export function checkArrayRange(length: int, fromIndex: int, toIndex: int): void {
  if (fromIndex > toIndex) throw new IllegalArgumentException(`fromIndex(${fromIndex}) > toIndex(${toIndex})`);
  if (fromIndex < 0) throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${fromIndex}`);
  if (toIndex > length) throw new ArrayIndexOutOfBoundsException(`Array index out of range: ${toIndex}`);
}

/** Part of an array, for reading. */
export function rangeOf(array: AnyArray, fromIndex: int, toIndex: int): AnyArray {
  checkArrayRange(array.length, fromIndex, toIndex);
  return Array.isArray(array) ? array.slice(fromIndex, toIndex) : array.subarray(fromIndex, toIndex);
}
