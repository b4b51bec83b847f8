// What `console.log` and `JSON.stringify` make of Java objects. Every bundle holds this module, so it knows JDK
// classes by name and imports none. It runs only when one of those two calls it.
import type { Enum } from "../java/lang/Enum.ts";
import type { JavaObject } from "../java/lang/Object.ts";
import type { Throwable } from "../java/lang/Throwable.ts";
import type { JavaDate } from "../java/util/Date.ts";
import type { JavaMap } from "../java/util/Map.ts";
import type { Optional } from "../java/util/Optional.ts";
import { boxContent } from "./boxes.ts";
import { definedTypes, defineHidden, infoOfValue, isArray, isInstanceOf, objectInfo } from "./type-info.ts";

type Inspect = (value: unknown, options: object) => string;
type Pair = [key: unknown, value: unknown];

/** A Java object in JavaScript's terms, one level deep. */
type View =
  | { readonly kind: "box" | "holder"; readonly content: unknown }
  | { readonly kind: "constant" | "text"; readonly content: string }
  | { readonly kind: "elements"; readonly content: unknown[] }
  | { readonly kind: "entries"; readonly content: Pair[] }
  | { readonly kind: "fields" | "error"; readonly content: Record<string, unknown> };

const CIRCULAR = "[Circular]";

/** The objects that are being shown, outermost first. */
const ancestors = new Set<object>();

/** Neither member is in the types, so a hand-written subclass can declare its own. */
export function makeDisplayable(prototype: object): void {
  defineHidden(prototype, "toJSON", toJSON);
  defineHidden(prototype, Symbol.for("nodejs.util.inspect.custom"), inspected);
}

function isA(value: object, binaryName: string): boolean {
  const info = definedTypes.get(binaryName);
  return info !== undefined && isInstanceOf(value, info);
}

function viewOf(value: JavaObject): View {
  const { name } = infoOfValue(value);
  const primitive = boxContent(value);
  if (primitive !== undefined) return { kind: "box", content: name.endsWith("Character") ? `${value}` : primitive };
  if (value instanceof Error) return { kind: "error", content: fieldsOf(value) };
  if (isA(value, "java.lang.Enum")) return { kind: "constant", content: (value as Enum).name() };
  if (isA(value, "java.util.Collection")) return { kind: "elements", content: [...(value as unknown as unknown[])] };
  if (isA(value, "java.util.Map")) {
    const entries = (value as JavaMap<unknown, unknown>).entrySet();
    return { kind: "entries", content: Array.from(entries, (entry) => [entry.getKey(), entry.getValue()]) };
  }
  if (!/^(javax?|jdk|sun)\./.test(name)) return { kind: "fields", content: fieldsOf(value) };

  const getters = value as unknown as Record<string, () => unknown>;
  if (isA(value, "java.util.Map$Entry")) {
    return { kind: "fields", content: { key: getters.getKey(), value: getters.getValue() } };
  }
  if (name.startsWith("java.util.Optional")) {
    return { kind: "holder", content: (value as Optional<unknown>).orElse(null) };
  }
  if (/\.Atomic(Boolean|Integer|Long|Reference)$/.test(name)) return { kind: "holder", content: getters.get() };
  if (name === "java.util.Date") return { kind: "holder", content: new Date(Number((value as JavaDate).getTime())) };
  // The fields of a JDK class are no part of its API.
  const hasText = value.toString !== objectInfo.type?.prototype.toString;
  return hasText ? { kind: "text", content: value.toString() } : { kind: "fields", content: {} };
}

/** A field that gave way to a method, as a record's do, has its Java name again. */
function fieldsOf(value: object): Record<string, unknown> {
  const gaveWay = (name: string): boolean => name !== "toJSON" && typeof Reflect.get(value, name) === "function";
  const javaName = (key: string): string => (key.startsWith("_") && gaveWay(key.slice(1)) ? key.slice(1) : key);
  const fields = Object.entries(value).filter(([key]) => !key.startsWith("$"));
  return Object.fromEntries(fields.map(([key, field]) => [javaName(key), field]));
}

function unlessCircular<T>(value: object, show: () => T): T | string {
  if (ancestors.has(value)) return CIRCULAR;
  ancestors.add(value);
  try {
    return show();
  } finally {
    ancestors.delete(value);
  }
}

function toJSON(this: JavaObject): unknown {
  return unlessCircular(this, () => {
    const { kind, content } = viewOf(this);
    if (kind === "entries") return mapJson(content);
    if (kind !== "error") return jsonOf(content);
    const { name, message, cause } = this as Throwable;
    return jsonOf({ name, message, cause, ...content });
  });
}

/** Converts all the way down, because `JSON.stringify` refuses a bigint and would not see a cycle among copies. */
function jsonOf(value: unknown): unknown {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  if (typeof value !== "object" || value === null) return value;
  if ("toJSON" in value && typeof value.toJSON === "function") return value.toJSON();
  return unlessCircular(value, () =>
    isArray(value)
      ? Array.from(value as unknown[], jsonOf)
      : Object.fromEntries(Object.entries(value).map(([key, field]) => [key, jsonOf(field)])),
  );
}

/** An object if each key gives a name of its own, and otherwise the pairs. */
function mapJson(entries: Pair[]): unknown {
  const pairs = jsonOf(entries) as Pair[];
  const names = new Set(pairs.filter(([key]) => typeof key !== "object").map(([key]) => `${key}`));
  return names.size === pairs.length ? Object.fromEntries(pairs) : pairs;
}

function inspected(this: JavaObject, depth: number | null, options: object, inspect: Inspect): string {
  const show = (value: unknown): string => inspect(value, { ...options, depth });
  return unlessCircular(this, () => {
    const { kind, content } = viewOf(this);
    if (kind === "box") return show(content);
    if (kind === "constant") return `${(this as Enum).getDeclaringClass().getSimpleName()}.${content}`;
    const label = labelOf(this);
    if (kind === "text") return `${label}(${isA(this, "java.lang.CharSequence") ? show(content) : content})`;
    if (kind === "holder") return `${label}(${content === null ? "" : show(content)})`;
    if (depth !== null && depth < 0) return `[${label}]`;
    if (kind === "elements") return `${label}(${content.length}) ${show(content)}`;
    if (kind === "entries") return label + show(new Map(content)).slice("Map".length);
    return kind === "error" ? show(plainError(this as Throwable, content)) : `${label} ${show(content)}`;
  });
}

/** The JDK's nested collection classes are no part of its API, so they go by their interface. */
function labelOf(value: JavaObject): string {
  const { name } = infoOfValue(value);
  const kind = name.startsWith("java.") && name.includes("$") ? ["List", "Set", "Collection", "Map"] : [];
  return kind.find((each) => isA(value, `java.util.${each}`)) ?? name.replace(/^.*(\.|[^$]\$(?=[A-Z]))/, "");
}

function plainError(error: Throwable, fields: object): Error {
  const plain = new Error(error.message, error.cause === undefined ? undefined : { cause: error.cause });
  // The engine may have written its heading without asking an override of `getMessage`.
  const frames = error.stack?.match(/\n {4}at [^]*/)?.[0] ?? "";
  plain.stack = Error.prototype.toString.call(error) + frames;
  const suppressed = error.getSuppressed();
  return Object.assign(plain, fields, suppressed.length > 0 ? { suppressed: [...suppressed] } : {});
}
