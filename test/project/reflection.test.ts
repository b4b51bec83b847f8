import { expect, test } from "vitest";
import * as runtime from "../../runtime/index.ts";
import { compile } from "../../src/project/compile.ts";

const OTHERS = {
  "Util.java": "final class Util { private Util() {} static int sum(int... values) { return values.length; } }",
  "Item.java": "class Item { @Deprecated java.util.List<String> tags; void pack() {} }",
};

async function translate(statements) {
  const files = { "Main.java": `class Main { void f(Object o) throws Exception { ${statements} } }`, ...OTHERS };
  const sources = Object.entries(files).map(([path, text]) => ({ path, text }));
  const { modules, diagnostics } = await compile(sources, "unformatted");
  expect(diagnostics).toEqual([]);
  return Object.fromEntries(modules.map(({ path, text }) => [path.replace(".ts", ""), text]));
}

test("a program that only names classes has no metadata", async () => {
  const modules = await translate("o.getClass().getName(); Item.class.getSuperclass(); Item.class.isInstance(o);");
  expect(Object.values(modules).join()).not.toMatch(/describeClasses|accessFrom/);
});

test("a call on a class literal describes one kind of member of one class", async () => {
  const [plain, reflecting] = [await translate(""), await translate("Util.class.getDeclaredConstructor();")];
  expect(reflecting.Item).toBe(plain.Item);
  expect(reflecting.Util).toContain('Util: { modifiers: "final", constructors: ["private new()"] }');
  expect(reflecting.Util).toContain("sum(...values");
});

test("annotations and generic signatures are described only if they are read", async () => {
  const field = 'o.getClass().getField("tags")';
  expect((await translate(`${field};`)).Item).toContain('fields: ["java.util.List tags"] }');
  expect((await translate(`${field}.getGenericType();`)).Item).toContain('["java.util.List<java.lang.String> tags"]');
  expect((await translate(`${field}.getAnnotations();`)).Item).toContain('[{ type: "java.lang.Deprecated" }]');
});

test("what is not described is refused, and not taken for absent", () => {
  class Known extends runtime.JavaObject {}
  runtime.defineClass(Known, "refusals.Known");
  runtime.describeClasses({
    version: 1,
    classes: {
      "refusals.Known": { modifiers: "", fields: ["int size"] },
      "java.util.BitSet": { modifiers: "public", partial: true, fields: [] },
    },
  });
  const known = runtime.classOf(Known);
  const refusals = [
    [() => known.getDeclaredMethods(), "methods of refusals.Known"],
    [() => known.getDeclaredField("size").getAnnotations(), "annotations of refusals.Known"],
    [() => known.getDeclaredField("size").getGenericType(), "generics of refusals.Known"],
    [() => runtime.classOf(runtime.BitSet).getDeclaredField("words"), "private fields of java.util.BitSet"],
    [() => runtime.classOf(runtime.Scanner).getModifiers(), "members of java.util.Scanner"],
  ];
  for (const [ask, subject] of refusals) expect(ask).toThrow(`Reflection does not know the ${subject}.`);
  expect(runtime.takeUntranslated()).toBeDefined();
});
