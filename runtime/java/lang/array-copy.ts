import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import {
  componentKey,
  infoOfValue,
  isArray,
  isInstanceOf,
  isSubtype,
  objectInfo,
  primitiveInfos,
  type JavaArray,
  type TaggedArray,
  type TypeInfo,
} from "../../core/type-info.ts";
import { ArrayIndexOutOfBoundsException } from "./ArrayIndexOutOfBoundsException.ts";
import { ArrayStoreException } from "./ArrayStoreException.ts";

/** Below this length a loop beats the calls that copy a typed array in bulk. */
const SHORT_LENGTH = 32;

/** `System.arraycopy`, with the JVM's checks in the JVM's order. */
export function copyArray(source: unknown, from: int, target: unknown, to: int, count: int): void {
  checkKinds(source, target);
  const [sourceArray, targetArray] = [source as JavaArray, target as JavaArray];
  if ((from | to | count) < 0 || from + count > sourceArray.length || to + count > targetArray.length) {
    throw new ArrayIndexOutOfBoundsException(`arraycopy: ${describeBounds(sourceArray, from, targetArray, to, count)}`);
  }
  if (Array.isArray(source)) copyElements(source, from, target as unknown[], to, count);
  else copyNumbers(source as Int32Array, from, target as Int32Array, to, count);
}

function checkKinds(source: unknown, target: unknown): void {
  nonNull(source);
  nonNull(target);
  if (!isArray(source)) throw mismatch(`source type ${infoOfValue(source).name} is not an array`);
  if (!isArray(target)) throw mismatch(`destination type ${infoOfValue(target).name} is not an array`);
  if (source.constructor !== target.constructor || isBooleans(source) !== isBooleans(target)) {
    throw mismatch(`type mismatch: can not copy ${kindOf(source)}[] into ${kindOf(target)}[]`);
  }
}

function copyNumbers(source: Int32Array, from: int, target: Int32Array, to: int, count: int): void {
  if (source === target) source.copyWithin(to, from, from + count);
  else if (count >= SHORT_LENGTH) target.set(source.subarray(from, from + count), to);
  else for (let i = 0; i < count; i++) target[to + i] = source[from + i];
}

function copyElements(source: TaggedArray, from: int, target: TaggedArray, to: int, count: int): void {
  const sourceType = source[componentKey] ?? objectInfo;
  const targetType = target[componentKey] ?? objectInfo;
  if (source === target && from < to) {
    for (let i = count - 1; i >= 0; i--) target[to + i] = source[from + i];
    return;
  }
  const needsChecks = !isSubtype(sourceType, targetType);
  for (let i = 0; i < count; i++) {
    const element = source[from + i];
    if (needsChecks && element !== null && !isInstanceOf(element, targetType))
      throw storeFailure(sourceType, targetType);
    target[to + i] = element;
  }
}

function storeFailure(source: TypeInfo, target: TypeInfo): ArrayStoreException {
  return mismatch(
    isSubtype(target, source)
      ? `element type mismatch: can not cast one of the elements of ${source.name}[] to the type of the destination array, ${target.name}`
      : `type mismatch: can not copy ${source.name}[] into ${target.name}[]`,
  );
}

function describeBounds(source: JavaArray, from: int, target: JavaArray, to: int, count: int): string {
  const outside = (array: JavaArray): string => `out of bounds for ${kindOf(array)}[${array.length}]`;
  if (from < 0) return `source index ${from} ${outside(source)}`;
  if (to < 0) return `destination index ${to} ${outside(target)}`;
  if (count < 0) return `length ${count} is negative`;
  return from + count > source.length
    ? `last source index ${from + count} ${outside(source)}`
    : `last destination index ${to + count} ${outside(target)}`;
}

function isBooleans(array: JavaArray): boolean {
  return Array.isArray(array) && (array as TaggedArray)[componentKey] === primitiveInfos.boolean;
}

function kindOf(array: JavaArray): string {
  const component = infoOfValue(array).component;
  return component?.kind === "primitive" ? component.name : "object array";
}

function mismatch(detail: string): ArrayStoreException {
  return new ArrayStoreException(`arraycopy: ${detail}`);
}
