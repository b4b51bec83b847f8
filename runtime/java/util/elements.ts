import { setAt } from "../../core/array-access.ts";
import { newArrayLike } from "../../core/arrays.ts";
import type { int } from "../../core/primitives.ts";
import { equals, hashCode } from "../lang/Object.ts";
import { NoSuchElementException } from "./NoSuchElementException.ts";

/** `Objects.equals`: the first value's `equals` decides. */
export function areEqual(a: unknown, b: unknown): boolean {
  return a === b || (a !== null && typeof a !== "string" && equals(a, b));
}

/** How a collection looks for `wanted`. Unlike `areEqual`, it asks `equals` even about the same object. */
export function isMatch(wanted: unknown, element: unknown): boolean {
  return wanted === null || typeof wanted === "string" ? wanted === element : equals(wanted, element);
}

/** `Objects.hashCode`. */
export function hashOf(value: unknown): int {
  return value === null ? 0 : hashCode(value);
}

/** `Collection.toArray(T[])`, given the collection's elements. */
export function storeInArray<T>(elements: readonly unknown[], array: T[]): T[] {
  const count = elements.length;
  const target = array.length >= count ? array : newArrayLike(array, count);
  for (let i = 0; i < count; i++) setAt(target, i, elements[i] as T);
  if (target.length > count) target[count] = null as T;
  return target;
}

/** Whether lists with these elements are equal. */
export function areAllEqual(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length && i < b.length; i++) if (!areEqual(a[i], b[i])) return false;
  return true;
}

/** The hash of a list or array with these elements. */
export function hashOfAll(elements: readonly unknown[]): int {
  let hash = 1;
  for (let i = 0; i < elements.length; i++) hash = (Math.imul(hash, 31) + hashOf(elements[i])) | 0;
  return hash;
}

/** The element, where null means that there is none. */
export function present<E>(element: E | null): E {
  if (element === null) throw new NoSuchElementException();
  return element;
}

export function itself<T>(value: T): T {
  return value;
}
