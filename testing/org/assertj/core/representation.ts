/** Values as AssertJ's messages show them. */
import { isArray } from "../../../../runtime/core/type-info.ts";
import {
  Character,
  Class,
  Collection,
  compareTo,
  Float,
  getClass,
  Integer,
  isInstance,
  JavaMap,
  Long,
  MapEntry,
  PrintWriter,
  StringBuffer,
  StringBuilder,
  stringOf,
  StringWriter,
  System,
  Throwable,
  type Comparable,
} from "../../../../runtime/index.ts";
import { Tuple } from "./groups/Tuple.ts";
import { elementsOf } from "../../../support/elements.ts";

const LINE_WIDTH = 80;
const MOST_ELEMENTS = 1000;

export function show(value: unknown, enclosing: readonly unknown[] = []): string {
  if (value === null) return "null";
  if (enclosing.includes(value)) return isArray(value) ? "(this array)" : "(this instance)";
  const inner = (each: unknown): string => show(each, [...enclosing, value]);
  if (typeof value === "string" || value instanceof StringBuilder || value instanceof StringBuffer) return `"${value}"`;
  if (value instanceof Character) return `'${value}'`;
  if (value instanceof Long) return `${value}L`;
  if (value instanceof Float) return `${value}f`;
  if (value instanceof Class) return value.getCanonicalName() ?? value.getName();
  if (value instanceof Throwable) return `${value}\n`;
  if (value instanceof Tuple) return `(${[...value.toList()].map(inner).join(", ")})`;
  if (isArray(value) || isInstance(value, Collection)) return listed(elementsOf(value as Iterable<unknown>).map(inner));
  if (isInstance(value, MapEntry)) return `${inner(value.getKey())}=${inner(value.getValue())}`;
  if (isInstance(value, JavaMap))
    return `{${sortedIfPossible([...value.entrySet()])
      .map(inner)
      .join(", ")}}`;
  return stringOf(value);
}

function listed(texts: readonly string[]): string {
  const half = MOST_ELEMENTS / 2;
  const joined = (separator: string): string =>
    texts.length <= MOST_ELEMENTS
      ? `[${texts.join(separator)}]`
      : `[${texts.slice(0, half).join(separator)}${separator}...${separator.slice(1)}${texts.slice(-half).join(separator)}]`;
  return joined(", ").length <= LINE_WIDTH ? joined(", ") : joined(",\n    ");
}

function sortedIfPossible(entries: MapEntry<unknown, unknown>[]): MapEntry<unknown, unknown>[] {
  try {
    return [...entries].sort((a, b) => compareTo(a.getKey() as Comparable<unknown>, b.getKey()));
  } catch {
    return entries;
  }
}

/** A template whose values are shown as AssertJ shows them. */
export const message = (parts: TemplateStringsArray, ...values: unknown[]): string =>
  parts.reduce((text, part, index) => text + show(values[index - 1]) + part);

export function traceOf(throwable: Throwable): string {
  const text = new StringWriter();
  throwable.printStackTrace_PrintWriter(new PrintWriter(text));
  return text.toString();
}

/** The two sides of a failed equality. Values that would look alike get their class and identity. */
export function differenceOf(actual: unknown, expected: unknown): string {
  const exact = (value: unknown): string =>
    value === null
      ? "null"
      : `"${show(value)} (${getClass(value).getSimpleName()}@${Integer.toHexString(System.identityHashCode(value))})"`;
  const texts = [expected, actual].map((value) => (show(actual) === show(expected) ? exact(value) : show(value)));
  const isMultiline = texts.some((text) => text.includes("\n"));
  const [wanted, found] = texts.map((text) => (isMultiline ? `\n${text}`.replaceAll("\n", "\n  ") : text));
  return `\nexpected: ${wanted}\n but was: ${found}`;
}
