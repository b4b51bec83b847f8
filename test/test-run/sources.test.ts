import { expect, test } from "vitest";
import { parseFilter } from "../../src/test-run/filter.ts";
import { methodLinesOf } from "../../src/test-run/method-lines.ts";
import { neededSources } from "../../src/test-run/needed-sources.ts";

test.each([
  ["BasketTest", true],
  ["shop.BasketTest", true],
  ["com.shop.*", true],
  ["Basket*#add*", true],
  ["BasketTest$Empty#adds", true],
  ["#adds", true],
  ["Other,BasketTest", true],
  ["Basket", false],
  ["ketTest", false],
  ["BasketTest$Full", false],
  ["BasketTest#add", false],
  [",", false],
  ["!Other", true],
  ["!BasketTest#removes", true],
  ["!BasketTest", false],
  ["shop.*,!#adds", false],
  ["Other,!Another", false],
])("filter %s: %s", (pattern, isWanted) => {
  const filter = parseFilter([pattern]);
  expect(filter.wants("com.shop.BasketTest$Empty", "adds(int)")).toBe(isWanted);
  if (isWanted) expect(filter.mayHold("com.shop.BasketTest")).toBe(true);
});

test("a file needs what its code and strings name, and what those need", () => {
  const files = Object.entries({
    root: `package a; import b.*; import static c.Static.max; /** {@link Mentioned} */
      class Root extends Secondary { Starred s; d.Qualified.Inner q; String n = "e.Named$In#method"; char c = '"'; Node x; }`,
    secondary: "package a; class First { Indirect i; } interface Secondary {}",
    indirect: "package a; record Indirect() {}",
    starred: "package b; public enum Starred {}",
    imported: "package c; public class Static {}",
    qualified: "package d; public class Qualified { public class Inner {} }",
    named: "package e; class Named {}",
    mentioned: "package a; class Mentioned {}",
    nested: "package a; class Tree { class Node {} }",
    namesake: "package z; class Starred {}",
    shadowed: "package b; public enum Starred {}",
  }).map(([path, text]) => ({ path, text }));
  expect(neededSources([files[0]], files)).toEqual(files.slice(0, 7));
});

test("finds the lines of each method", () => {
  const text = `package a; class A {
    @Source({ "}", "class B {" }) void f(int x) throws E {
      run(() -> { if (x) {} }); new Object() { void g() {} };
    }
    Class<?>[] types = { A.class }; /*
    */ @Nested class B { void h() {} }
  }`;
  expect(methodLinesOf(text)).toEqual([
    { className: "a.A", name: "f", first: 2, last: 4 },
    { className: "a.A$B", name: "h", first: 6, last: 6 },
  ]);
});
