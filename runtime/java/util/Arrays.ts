import { setAt } from "../../core/array-access.ts";
import { newArrayLike, newArrays } from "../../core/arrays.ts";
import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { byte, char, double, float, int, long, short } from "../../core/primitives.ts";
import { infoOfValue } from "../../core/type-info.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import type { Class } from "../lang/Class.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NegativeArraySizeException } from "../lang/NegativeArraySizeException.ts";
import { JavaObject } from "../lang/Object.ts";
import { ArrayAsList } from "./array-as-list.ts";
import {
  type AnyArray,
  areArraysEqual,
  areDeeplyEqual,
  checkArrayRange,
  deepHash,
  hashOfArray,
  kindOf,
  rangeOf,
  showArray,
  showDeeply,
  type TypedArray,
} from "./array-elements.ts";
import { IMMUTABLE, ORDERED } from "./characteristics.ts";
import type { ComparatorLike } from "./Comparator.ts";
import { sliceCursor } from "./cursors.ts";
import type { BinaryOperatorLike } from "./function/BinaryOperator.ts";
import type { DoubleBinaryOperatorLike } from "./function/DoubleBinaryOperator.ts";
import type { IntBinaryOperatorLike } from "./function/IntBinaryOperator.ts";
import type { IntFunctionLike } from "./function/IntFunction.ts";
import type { IntToDoubleFunctionLike } from "./function/IntToDoubleFunction.ts";
import type { IntToLongFunctionLike } from "./function/IntToLongFunction.ts";
import type { IntUnaryOperatorLike } from "./function/IntUnaryOperator.ts";
import type { LongBinaryOperatorLike } from "./function/LongBinaryOperator.ts";
import type { List } from "./List.ts";
import { compareLongs, comparisonOf, searchSorted } from "./ordering.ts";
import type { SpliteratorOfDouble, SpliteratorOfInt, SpliteratorOfLong } from "./primitive-spliterators.ts";
import { sortInts } from "./radix-sort.ts";
import type { Spliterator } from "./Spliterator.ts";
import { DoublePipeline, type DoubleStream } from "./stream/DoubleStream.ts";
import { IntPipeline, type IntStream } from "./stream/IntStream.ts";
import { LongPipeline, type LongStream } from "./stream/LongStream.ts";
import { originOf } from "./stream/pipeline.ts";
import { ReferencePipeline, type Stream } from "./stream/Stream.ts";

type Numeric = byte | short | char | int | long | float | double;
type ElementSource<T> = IntFunctionLike<T> | IntUnaryOperatorLike | IntToLongFunctionLike | IntToDoubleFunctionLike;
type Order = ComparatorLike<unknown>;
/** The arguments of `equals`, `compare` and `mismatch`: two arrays or two ranges, and perhaps a comparator. */
type Pair = [AnyArray | null, AnyArray | null, Order?] | [AnyArray, int, int, AnyArray, int, int, Order?];

export class Arrays extends JavaObject {
  static stream(array: Int32Array, start?: int, end?: int): IntStream;
  static stream(array: BigInt64Array, start?: int, end?: int): LongStream;
  static stream(array: Float64Array, start?: int, end?: int): DoubleStream;
  static stream<T>(array: T[], start?: int, end?: int): Stream<T>;
  static stream(array: ArrayLike<unknown>, start: int = 0, end: int = array.length): unknown {
    const origin = originOf(sliceCursor(array, start, end, ORDERED | IMMUTABLE));
    if (array instanceof Int32Array) return new IntPipeline(origin);
    if (array instanceof BigInt64Array) return new LongPipeline(origin);
    return array instanceof Float64Array ? new DoublePipeline(origin) : new ReferencePipeline(origin);
  }

  static spliterator(array: Int32Array, start?: int, end?: int): SpliteratorOfInt;
  static spliterator(array: BigInt64Array, start?: int, end?: int): SpliteratorOfLong;
  static spliterator(array: Float64Array, start?: int, end?: int): SpliteratorOfDouble;
  static spliterator<T>(array: T[], start?: int, end?: int): Spliterator<T>;
  static spliterator(array: ArrayLike<unknown>, start?: int, end?: int): unknown {
    return Arrays.stream(array as unknown[], start, end).spliterator();
  }

