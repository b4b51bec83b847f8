/** How TypeScript holds an argument, and the way there and back. */
import type { PrimitiveName } from "../../check/types.ts";
import type { ValueType } from "../../lower/static-methods.ts";
import { isList, type Value } from "./values.ts";

export type Runtime = typeof import("../../../runtime/index.ts");
type TypeToken = Parameters<Runtime["arrayOf"]>[0];

/** Each is true for a translation, and may be false for code written by hand. */
export interface Representation {
  readonly bigints: boolean;
  readonly numericChars: boolean;
  readonly typedArrays: boolean;
  readonly boxes: boolean;
  readonly javaLists: boolean;
}

export const AS_TRANSLATED: Representation = {
  bigints: true,
  numericChars: true,
  typedArrays: true,
  boxes: true,
  javaLists: true,
};

export function representationOf(annotation: string | undefined, usesRuntime: boolean): Representation {
  if (annotation === undefined)
    return { ...AS_TRANSLATED, typedArrays: usesRuntime, boxes: usesRuntime, javaLists: usesRuntime };
  const names = (words: string): boolean => new RegExp(`\\b(?:${words})\\b`).test(annotation);
  return {
    bigints: !names("number") || names("bigint"),
    numericChars: !names("string"),
    typedArrays: names("\\w+\\dArray"),
    boxes: usesRuntime && names("JavaBoolean|Byte|Short|Character|Integer|Long|Float|Double"),
    javaLists: usesRuntime && names("List|ArrayList|Collection|JavaIterable"),
  };
}

/** A `number` cannot hold every `long`. */
export function canHold(representation: Representation, value: Value): boolean {
  if (isList(value)) return value.every((item) => canHold(representation, item));
  return representation.bigints || typeof value !== "bigint" || Number.isSafeInteger(Number(value));
}

const TYPED_ARRAYS = {
  byte: Int8Array,
  short: Int16Array,
  char: Uint16Array,
  int: Int32Array,
  float: Float32Array,
  double: Float64Array,
};

const member = (holder: unknown, name: string): unknown => (holder as Record<string, unknown> | undefined)?.[name];

export class Converter {
  private readonly runtime: Runtime;
  /** By binary name: a translated class, a TypeScript enum or an object. Without one, a constant is its name. */
  private readonly enums: ReadonlyMap<string, unknown>;
  /** For code written by hand, `undefined` is null and an integer's -0 is 0. */
  private readonly isLenient: boolean;

  constructor(runtime: Runtime, enums: ReadonlyMap<string, unknown>, isLenient: boolean) {
    this.runtime = runtime;
    this.enums = enums;
    this.isLenient = isLenient;
  }

  toTypeScript(value: Value, type: ValueType, as: Representation): unknown {
    if (value === null) return null;
    if (type.kind === "enum") return this.constant(type, String(value));
    if (type.kind === "box" && as.boxes) return this.boxOf(type.name).valueOf(value as never);
    if (typeof value === "bigint") return as.bigints ? value : Number(value);
    if ("name" in type && type.name === "char" && !as.numericChars) return String.fromCharCode(Number(value));
    if (!isList(value) || !("element" in type)) return value;

    const { element } = type;
    const items = value.map((item) => this.toTypeScript(item, element, as));
    if (type.kind === "list") {
      if (!as.javaLists) return items;
      const list = new this.runtime.ArrayList<unknown>();
      for (const item of items) list.add(item);
      return list;
    }
    if (element.kind === "primitive" && element.name !== "boolean" && as.typedArrays)
      return element.name === "long"
        ? new BigInt64Array(value.map((item) => item as bigint))
        : new TYPED_ARRAYS[element.name](value.map(Number));
    const token = element.kind === "primitive" && element.name !== "boolean" ? undefined : this.tokenOf(element);
    return token ? this.runtime.arrayOf(token, items) : items;
  }

