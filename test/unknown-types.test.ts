import { describe, expect, test } from "vitest";
import { transpile, type Source, type TranspileOptions } from "../src/index.ts";

async function convert(text: string, options: TranspileOptions = { allowUnknown: true }) {
  const { modules, diagnostics } = await transpile([{ path: "<stdin>", text }], { format: false, ...options });
  const codes = diagnostics.map(({ code }) => code);
  return { text: modules.map((each) => each.text).join(""), codes, paths: modules.map(({ path }) => path) };
}

const inMethod = (code: string) =>
  `package shop;\nimport java.util.*;\nimport lib.Item;\nclass A { void f(Item a, List<Item> all) { ${code} } }`;

describe("an unknown type", () => {
  test.each([
    ["int n = a.size() / 2;", "(a.size() / 2) | 0", []],
    ["double d = a.size() / 2.0;", "a.size() / 2", []],
    ["double d = a.size() / 2;", "d = a.size() / 2;", ["JT4103"]],
    ["a.take(a.x() + a.y());", "a.take(a.x() + a.y())", ["JT4103"]],
    ["a.take(a.x() % 2L);", "2n", ["JT4103"]],
    ["if (a.x() == a.y()) return;", "a.x() === a.y()", ["JT4104"]],
    ["if (a.x() == null || !a.ok() && a.size() > 1) return;", "a.x() === null", []],
    ['String s = "n" + a.x();', "a.x()", ["JT4105"]],
    ["int n = (int) a.x();", "doubleToInt(a.x())", ["JT4106"]],
    ["all.remove(a.x());", "a.x()", ["JT4107"]],
    ["int n = a.name().length();", "a.name().length;", ["JT4108"]],
    ['boolean b = a.name().equals("x");', 'equals(a.name(), "x")', []],
    ["switch (a.kind()) { case BIG: a.go(); }", 'case "BIG":', ["JT4109"]],
    ["switch (a) { case BIG: a.go(); }", "case Item.BIG:", []],
    ["a.on(a::go);", "a.on(", ["JT4110"]],
    ["a.on(new Item() { });", "extends Item", ["JT4112"]],
    ["for (String s : a) a.on(x -> x.go(s));", "(x) => x.go(s)", []],
    ["a.on(x -> { if (x.ok()) x.go(); });", "x.go();", []],
    ["Item b = x -> { };", "Item.lambda(", []],
    ["all.sort(Comparator.comparing(Item::key)); Collections.sort(all);", "item.key()", []],
    ["try { a.go(); } catch (java.io.IOException | Item e) { throw e; }", "e instanceof Item", []],
    ["if (a instanceof Runnable) a.go();", "a instanceof Runnable", []],
    ["Item.Part<String> part = new Item.Part<>();", "part: Part<string>", []],
  ])("%s", async (java, expected, warnings) => {
    const { text, codes } = await convert(inMethod(java));
    expect(codes).toEqual(["JT4101", ...warnings]);
    expect(text).toContain(expected);
    expect(text).not.toContain("MatchException");
  });

  test("is imported from the module that build would write", async () => {
    const { text } = await convert(`package shop.web;
      import shop.model.Order;
      import static shop.Checks.verify;
      @Service class A extends Base implements org.other.Plugin {
        @Override public void run(Order order) { verify(order); inherited(limit); }
      }`);
    expect(text).toContain('import type { Order } from "../model/Order.js";');
    expect(text).toContain('import { Base } from "./Base.js";');
    expect(text).toContain('import { Plugin } from "../../org/other/Plugin.js";');
    expect(text).toContain("Checks.verify(order);");
    expect(text).toContain("this.inherited(this.limit);");
  });

  test("is an error unless it is allowed", async () => {
    expect(await convert(inMethod("a.go();"), {})).toMatchObject({ text: "", codes: ["JT2005"] });
  });

  test("does not excuse a mistake in what is known", async () => {
    expect((await convert(inMethod("all.ad(a);"))).codes).toContain("JT2004");
    expect((await convert(inMethod("int n = missing;"))).codes).toContain("JT2001");
    expect((await convert(inMethod("String s = a;"))).codes).toContain("JT2101");
  });
});

test("a method alone keeps the names of its surroundings", async () => {
  const { text, codes } = await convert("T first() { check(size); return items[0]; }");
  expect(text).toContain("function first(): T {");
  expect(text).toContain("check(size);");
  expect(codes).toEqual(["JT4102", "JT4102", "JT4102", "JT4102"]);
});

test("a method alone may use super, an outer instance and a class of one letter", async () => {
  const { text } = await convert("void f() { super.f(); show(Outer.this, R.id.name, this.getClass()); }");
  expect(text).toContain("super_.f();");
  expect(text).toContain("show(this, R.id.name, getClass());");
});

test("a fragment may mean its own class by the name of one in the JDK", async () => {
  expect((await convert("Queue<String> q = new Queue<>();")).text).toContain('from "./Queue.js"');
});

test("what the runtime lacks keeps its name", async () => {
  const java = 'import javax.swing.*; class A { JFrame f() { var f = new JFrame("x"); f.pack(); return f; } }';
  const { text, codes } = await convert(java);
  expect(text).toContain('import { JFrame } from "./javax/swing/JFrame.js";');
  expect(text).toMatch(/f\(\): JFrame \{\s+const f = new JFrame\("x"\);\s+f\.pack\(\);/);
  expect(codes).toEqual(["JT4111", "JT4111"]);
  expect((await convert(java, {})).codes).toContain("JT3001");
});

describe("the source path", () => {
  const main = inMethod('a.add(a.size() / 2); a.add("x"); a.sum(1, 2);');
  const item = (body: string): Source => ({
    path: "lib/Item.java",
    text: `package lib; public class Item { public Item() { ${body} } public long size() { ${body} return 0; }
      public void add(long n) {} public void add(String s) {} public void sum(int... all) {} }`,
  });

  test("gives the module that the whole project would, and no other", async () => {
    const whole = await transpile([{ path: "<stdin>", text: main }, item("")], { format: false });
    const expected = { text: whole.modules[0].text, codes: [], paths: ["shop/A.ts"] };
    const unused = [
      { path: "Bad.java", text: "class {" },
      { path: "Odd.java", text: "class Odd extends Odd { List<int> x; enum E { A(1) } void f(Gone g); }" },
      { path: "A.java", text: main },
    ];
    for (const body of ["", "int x = true;", "Gone.away();", "if (;", "new javax.swing.JFrame();"])
      expect(await convert(main, { sourcePath: [item(body), ...unused] })).toEqual(expected);
  });
});
