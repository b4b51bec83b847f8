// Checked array access. Each kind of array has its own pair, because a shared one would be megamorphic.
import { ArrayIndexOutOfBoundsException } from "../java/lang/ArrayIndexOutOfBoundsException.ts";
import { ArrayStoreException } from "../java/lang/ArrayStoreException.ts";
import type { byte, char, double, float, int, long, short } from "./primitives.ts";
import { componentKey, infoOfValue, isInstanceOf, type TaggedArray, type TypeInfo } from "./type-info.ts";

function outOfBounds(array: ArrayLike<unknown>, index: int): never {
  throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${array.length}`);
}

export function at<T>(array: readonly T[], index: int): T {
  const element = array[index];
  return element !== undefined ? element : outOfBounds(array, index);
}

export function setAt<T, V extends T = T>(array: T[], index: int, value: V): V {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  const component = (array as TaggedArray<T>)[componentKey];
  if (component !== undefined && value !== null && (value as object).constructor !== component.lastStored) {
    checkStore(component, value);
  }
  array[index] = value;
  return value;
}

/** For a value that the array is sure to accept. */
export function putAt<T, V extends T = T>(array: T[], index: int, value: V): V {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

function checkStore(component: TypeInfo, value: unknown): void {
  if (component.kind === "primitive") return;
  if (!isInstanceOf(value, component)) throw new ArrayStoreException(infoOfValue(value).name);
  // Plain arrays of every type share one constructor.
  if (!Array.isArray(value)) component.lastStored = (value as object).constructor;
}

export function booleanAt(array: boolean[], index: int): boolean {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  // The comparison tells the engine that this is a boolean.
  return array[index] === true;
}

export function setBooleanAt(array: boolean[], index: int, value: boolean): boolean {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

export function byteAt(array: Int8Array, index: int): byte {
  return array[index] ?? outOfBounds(array, index);
}

export function setByteAt(array: Int8Array, index: int, value: byte): byte {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

export function shortAt(array: Int16Array, index: int): short {
  return array[index] ?? outOfBounds(array, index);
}

export function setShortAt(array: Int16Array, index: int, value: short): short {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

export function charArrayAt(array: Uint16Array, index: int): char {
  return array[index] ?? outOfBounds(array, index);
}

export function setCharAt(array: Uint16Array, index: int, value: char): char {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

export function intAt(array: Int32Array, index: int): int {
  return array[index] ?? outOfBounds(array, index);
}

export function setIntAt(array: Int32Array, index: int, value: int): int {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

export function longAt(array: BigInt64Array, index: int): long {
  return array[index] ?? outOfBounds(array, index);
}

export function setLongAt(array: BigInt64Array, index: int, value: long): long {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

export function floatAt(array: Float32Array, index: int): float {
  return array[index] ?? outOfBounds(array, index);
}

export function setFloatAt(array: Float32Array, index: int, value: float): float {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}

export function doubleAt(array: Float64Array, index: int): double {
  return array[index] ?? outOfBounds(array, index);
}

export function setDoubleAt(array: Float64Array, index: int, value: double): double {
  if (index >>> 0 >= array.length) outOfBounds(array, index);
  array[index] = value;
  return value;
}