  private constructor() {
    super();
  }

  static asList<T>(...elements: T[]): List<T> {
    return new ArrayAsList(elements);
  }

  static asList_ObjectArray<T>(array: T[]): List<T> {
    return new ArrayAsList(array);
  }

  static copyOf(original: Int8Array, newLength: int): Int8Array;
  static copyOf(original: Int16Array, newLength: int): Int16Array;
  static copyOf(original: Uint16Array, newLength: int): Uint16Array;
  static copyOf(original: Int32Array, newLength: int): Int32Array;
  static copyOf(original: BigInt64Array, newLength: int): BigInt64Array;
  static copyOf(original: Float32Array, newLength: int): Float32Array;
  static copyOf(original: Float64Array, newLength: int): Float64Array;
  static copyOf(original: boolean[], newLength: int): boolean[];
  static copyOf<T>(original: T[], newLength: int): T[];
  static copyOf(original: AnyArray, newLength: int): AnyArray {
    return copyFrom(original, 0, newLength);
  }

  static copyOf_ObjectArray_int_Class<T, U>(original: U[], newLength: int, newType: Class<T[]>): T[] {
    return copyAs(newType, original, 0, newLength);
  }

  static copyOfRange(original: Int8Array, from: int, to: int): Int8Array;
  static copyOfRange(original: Int16Array, from: int, to: int): Int16Array;
  static copyOfRange(original: Uint16Array, from: int, to: int): Uint16Array;
  static copyOfRange(original: Int32Array, from: int, to: int): Int32Array;
  static copyOfRange(original: BigInt64Array, from: int, to: int): BigInt64Array;
  static copyOfRange(original: Float32Array, from: int, to: int): Float32Array;
  static copyOfRange(original: Float64Array, from: int, to: int): Float64Array;
  static copyOfRange(original: boolean[], from: int, to: int): boolean[];
  static copyOfRange<T>(original: T[], from: int, to: int): T[];
  static copyOfRange(original: AnyArray, from: int, to: int): AnyArray {
    return copyFrom(original, from, lengthOfCopy(original, from, to));
  }

  static copyOfRange_ObjectArray_int_int_Class<T, U>(original: U[], from: int, to: int, newType: Class<T[]>): T[] {
    return copyAs(newType, original, from, lengthOfCopy(original, from, to));
  }

  static fill(array: TypedArray, value: Numeric): void;
  static fill(array: boolean[], value: boolean): void;
  static fill(array: unknown[], value: unknown): void;
  static fill(array: TypedArray, fromIndex: int, toIndex: int, value: Numeric): void;
  static fill(array: boolean[], fromIndex: int, toIndex: int, value: boolean): void;
  static fill(array: unknown[], fromIndex: int, toIndex: int, value: unknown): void;
  static fill(array: AnyArray, first: unknown, toIndex?: int, value?: unknown): void {
    if (toIndex === undefined) fillRange(array, 0, array.length, first);
    else fillRange(array, first as int, toIndex, value);
  }

  static setAll(array: Int32Array, generator: IntUnaryOperatorLike): void;
  static setAll(array: BigInt64Array, generator: IntToLongFunctionLike): void;
  static setAll(array: Float64Array, generator: IntToDoubleFunctionLike): void;
  static setAll<T>(array: T[], generator: IntFunctionLike<T>): void;
  static setAll<T>(array: TypedArray | T[], generator: ElementSource<T>): void {
    generateAll(array, generator);
  }

  static parallelSetAll(array: Int32Array, generator: IntUnaryOperatorLike): void;
  static parallelSetAll(array: BigInt64Array, generator: IntToLongFunctionLike): void;
  static parallelSetAll(array: Float64Array, generator: IntToDoubleFunctionLike): void;
  static parallelSetAll<T>(array: T[], generator: IntFunctionLike<T>): void;
  static parallelSetAll<T>(array: TypedArray | T[], generator: ElementSource<T>): void {
    generateAll(array, generator);
  }