  /** It takes any representation. What fits none becomes a string that says what it is. */
  fromTypeScript(value: unknown, type: ValueType): Value {
    if (value === null || (value === undefined && this.isLenient && type.kind !== "primitive")) return null;
    const misfit = (): string => `(${typeof value}) ${String(value)}`;
    const isIterable = typeof value === "object" && Symbol.iterator in value;
    switch (type.kind) {
      case "primitive":
        return this.primitive(value, type.name) ?? misfit();
      case "box":
        return this.primitive(this.runtime.toArray([value])[0], type.name) ?? misfit();
      case "enum":
        return type.constants.find((name) => this.constant(type, name) === value || name === value) ?? misfit();
      case "array":
      case "list":
      case "sequence":
      case "set":
        if (!isIterable) return misfit();
        return Array.from(value as Iterable<unknown>, (item) => this.fromTypeScript(item, type.element));
      case "map": {
        if (typeof value !== "object") return misfit();
        const pairs = isIterable ? (value as Iterable<[unknown, unknown]>) : this.entries(value, type.key);
        return Array.from(pairs, ([key, item]) => [
          this.fromTypeScript(key, type.key),
          this.fromTypeScript(item, type.value),
        ]);
      }
      default:
        if (typeof value === "object" && !Array.isArray(value)) return String(value);
        return typeof value === "string" || (type.kind === "object" && value !== undefined) ? String(value) : misfit();
    }
  }

  /** An object's keys are strings, whatever they stand for. */
  private entries(record: object, key: ValueType): [unknown, unknown][] {
    const isNumeric = "name" in key && key.name !== "char" && key.name !== "boolean";
    return Object.entries(record).map(([name, item]) => [isNumeric ? Number(name) : name, item]);
  }

  private primitive(value: unknown, name: PrimitiveName): Value | undefined {
    if (name === "boolean") return typeof value === "boolean" ? value : undefined;
    if (typeof value === "string") return name === "char" && value.length === 1 ? value.charCodeAt(0) : undefined;
    if (typeof value === "bigint") return name === "long" ? value : undefined;
    if (typeof value !== "number") return undefined;
    if (name === "long" && !this.isLenient) return undefined;
    if (name === "long" && Number.isInteger(value)) return BigInt(value);
    return this.isLenient && name !== "float" && name !== "double" ? value + 0 : value;
  }

  private constant({ binaryName, constants }: ValueType & { kind: "enum" }, name: string): unknown {
    const holder = this.enums.get(binaryName);
    if (holder === undefined) return name;
    const values = member(holder, "values");
    if (typeof values === "function") return (values.call(holder) as unknown[])[constants.indexOf(name)];
    const plain = (key: string): string => key.replaceAll("_", "").toLowerCase();
    const key = Object.keys(holder as object).find((each) => plain(each) === plain(name));
    return member(holder, name) ?? member(holder, key ?? name) ?? name;
  }

  private boxOf(name: PrimitiveName): TypeToken & { valueOf(primitive: never): unknown } {
    const { JavaBoolean, Byte, Short, Character, Integer, Long, Float, Double } = this.runtime;
    const integers = { byte: Byte, short: Short, char: Character, int: Integer, long: Long };
    return { ...integers, boolean: JavaBoolean, float: Float, double: Double }[name];
  }

  /** An array remembers its component type. */
  private tokenOf(type: ValueType): TypeToken | undefined {
    const { runtime } = this;
    if (type.kind === "primitive") return runtime.primitiveType(type.name);
    if (type.kind === "box") return this.boxOf(type.name);
    if (type.kind === "string") return runtime.JavaString;
    if (type.kind === "enum") {
      const holder = this.enums.get(type.binaryName);
      return typeof holder === "function" && holder.prototype instanceof runtime.Enum
        ? (holder as TypeToken)
        : undefined;
    }
    const component = type.kind === "array" ? this.tokenOf(type.element) : undefined;
    return component && runtime.arrayType(component);
  }
}
