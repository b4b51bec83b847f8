/** Values as neither side holds them, and their text, by which the two sides are compared. */
import type { PrimitiveName } from "../../check/types.ts";
import type { ValueType } from "../../lower/static-methods.ts";

/** A `long` is a bigint, a `char` a number, an enum constant its name, and a map a list of pairs. */
export type Value = null | boolean | number | bigint | string | readonly Value[];

export const INTEGER_RANGES = {
  byte: [-128n, 127n],
  short: [-32768n, 32767n],
  char: [0n, 65535n],
  int: [-(2n ** 31n), 2n ** 31n - 1n],
  long: [-(2n ** 63n), 2n ** 63n - 1n],
} as const;

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export const numberText = (value: number | bigint): string => (Object.is(value, -0) ? "-0" : String(value));

/** Equal only for equal values. What does not fit its type, such as an `int` of 0.5, shows as it is. */
export function show(value: Value, type: ValueType): string {
  if (value === null) return "null";
  if (isList(value)) {
    if (type.kind === "map") {
      const pairs = value.filter(isList).map(([key, item]) => `${show(key, type.key)}=${show(item, type.value)}`);
      return `{${pairs.sort().join(", ")}}`;
    }
    const items = value.map((item) => show(item, "element" in type ? type.element : type));
    return `[${(type.kind === "set" ? items.sort() : items).join(", ")}]`;
  }
  if (typeof value === "string") return type.kind === "enum" ? escaped(value) : `"${escaped(value)}"`;
  return typeof value === "boolean" || !("name" in type) ? String(value) : showNumber(value, type.name);
}

function showNumber(value: number | bigint, type: PrimitiveName): string {
  const text = numberText(value);
  if (type === "char" && /^\d+$/.test(text) && value <= 0xffff)
    return value === 39 ? "'\\''" : `'${escaped(String.fromCharCode(Number(value)))}'`;
  return (type === "float" || type === "double") && /^-?\d+$/.test(text) ? `${text}.0` : text;
}

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t", '"': '\\"', "\\": "\\\\" };

/** As in a Java literal, and in ASCII, so that no input can disturb a terminal. */
export const escaped = (text: string): string =>
  text.replace(/[^ -~]|["\\]/g, (unit) => ESCAPES[unit] ?? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);

export function canBeMade(type: ValueType): boolean {
  if (type.kind === "array" || type.kind === "list") return canBeMade(type.element);
  return ["primitive", "box", "string", "enum"].includes(type.kind);
}

export function canBeCompared(type: ValueType): boolean {
  if (type.kind === "map") return canBeCompared(type.key) && canBeCompared(type.value);
  return "element" in type ? canBeCompared(type.element) : type.kind !== "opaque";
}

export function enumsIn(type: ValueType): (ValueType & { kind: "enum" })[] {
  if (type.kind === "map") return [...enumsIn(type.key), ...enumsIn(type.value)];
  return "element" in type ? enumsIn(type.element) : type.kind === "enum" ? [type] : [];
}