  static parallelPrefix(array: Int32Array, operator: IntBinaryOperatorLike): void;
  static parallelPrefix(array: BigInt64Array, operator: LongBinaryOperatorLike): void;
  static parallelPrefix(array: Float64Array, operator: DoubleBinaryOperatorLike): void;
  static parallelPrefix<T>(array: T[], operator: BinaryOperatorLike<T>): void;
  static parallelPrefix(array: Int32Array, fromIndex: int, toIndex: int, operator: IntBinaryOperatorLike): void;
  static parallelPrefix(array: BigInt64Array, fromIndex: int, toIndex: int, operator: LongBinaryOperatorLike): void;
  static parallelPrefix(array: Float64Array, fromIndex: int, toIndex: int, operator: DoubleBinaryOperatorLike): void;
  static parallelPrefix<T>(array: T[], fromIndex: int, toIndex: int, operator: BinaryOperatorLike<T>): void;
  static parallelPrefix(array: AnyArray, ...rest: [object] | [int, int, object]): void {
    const [fromIndex, toIndex, operator] = rest.length === 1 ? [0, array.length, rest[0]] : rest;
    const combine = arrowFor(array, operator);
    checkArrayRange(array.length, fromIndex, toIndex);
    for (let i = fromIndex + 1; i < toIndex; i++) fillRange(array, i, i + 1, combine(array[i - 1], array[i]));
  }

  // TypeScript types a nested generic call by the first overload of its arity, so those with a comparator lead.
  static sort<T>(array: T[], comparator: ComparatorLike<T> | null): void;
  static sort<T>(array: T[], fromIndex: int, toIndex: int, comparator: ComparatorLike<T> | null): void;
  static sort(array: TypedArray | unknown[], fromIndex?: int, toIndex?: int): void;
  static sort(array: AnyArray, first?: int | Order | null, toIndex?: int, comparator?: Order | null): void {
    sortRange(array, first, toIndex, comparator);
  }

  static parallelSort<T>(array: T[], comparator: ComparatorLike<T> | null): void;
  static parallelSort<T>(array: T[], fromIndex: int, toIndex: int, comparator: ComparatorLike<T> | null): void;
  static parallelSort(array: TypedArray | unknown[], fromIndex?: int, toIndex?: int): void;
  static parallelSort(array: AnyArray, first?: int | Order | null, toIndex?: int, comparator?: Order | null): void {
    sortRange(array, first, toIndex, comparator);
  }

  static binarySearch(array: TypedArray, key: Numeric): int;
  static binarySearch(array: TypedArray, fromIndex: int, toIndex: int, key: Numeric): int;
  static binarySearch<T>(array: T[], key: T, comparator: ComparatorLike<T> | null): int;
  static binarySearch(array: unknown[], key: unknown): int;
  static binarySearch(array: unknown[], fromIndex: int, toIndex: int, key: unknown): int;
  static binarySearch<T>(array: T[], fromIndex: int, toIndex: int, key: T, comparator: ComparatorLike<T> | null): int;
  static binarySearch(array: AnyArray, ...rest: unknown[]): int {
    return rest.length <= 2
      ? searchRange(array, 0, array.length, rest[0], rest[1] as Order | undefined)
      : searchRange(array, rest[0] as int, rest[1] as int, rest[2], rest[3] as Order | undefined);
  }

  static equals(a: AnyArray | null, b: AnyArray | null): boolean;
  static equals(a: AnyArray, aFrom: int, aTo: int, b: AnyArray, bFrom: int, bTo: int): boolean;
  static equals<T>(a: T[] | null, b: T[] | null, comparator: ComparatorLike<T>): boolean;
  static equals<T>(a: T[], aFrom: int, aTo: int, b: T[], bFrom: int, bTo: int, comparator: ComparatorLike<T>): boolean;
  static equals(...pair: Pair): boolean {
    const [a, b, compare] = sides(pair);
    if (a === b || a === null || b === null) return a === b;
    return areArraysEqual(a, b, compare && ((x, y) => compare(x, y) === 0));
  }

