/** The wording that JUnit 4 and JUnit 3 share. */
import { stringOf } from "../../../runtime/index.ts";
import { classNameOf } from "../../support/values.ts";

export type Text = string | null;

const CONTEXT_LENGTH = 20;

/** Splits the arguments of an overload that takes `count` values after an optional message. */
export function withMessage<Values extends unknown[]>(count: number, args: readonly unknown[]): [Text, ...Values] {
  return (args.length > count ? args : [null, ...args]) as [Text, ...Values];
}

/** The arguments of `assertEquals` and the like, whose message and delta are both optional. */
export function comparisonOf(args: readonly unknown[]): {
  message: Text;
  expected: unknown;
  actual: unknown;
  delta?: number;
} {
  const hasMessage = args.length > 3 || (args.length === 3 && (args[0] === null || typeof args[0] === "string"));
  const [message, expected, actual, delta] = (hasMessage ? args : [null, ...args]) as [Text, unknown, unknown, number?];
  return { message, expected, actual, delta };
}

export const prefix = (message: Text, separator: string = " "): string => (message ? message + separator : "");

export function plainDifference(message: Text, expected: unknown, actual: unknown): string {
  return `${prefix(message)}expected:<${stringOf(expected)}> but was:<${stringOf(actual)}>`;
}

/** Names the classes of two values that print alike. */
export function difference(message: Text, expected: unknown, actual: unknown): string {
  const text = stringOf(expected);
  if (text !== stringOf(actual)) return plainDifference(message, expected, actual);
  const classified = (value: unknown): string => `${value === null ? "null" : classNameOf(value)}<${text}>`;
  return `${prefix(message)}expected: ${classified(expected)} but was: ${classified(actual)}`;
}

export function notSame(message: Text, expected: unknown, actual: unknown): string {
  return `${spaced(message)}expected same:<${stringOf(expected)}> was not:<${stringOf(actual)}>`;
}

export const spaced = (message: Text): string => (message === null ? "" : `${message} `);

/** Brackets what differs, and cuts what the two share down to a little context. */
export function bracketed(expected: Text, actual: Text): [Text, Text] {
  if (expected === null || actual === null || expected === actual) return [expected, actual];
  const shortest = Math.min(expected.length, actual.length);
  let [start, end] = [0, 0];
  while (start < shortest && expected[start] === actual[start]) start++;
  while (start + end < shortest && expected.at(-1 - end) === actual.at(-1 - end)) end++;
  const [head, tail] = [expected.slice(0, start), expected.slice(expected.length - end)];
  const before = start > CONTEXT_LENGTH ? `...${head.slice(-CONTEXT_LENGTH)}` : head;
  const after = end > CONTEXT_LENGTH ? `${tail.slice(0, CONTEXT_LENGTH)}...` : tail;
  const mark = (text: string): string => `${before}[${text.slice(start, text.length - end)}]${after}`;
  return [mark(expected), mark(actual)];
}
