import { describe, expect, test } from "vitest";
import { createRuntimeLibrary } from "../../src/jdk/create-runtime-library.ts";
import { formatManifest, readManifest } from "../../src/jdk/manifest.ts";
import { longName } from "../../src/jdk/overload-name.ts";
import { jdk } from "../support/jdk.ts";
import { sampleManifest } from "./sample-runtime.ts";

const manifest = sampleManifest({
  "lang/CharSequence": `
    export interface CharSequence extends JavaObject { length(): int; }
    export const CharSequence = javaInterface<CharSequence>("java.lang.CharSequence");
    export function length(self: CharSequence | string): int {}`,
  "lang/String": `
    export class JavaString extends JavaObject {
      static new(chars?: Uint16Array): string {}
      static format(format: string, ...args: unknown[]): string {}
      static format_String_ObjectArray(format: string, args: unknown[] | null): string {}
    }
    export function indexOf(self: string, part: string, from: int = 0): int {}`,
  "lang/StringBuilder": `
    abstract class Builder extends JavaObject { length(): int {} }
    export class StringBuilder extends Builder {
      constructor(initial?: string | int) {}
      append(value: string | null | int): this {}
      append_char(value: char): this {}
      private reverse(): this {}
    }`,
  "lang/Float": `
    export class Float extends JavaObject {
      static readonly TYPE: Class<Float>;
      constructor(value: float) {}
      static new_double(value: double): Float {}
    }`,
  "lang/Exception": `export class Exception extends JavaObject { constructor(message?: string | null) {} }`,
  "lang/RuntimeException": `export class RuntimeException extends Exception {}`,
  "io/PrintStream": `
    export class PrintStream extends JavaObject {
      private constructor() {}
      println(value?: string | int): void {}
      println_char(value: char): void {}
    }`,
  "util/function/Supplier": `
    export type SupplierLike<T> = Supplier<T> | (() => T);
    export interface Supplier<T> extends JavaObject { get(): T; }`,
  "util/Objects": `
    export class Objects {
      static requireNonNull<T>(value: T | null): T;
      static requireNonNull<T>(value: T | null, message: SupplierLike<string>): T;
      static requireNonNull<T>(value: T | null, message?: SupplierLike<string> | string): T {}
      static hash(...values: unknown[]): int {}
    }`,
  "util/Collection": `export interface Collection<E> extends JavaObject { add(element: E): boolean; clear(): void; }`,
  "util/List": `
    export interface List<E> extends Collection<E> { remove_int(index: int): E; }
    export abstract class List<E> { static of<E>(...elements: E[]): List<E> {} }`,
  "util/Map": `
    export interface JavaMap<K, V> extends JavaObject { get(key: unknown): V | null; }
    export const MapEntry = javaInterface("java.util.Map$Entry");`,
});
const runtime = createRuntimeLibrary(() => formatManifest(manifest), jdk);

function method(owner: string, name: string) {
  const symbol = jdk.findClass(`java.${owner}`)!;
  return [...symbol.methods, ...symbol.constructors].find((each) => longName(each) === name)!;
}
const find = (owner: string, name: string) => runtime.findMethod(method(owner, name));

test("the manifest is JSON, and each class can be read from it alone", () => {
  const text = formatManifest(manifest);
  expect(readManifest(() => text).classes.map((entry) => entry.read())).toEqual(manifest.classes);
  expect(JSON.parse(text)).toMatchObject(JSON.parse(JSON.stringify(manifest)));
});

test("refuses a manifest that is missing or in another format", () => {
  expect(() => createRuntimeLibrary(() => undefined, jdk)).toThrow("npm run build");
  expect(() => createRuntimeLibrary(() => '{"version":0}', jdk)).toThrow("unknown format");
});

test("finds classes and fields", () => {
  const exportName = (name: string) => runtime.findClass(jdk.findClass(name)!)?.exportName;
  expect(["java.util.Map", "java.util.Map$Entry", "java.util.Set"].map(exportName)).toEqual([
    "JavaMap",
    "MapEntry",
    undefined,
  ]);
  const found = jdk.findClass("java.lang.Float")!.fields.flatMap((field) => runtime.findField(field) ?? []);
  expect(found).toEqual([{ name: "TYPE", isNullable: false }]);
});

