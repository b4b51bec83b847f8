import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { createJdkClassPath } from "../../src/jdk/class-path.ts";
import { longName } from "../../src/jdk/overload-name.ts";
import { jdk, readData, root } from "../support/jdk.ts";

const named = (name: string) => jdk.findClass(name)!;
const constant = (owner: string, name: string) => named(owner).fields.find((field) => field.name === name)!.constant;
const method = (owner: string, name: string) => named(owner).methods.find((each) => longName(each) === name)!;

test("reads a package only when one of its classes is wanted", () => {
  const read: string[] = [];
  const classPath = createJdkClassPath((path) => (read.push(path), readData(path)));
  expect(classPath.findClass("java.util.List")!.methods.length).toBeGreaterThan(30);
  expect(classPath.findClass("com.example.Absent")).toBeUndefined();
  expect(read).toEqual(["data/jdk/modules.txt", "data/jdk/java.util.txt"]);
});

test("refuses data that is missing or in another format", () => {
  expect(() => createJdkClassPath(() => undefined)).toThrow("modules.txt is missing");
  expect(() => createJdkClassPath(() => "javats-jdk 2\n")).toThrow("unknown format");
});

test("lists packages, classes and modules", () => {
  expect(jdk.hasPackage("java.util")).toBe(true);
  expect(jdk.hasPackage("jdk.internal.misc")).toBe(false);
  expect(jdk.classNames("java.util")).toContain("Map");
  expect(jdk.classNames("java.util").join()).not.toContain("Entry");
  expect(jdk.modulePackages("java.sql")).toEqual(expect.arrayContaining(["java.sql", "java.util.logging"]));
  expect(jdk.modulePackages("java.sql")).not.toContain("java.util");
  expect(jdk.modulePackages("java.se")).toContain("java.util");
  expect(jdk.modulePackages("absent")).toBeUndefined();
});

test("links member classes and type variables by identity", () => {
  const entry = named("java.util.Map$Entry");
  expect(entry.enclosingClass).toBe(named("java.util.Map"));
  expect(named("java.util.Map").memberClasses).toEqual([entry]);
  expect(entry.hasOuterInstance).toBe(false);
  expect(method("java.util.Map", "get_Object").returnType).toBe(named("java.util.Map").typeParameters[1]);
  const asList = method("java.util.Arrays", "asList_ObjectArray");
  expect(asList.isVarargs).toBe(true);
  expect(asList.typeParameters[0].owner).toBe(asList);
});

test("gives constants in the checker's representation", () => {
  expect(constant("java.lang.Long", "MIN_VALUE")).toBe(-(2n ** 63n));
  expect(constant("java.lang.Float", "MIN_VALUE")).toBe(2 ** -149);
  expect(constant("java.lang.Double", "NEGATIVE_INFINITY")).toBe(-Infinity);
  expect(constant("java.lang.Character", "MAX_VALUE")).toBe(0xffff);
  expect(constant("java.util.jar.JarFile", "MANIFEST_NAME")).toBe("META-INF/MANIFEST.MF");
  expect(constant("java.lang.Boolean", "TRUE")).toBeUndefined();
});

test("folds hidden supertypes into their subclasses, and leaves previews out", () => {
  const builder = named("java.lang.StringBuilder");
  expect(builder.superclass!.symbol).toBe(named("java.lang.Object"));
  expect(builder.methods.filter((each) => each.name === "length")).toHaveLength(1);
  expect(constant("java.util.zip.ZipFile", "LOCHDR")).toBe(30);
  expect(jdk.findClass("java.lang.StableValue")).toBeUndefined();
});

test("a sealed class with hidden subclasses permits a stand-in for them", () => {
  const permitted = named("java.nio.ByteBuffer").permitted;
  expect(permitted.map((each) => each.modifiers.has("public")).sort()).toEqual([false, true]);
});

test("spells long names from erased parameter types", () => {
  expect(named("java.util.Iterator").methods.map(longName)).toContain("remove_void");
  expect(named("java.util.List").methods.map(longName)).toContain("add_int_Object");
  expect(named("java.lang.Float").constructors.map(longName)).toContain("new_double");
});

test("every signature in the index resolves", () => {
  const names = readdirSync(`${root}/data/jdk`).filter((file) => file.includes(".") && /\..*\.txt$/.test(file));
  const classes = names.flatMap((file) => {
    const packageName = file.slice(0, -".txt".length);
    return jdk.classNames(packageName).map((name) => named(`${packageName}.${name}`));
  });
  for (const symbol of classes) {
    classes.push(...symbol.memberClasses);
    const methods = [...symbol.methods, ...symbol.constructors];
    const types = [
      ...(symbol.superclass ? [symbol.superclass] : []),
      ...symbol.interfaces,
      ...symbol.permitted.flatMap((each) => each.interfaces),
      ...symbol.fields.map((field) => field.type),
      ...[symbol, ...methods].flatMap((each) => each.typeParameters.flatMap((variable) => variable.bounds)),
      ...methods.flatMap((each) => [each.returnType, ...each.parameterTypes, ...each.thrownTypes]),
    ];
    if (types.length === 0) expect(symbol.form).toMatch(/interface|annotation/);
  }
  expect(classes.length).toBeGreaterThan(4000);
}, 30_000);