  static mismatch(a: AnyArray, b: AnyArray): int;
  static mismatch(a: AnyArray, aFrom: int, aTo: int, b: AnyArray, bFrom: int, bTo: int): int;
  static mismatch<T>(a: T[], b: T[], comparator: ComparatorLike<T>): int;
  static mismatch<T>(a: T[], aFrom: int, aTo: int, b: T[], bFrom: int, bTo: int, comparator: ComparatorLike<T>): int;
  static mismatch(...pair: Pair): int {
    const [first, second, compare] = sides(pair);
    const a = nonNull(first);
    const b = nonNull(second);
    const areSame = compare === undefined ? kindOf(a).equals : (x: unknown, y: unknown) => compare(x, y) === 0;
    const shared = Math.min(a.length, b.length);
    for (let i = 0; i < shared; i++) if (!Object.is(a[i], b[i]) && !areSame(a[i], b[i])) return i;
    return a.length === b.length ? -1 : shared;
  }

  static compare(a: AnyArray | null, b: AnyArray | null): int;
  static compare(a: AnyArray, aFrom: int, aTo: int, b: AnyArray, bFrom: int, bTo: int): int;
  static compare<T>(a: T[] | null, b: T[] | null, comparator: ComparatorLike<T>): int;
  static compare<T>(a: T[], aFrom: int, aTo: int, b: T[], bFrom: int, bTo: int, comparator: ComparatorLike<T>): int;
  static compare(...pair: Pair): int {
    const [a, b, compare] = sides(pair);
    return compareArrays(a, b, compare);
  }

  static compareUnsigned(a: IntegerArray | null, b: IntegerArray | null): int;
  static compareUnsigned(a: IntegerArray, aFrom: int, aTo: int, b: IntegerArray, bFrom: int, bTo: int): int;
  static compareUnsigned(...pair: Pair): int {
    const [a, b] = sides(pair);
    const bits = 8 * ((a as IntegerArray | null)?.BYTES_PER_ELEMENT ?? 0);
    return compareArrays(a, b, (x, y) => {
      const difference = BigInt.asUintN(bits, BigInt(x as Numeric)) - BigInt.asUintN(bits, BigInt(y as Numeric));
      return bits < 32 ? Number(difference) : compareLongs(difference, 0n);
    });
  }

  static hashCode(array: AnyArray | null): int {
    return array === null ? 0 : hashOfArray(array);
  }

  static override toString(array: AnyArray | null): string {
    return array === null ? "null" : showArray(array);
  }

  static deepEquals(a: unknown[] | null, b: unknown[] | null): boolean {
    return areDeeplyEqual(a, b);
  }

  static deepHashCode(array: unknown[] | null): int {
    return deepHash(array);
  }

  static deepToString(array: unknown[] | null): string {
    return showDeeply(array, []);
  }
}
defineClass(Arrays, "java.util.Arrays");

type IntegerArray = Int8Array | Int16Array | Int32Array | BigInt64Array;
type Compare = (a: unknown, b: unknown) => int;

function copyFrom(original: AnyArray, from: int, length: int): AnyArray {
  if (!Array.isArray(original)) return copyTyped(original, from, length);
  const copy = newArrayLike<unknown>(original, length);
  const count = Math.min(length, original.length - from);
  for (let i = 0; i < count; i++) copy[i] = original[from + i];
  return copy;
}

function copyTyped(original: TypedArray, from: int, length: int): TypedArray {
  if (length < 0) throw new NegativeArraySizeException(`${length}`);
  if (from + length <= original.length) return original.slice(from, from + length);
  // Any one kind of typed array stands for them all here.
  const source = original as Int32Array;
  const copy = new (source.constructor as Int32ArrayConstructor)(length);
  copy.set(from === 0 ? source : source.subarray(from));
  return copy;
}

function copyAs<T>(type: Class<T[]>, original: readonly unknown[], from: int, length: int): T[] {
  const copy = newArrays<T[]>(type, length);
  const count = Math.min(length, original.length - from);
  for (let i = 0; i < count; i++) setAt(copy, i, original[from + i] as T);
  return copy;
}

