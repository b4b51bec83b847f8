import { defineClass } from "../../core/define.ts";
import { identityHashCode } from "../../core/identity.ts";
import type { int, long } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { getClass, JavaObject, toString } from "../lang/Object.ts";
import { areDeeplyEqual } from "./array-elements.ts";
import { checkFromTo, indexOutOfBounds } from "./bounds.ts";
import { Comparator, type ComparatorLike } from "./Comparator.ts";
import { areEqual, hashOf, hashOfAll } from "./elements.ts";
import { Supplier, type SupplierLike } from "./function/Supplier.ts";

export class Objects extends JavaObject {
  private constructor() {
    super();
  }

  static equals(a: unknown, b: unknown): boolean {
    return areEqual(a, b);
  }

  static deepEquals(a: unknown, b: unknown): boolean {
    return areDeeplyEqual(a, b);
  }

  static hashCode(value: unknown): int {
    return hashOf(value);
  }

  static hash(...values: unknown[]): int {
    return hashOfAll(values);
  }

  static hash_ObjectArray(values: unknown[] | null): int {
    return values === null ? 0 : hashOfAll(values);
  }

  static override toString(value: unknown, nullDefault: string | null = "null"): string {
    return value === null ? (nullDefault as string) : toString(value);
  }

  static toIdentityString(value: unknown): string {
    return `${getClass(value).getName()}@${(identityHashCode(value) >>> 0).toString(16)}`;
  }

  static compare<T>(a: T, b: T, comparator: ComparatorLike<T>): int {
    return a === b ? 0 : Comparator.lambda(comparator).compare(a, b);
  }

  static isNull(value: unknown): boolean {
    return value === null;
  }

  static nonNull(value: unknown): boolean {
    return value !== null;
  }

  static requireNonNull<T>(value: T | null, message: string | SupplierLike<string> | null = null): T {
    if (value !== null) return value;
    throw new NullPointerException(
      message === null || typeof message === "string" ? message : Supplier.lambda(message).get(),
    );
  }

  static requireNonNullElse<T>(value: T | null, fallback: T): T {
    return value ?? Objects.requireNonNull(fallback, "defaultObj");
  }

  static requireNonNullElseGet<T>(value: T | null, supplier: SupplierLike<T>): T {
    return (
      value ??
      Objects.requireNonNull(Supplier.lambda(Objects.requireNonNull(supplier, "supplier")).get(), "supplier.get()")
    );
  }

  static checkIndex(index: int, length: int): int;
  static checkIndex(index: long, length: long): long;
  static checkIndex(index: int | long, length: int | long): int | long {
    if (index < 0 || index >= length) throw indexOutOfBounds(index, length);
    return index;
  }

  static checkFromToIndex(fromIndex: int, toIndex: int, length: int): int;
  static checkFromToIndex(fromIndex: long, toIndex: long, length: long): long;
  static checkFromToIndex(fromIndex: int | long, toIndex: int | long, length: int | long): int | long {
    checkFromTo(fromIndex, toIndex, length);
    return fromIndex;
  }

  static checkFromIndexSize(fromIndex: int, size: int, length: int): int;
  static checkFromIndexSize(fromIndex: long, size: long, length: long): long;
  static checkFromIndexSize(fromIndex: int | long, size: int | long, length: int | long): int | long {
    if (fromIndex < 0 || size < 0 || BigInt(fromIndex) + BigInt(size) > length) {
      throw new IndexOutOfBoundsException(
        `Range [${fromIndex}, ${fromIndex} + ${size}) out of bounds for length ${length}`,
      );
    }
    return fromIndex;
  }
}
defineClass(Objects, "java.util.Objects");
