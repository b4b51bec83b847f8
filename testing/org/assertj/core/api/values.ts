/** The manifest reads these unions to learn which Java overloads a method serves. */
import {
  ArrayList,
  Arrays,
  AssertionError,
  catchOnly,
  Consumer,
  JavaFunction,
  JavaString,
  Objects,
  type BigDecimal,
  type BigInteger,
  type Byte,
  type byte,
  type char,
  type Character,
  type CharSequence,
  type Collection,
  type ConsumerLike,
  type double,
  type Double,
  type Float,
  type float,
  type int,
  type Integer,
  type JavaBoolean,
  type JavaFunctionLike,
  type JavaIterable,
  type List,
  type long,
  type Long,
  type short,
  type Short,
} from "../../../../../runtime/index.ts";
import type { AssertJThrowingConsumer } from "./ThrowingConsumer.ts";
import type { ThrowingExtractor } from "./iterable/ThrowingExtractor.ts";

export type Primitive = boolean | byte | short | char | int | long | float | double;
export type Box = JavaBoolean | Byte | Short | Character | Integer | Long | Float | Double;
/** Without `string`, which some overloads parse. */
export type Value = Primitive | Box | BigDecimal | BigInteger | unknown;
export type Values = JavaIterable<unknown> | Collection<unknown>;
export type Text = CharSequence | string;
export type Extractor<T, R> = JavaFunctionLike<T, R> | ThrowingExtractor<T, R>;
export type Requirement<T> = ConsumerLike<T> | AssertJThrowingConsumer<T>;

export const areEqual = (actual: unknown, expected: unknown): boolean => Objects.deepEquals(actual, expected);

export const isAmong = (value: unknown, values: readonly unknown[]): boolean =>
  values.some((each) => areEqual(each, value));

export const distinct = (values: readonly unknown[]): unknown[] =>
  values.filter((value, index) => !isAmong(value, values.slice(0, index)));

/** Each of `others` takes away one of `values` at most. */
export function without(values: readonly unknown[], others: readonly unknown[]): unknown[] {
  const left = [...others];
  return values.filter((value) => {
    const index = left.findIndex((other) => areEqual(value, other));
    if (index >= 0) left.splice(index, 1);
    return index < 0;
  });
}

export const extract = <T, R>(extractor: Extractor<T, R>, value: T): R =>
  JavaFunction.lambda<T, R>(extractor).apply(value);

/** The failed assertion, if there is one. Any other exception goes on. */
export function failureOf<T>(requirement: Requirement<T>, value: T): AssertionError | undefined {
  try {
    Consumer.lambda<T>(requirement).accept(value);
    return undefined;
  } catch (thrown) {
    return catchOnly(thrown, AssertionError);
  }
}

export const formatted = (text: string, args: readonly unknown[]): string =>
  args.length === 0 ? text : JavaString.format(text, ...args);

export const listOf = <E>(elements: readonly E[]): List<E> => new ArrayList(Arrays.asList_ObjectArray([...elements]));