function lengthOfCopy(original: AnyArray, from: int, to: int): int {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  if (from >= 0 && from <= original.length) return to - from;
  const type = kindName(original);
  throw new ArrayIndexOutOfBoundsException(
    from < 0
      ? `arraycopy: source index ${from} out of bounds for ${type}[${original.length}]`
      : `arraycopy: length ${original.length - from} is negative`,
  );
}

function kindName(array: AnyArray): string {
  const { component } = infoOfValue(array);
  return component?.kind === "primitive" ? component.name : "object array";
}

function fillRange(array: AnyArray, fromIndex: int, toIndex: int, value: unknown): void {
  checkArrayRange(array.length, fromIndex, toIndex);
  if (typeof value === "boolean") return fillBooleans(array as boolean[], fromIndex, toIndex, value);
  if (fromIndex < toIndex && Array.isArray(array)) setAt<unknown>(array, fromIndex, value);
  (array as unknown[]).fill(value, fromIndex, toIndex);
}

/** V8 stores a constant without a write barrier, which makes these loops faster than `fill`. */
function fillBooleans(array: boolean[], fromIndex: int, toIndex: int, value: boolean): void {
  if (value) for (let i = fromIndex; i < toIndex; i++) array[i] = true;
  else for (let i = fromIndex; i < toIndex; i++) array[i] = false;
}

function generateAll<T>(array: TypedArray | T[], generator: ElementSource<T>): void {
  const generate = arrowFor(array, generator);
  if (Array.isArray(array)) for (let i = 0; i < array.length; i++) setAt(array, i, generate(i) as T);
  else for (let i = 0; i < array.length; i++) array[i] = generate(i) as Numeric;
}

type Arrow = (...args: unknown[]) => unknown;

/** A function that gives elements of `array`, whose type says what the functional interface calls its method. */
function arrowFor(array: AnyArray, operator: object): Arrow {
  if (typeof operator === "function") return operator as Arrow;
  const primitive = array instanceof Int32Array ? "AsInt" : array instanceof Float64Array ? "AsDouble" : "AsLong";
  return (operator as Record<string, Arrow>)[Array.isArray(array) ? "apply" : `apply${primitive}`].bind(operator);
}

function sortRange(
  array: AnyArray,
  first: int | Order | null = null,
  toIndex = array.length,
  last: Order | null = null,
): void {
  const [fromIndex, comparator] = typeof first === "number" ? [first, last] : [0, first];
  const range = fromIndex === 0 && toIndex === array.length ? array : rangeOf(array, fromIndex, toIndex);
  if (range instanceof Int32Array) return sortInts(range);
  // A typed array sorts in Java's order: -0.0 before 0.0, and NaN last.
  range.sort(Array.isArray(range) ? comparisonOf(comparator) : undefined);
  if (range !== array && Array.isArray(range)) for (let i = 0; i < range.length; i++) array[fromIndex + i] = range[i];
}

function searchRange(array: AnyArray, fromIndex: int, toIndex: int, key: unknown, order: Order | null = null): int {
  checkArrayRange(array.length, fromIndex, toIndex);
  const compare = Array.isArray(array) ? comparisonOf(order) : kindOf(array).compare;
  return searchSorted(fromIndex, toIndex, (index) => compare(array[index], key));
}

function sides(pair: Pair): [AnyArray | null, AnyArray | null, Compare | undefined] {
  const hasRanges = pair.length > 3;
  const comparator = pair[hasRanges ? 6 : 2] as Order | undefined;
  const compare = comparator === undefined ? undefined : comparisonOf(nonNull(comparator));
  if (!hasRanges) return [pair[0], pair[1] as AnyArray | null, compare];
  const [a, aFrom, aTo, b, bFrom, bTo] = pair as [AnyArray, int, int, AnyArray, int, int];
  return [rangeOf(a, aFrom, aTo), rangeOf(b, bFrom, bTo), compare];
}

function compareArrays(a: AnyArray | null, b: AnyArray | null, given: Compare | undefined): int {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? -1 : 1;
  const compare = given ?? kindOf(a).compare;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = Object.is(a[i], b[i]) ? 0 : compare(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}
