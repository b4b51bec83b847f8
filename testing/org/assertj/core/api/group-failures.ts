/** What is wrong with a group's elements, or undefined if nothing is. Maps and arrays share these. */
import { IllegalArgumentException, isInstance, JavaIterable, stringOf } from "../../../../../runtime/index.ts";
import { areEqual, distinct, isAmong, without } from "./values.ts";
import { message, show } from "../representation.ts";
import { boxed } from "../../../../support/values.ts";

export interface Group {
  readonly actual: unknown;
  readonly elements: readonly unknown[];
  /** What the messages call it, and its elements: `int[]` and `int(s)`. */
  readonly name: string;
  readonly elementName: string;
}

type Failure = (() => string) | undefined;

const unless = (holds: boolean, failure: () => string): Failure => (holds ? undefined : failure);

export const nothingSought = ({ actual, elements }: Group): Failure =>
  unless(
    elements.length === 0,
    () => message`\nActual:\n  ${actual}\nis not empty while group of values to look for is.`,
  );

export function lacking(group: Group, values: readonly unknown[]): Failure {
  if (values.length === 0) return nothingSought(group);
  const missing = distinct(values.filter((value) => !isAmong(value, group.elements)));
  return unless(
    missing.length === 0,
    () =>
      `\nExpecting ${group.name}:\n  ${show(group.actual)}\nto contain:\n  ${show(values)}\nbut could not find the following ${group.elementName}:\n  ${show(missing)}\n`,
  );
}

export function holding({ actual, elements }: Group, values: readonly unknown[]): Failure {
  if (values.length === 0) throw new IllegalArgumentException("The array of values to look for should not be empty");
  const found = distinct(values.filter((value) => isAmong(value, elements)));
  return unless(
    found.length === 0,
    () => message`\nExpecting\n  ${actual}\nnot to contain\n  ${values}\nbut found\n  ${found}\n`,
  );
}

/** `wordings` are for missing elements alone, for unexpected ones alone, and for each when there are both. */
export function mismatch(
  opening: () => string,
  missing: readonly unknown[],
  unexpected: readonly unknown[],
  wordings: readonly [string, string, string, string],
): Failure {
  const part = (index: number, values: readonly unknown[]): string => `${wordings[index]}:\n  ${show(values)}\n`;
  if (unexpected.length === 0) return unless(missing.length === 0, () => opening() + part(0, missing));
  return () => opening() + (missing.length === 0 ? part(1, unexpected) : part(2, missing) + part(3, unexpected));
}

export function notOnly({ actual, elements, name, elementName }: Group, values: readonly unknown[]): Failure {
  return mismatch(
    () => `\nExpecting ${name}:\n  ${show(actual)}\nto contain only:\n  ${show(values)}\n`,
    values.filter((value) => !isAmong(value, elements)),
    elements.filter((element) => !isAmong(element, values)),
    [
      `but could not find the following ${elementName}`,
      `but the following ${elementName} were unexpected`,
      `${elementName} not found`,
      `and ${elementName} not expected`,
    ],
  );
}

export function notInAnyOrder({ actual, elements }: Group, values: readonly unknown[]): Failure {
  return mismatch(
    () => message`\nExpecting actual:\n  ${actual}\nto contain exactly in any order:\n  ${values}\n`,
    without(values, elements),
    without(elements, values),
    [
      "but could not find the following elements",
      "but the following elements were unexpected",
      "elements not found",
      "and elements not expected",
    ],
  );
}

export function notExactly({ actual, elements }: Group, values: readonly unknown[]): Failure {
  const moved = [...elements.keys()].filter(
    (index) => index >= values.length || !areEqual(elements[index], values[index]),
  );
  if (moved.length === 0 && elements.length === values.length) return undefined;
  const opening = (): string =>
    message`\nExpecting actual:\n  ${actual}\nto contain exactly (and in same order):\n  ${values}\n`;
  const inPlace = (index: number): string =>
    `  - element at index ${index}: expected "${stringOf(values[index])}" but was "${stringOf(elements[index])}"\n`;
  return (
    mismatch(opening, without(values, elements), without(elements, values), [
      "but could not find the following elements",
      "but some elements were not expected",
      "but some elements were not found",
      "and others were not expected",
    ]) ??
    (() =>
      isInstance(actual, JavaIterable)
        ? `${opening()}but there were differences at these indexes:\n${moved.map(inPlace).join("")}`
        : message`\nActual and expected have the same elements but not in the same order, at index ${boxed(moved[0])} actual element was:\n  ${elements[moved[0]]}\nwhereas expected element was:\n  ${values[moved[0]]}\n`)
  );
}
