import { NegativeArraySizeException } from "../java/lang/NegativeArraySizeException.ts";
import type { StandIn } from "./class-objects.ts";
import { falses, nulls } from "./blank-arrays.ts";
import type { int } from "./primitives.ts";
import {
  arrayInfoOf,
  componentKey,
  infoOf,
  objectInfo,
  primitiveInfos,
  type JavaArray,
  type TaggedArray,
  type TokenOf,
  type TypeInfo,
  type TypeToken,
} from "./type-info.ts";

const LONGEST_ON_JVM = 2 ** 31 - 3;

/** V8 ends the process when asked to fill a longer plain array. */
const LONGEST_PLAIN = 2 ** 27 - 3;

/** Like the engine's own error for a length, this becomes an `OutOfMemoryError` where it is caught. */
function tooLong(length: int): RangeError {
  return new RangeError(length > LONGEST_ON_JVM ? "Requested array size exceeds VM limit" : "Invalid array length");
}

/** Every plain array is made here, so that the engine gives them all one layout. */
function allocate(component: TypeInfo, length: int, initial: null | false): unknown[] {
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  if (length > LONGEST_PLAIN) throw tooLong(length);
  const array: TaggedArray = initial === null ? nulls(length) : falses(length);
  if (component !== objectInfo) array[componentKey] = component;
  return array;
}

export function newArray<T>(component: StandIn<T>, length: int): T[];
export function newArray<T>(component: TokenOf<T>, length: int): T[];
export function newArray<T>(component: TypeToken, length: int): T[];
export function newArray(component: TypeToken | StandIn<unknown>, length: int): unknown[] {
  if (component === objectInfo.type && length >>> 0 <= LONGEST_PLAIN) return nulls(length);
  return allocate(infoOf(component as TypeToken), length, null);
}

export function newBooleanArray(length: int): boolean[] {
  return allocate(primitiveInfos.boolean, length, false) as boolean[];
}

export function arrayOf<T>(component: StandIn<T>, elements: readonly T[]): T[];
export function arrayOf<T>(component: TokenOf<T>, elements: readonly T[]): T[];
export function arrayOf<T>(component: TypeToken, elements: readonly T[]): T[];
export function arrayOf(component: TypeToken | StandIn<unknown>, elements: readonly unknown[]): unknown[] {
  return copyInto(allocate(infoOf(component as TypeToken), elements.length, null), elements);
}

function copyInto(array: unknown[], elements: readonly unknown[]): unknown[] {
  for (let i = 0; i < elements.length; i++) array[i] = elements[i];
  return array;
}

/** A multidimensional array. Dimensions that get no length are left null. */
export function newArrays<T>(type: TokenOf<T>, ...lengths: int[]): T;
export function newArrays<T>(type: TypeToken, ...lengths: int[]): T;
export function newArrays(type: TypeToken, ...lengths: int[]): unknown {
  const negative = lengths.find((length) => length < 0);
  if (negative !== undefined) throw new NegativeArraySizeException(`${negative}`);
  return allocateDimension(infoOf(type), lengths, 0);
}

function allocateDimension(type: TypeInfo, lengths: readonly int[], depth: int): JavaArray {
  const component = type.component as TypeInfo;
  const array = allocateAny(component, lengths[depth]);
  if (depth + 1 < lengths.length) {
    for (let i = 0; i < array.length; i++) (array as unknown[])[i] = allocateDimension(component, lengths, depth + 1);
  }
  return array;
}

function allocateAny(component: TypeInfo, length: int): JavaArray {
  if (length > LONGEST_ON_JVM) throw tooLong(length);
  const typedArray = arrayInfoOf(component).type as (new (length: int) => JavaArray) | undefined;
  if (typedArray !== undefined) return new typedArray(length);
  return allocate(component, length, component === primitiveInfos.boolean ? false : null);
}

/** A new plain array with the component type of `model`. */
export function newArrayLike<T>(model: readonly T[], length: int): T[] {
  const component = (model as TaggedArray<T>)[componentKey] ?? objectInfo;
  return allocate(component, length, component === primitiveInfos.boolean ? false : null) as T[];
}

export function cloneArray<A extends JavaArray>(array: A): A {
  const copy = array.slice();
  const component = (array as TaggedArray)[componentKey];
  if (component !== undefined) (copy as TaggedArray)[componentKey] = component;
  return copy as A;
}