test.each([
  ["util.List", "add_Object", "add"],
  ["util.List", "add_int_Object", "add_int_Object"],
  ["util.List", "remove_Object", "remove"],
  ["util.LinkedList", "remove_void", "remove_void"],
  ["util.LinkedList", "remove_int", "remove_int"],
  ["util.Iterator", "remove_void", "remove"],
  ["util.Collection", "toArray_ObjectArray", "toArray_ObjectArray"],
  ["util.Date", "compareTo_Date", "compareTo"],
  ["util.PrimitiveIterator$OfInt", "forEachRemaining_IntConsumer", "forEachRemaining_Object"],
  ["io.Writer", "append_char", "append_char"],
  ["io.Writer", "write_int", "write_int"],
])("an override of %s.%s is named %s", (owner, name, expected) => {
  expect(runtime.overrideName(method(owner, name))).toBe(expected);
});

describe("methods that can be overridden", () => {
  test("are found by name, through the runtime's inheritance", () => {
    expect(find("util.List", "add_Object")).toMatchObject({ form: "member", name: "add", isShared: false });
    expect(find("util.List", "remove_int")?.name).toBe("remove_int");
    expect(find("util.List", "add_int_Object")).toBeUndefined();
    expect(find("lang.StringBuilder", "length_void")?.form).toBe("member");
  });

  test("are found in a supertype when the runtime skips their class", () => {
    expect(find("util.AbstractCollection", "clear_void")?.name).toBe("clear");
  });

  test("say where null may pass", () => {
    expect(find("util.Map", "get_Object")).toMatchObject({ returnsNull: true, parameters: [{ acceptsNull: true }] });
    expect(find("util.List", "add_Object")).toMatchObject({ returnsNull: false, parameters: [{ acceptsNull: false }] });
  });
});

describe("shared names", () => {
  test("serve the overloads that their types spell, and a long name wins", () => {
    const names = ["String", "int", "char", "double", "Object"].map((type) => `append_${type}`);
    expect(names.map((name) => find("lang.StringBuilder", name)?.name)).toEqual([
      "append",
      "append",
      "append_char",
      undefined,
      undefined,
    ]);
    expect(find("io.PrintStream", "println_void")).toMatchObject({ name: "println", isShared: true });
    expect(find("io.PrintStream", "println_char")).toMatchObject({ name: "println_char", isShared: false });
  });

  test("go by overload signatures, not by the implementation's", () => {
    expect(find("util.Objects", "requireNonNull_Object_String")).toBeUndefined();
    expect(find("util.Objects", "requireNonNull_Object_Supplier")).toMatchObject({
      takesTypeArguments: true,
      parameters: [
        { acceptsNull: true, acceptsArrow: false },
        { acceptsNull: false, acceptsArrow: true },
      ],
    });
  });

  test("leave private members out", () => {
    expect(find("lang.StringBuilder", "reverse_void")).toBeUndefined();
  });
});

test("a rest parameter serves variable and fixed arities, and may have a twin", () => {
  expect(find("util.List", "of_Object_Object")).toMatchObject({ name: "of", takesRest: false });
  expect(find("util.Objects", "hash_ObjectArray")).toMatchObject({ takesRest: true, arrayFormName: undefined });
  expect(find("lang.String", "format_String_ObjectArray")).toMatchObject({
    name: "format",
    takesRest: true,
    arrayFormName: "format_String_ObjectArray",
  });
  expect(find("lang.String", "format_Locale_String_ObjectArray")).toBeUndefined();
});

test("constructors are the class's own, inherited, or factories", () => {
  expect(find("lang.Float", "new_float")?.form).toBe("constructor");
  expect(find("lang.Float", "new_double")).toMatchObject({ form: "factory", name: "new_double" });
  expect(find("lang.Float", "new_String")).toBeUndefined();
  expect(find("lang.RuntimeException", "new_String")?.form).toBe("constructor");
  expect(find("lang.RuntimeException", "new_Throwable")).toBeUndefined();
  expect(find("lang.String", "new_void")).toMatchObject({ form: "factory", name: "new" });
  expect(find("io.PrintStream", "new_String")).toBeUndefined();
});

test("receivers that may be strings have functions", () => {
  expect(find("lang.String", "length_void")).toMatchObject({ form: "function", name: "length" });
  expect(find("lang.String", "equals_Object")).toMatchObject({ form: "function", name: "equals" });
  expect(find("lang.String", "indexOf_String_int")?.parameters).toHaveLength(2);
  expect(find("lang.String", "indexOf_int")).toBeUndefined();
  expect(find("lang.CharSequence", "length_void")?.form).toBe("member");
  expect(runtime.findFunction(method("lang.CharSequence", "length_void"))?.form).toBe("function");
  expect(runtime.findFunction(method("util.BitSet", "length_void"))).toBeUndefined();
});

test("a function of Object does not stand in for a class's missing override", () => {
  expect(find("lang.Object", "clone_void")?.form).toBe("function");
  expect(find("util.ArrayList", "clone_void")).toBeUndefined();
});
