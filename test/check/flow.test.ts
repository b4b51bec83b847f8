import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { locateDiagnostics } from "../../src/diagnostics/locate.ts";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";
import { root } from "../support/jdk.ts";
import { checkFiles, codes, program } from "./support.ts";

const EXAMPLES = [
  ["JT2601", "int f() { int x; return x; }"],
  ["JT2602", "final int x; A() {}"],
  ["JT2602", "static final int X;"],
  ["JT2603", "void f(final int x) { x = 1; }"],
  ["JT2604", "final int x; A() { x = 1; x = 2; }"],
  ["JT2605", "Runnable f(int x) { return () -> x++; }"],
  ["JT2605", "void f(java.io.StringReader r) { r = null; try (r) {} }"],
  ["JT2606", "void f() { return; f(); }"],
  ["JT2607", "String f(int x) {}"],
  ["JT2608", "static { throw new Error(); }"],
  ["JT2609", "int x = switch (1) { case 1 -> 1; default -> {} };"],
  ["JT2701", "int x = switch (1) { case 1 -> 1; };"],
  ["JT2701", "enum E { P, Q, R } int x = switch (E.P) { case Q -> 1; };"],
  [
    "JT2701",
    "sealed interface S {} record N() implements S {} record P(S a, S b) implements S {}\n" +
      "void f(S s) { switch (s) { case N n -> {} case P(N a, S b) -> {} case P(P a, N b) -> {} } }",
  ],
  ["JT2702", "void f(Object o) { switch (o) { case Object p -> {} case String s -> {} } }"],
  ["JT2702", "void f(Object o) { switch (o) { default -> {} case String s -> {} } }"],
  ["JT2703", "void f(Object o) { switch (o) { case Object p -> {} default -> {} } }"],
  ["JT2704", "void f(Object o) { switch (o) { case null: case String s: break; default: } }"],
  ["JT2705", "void f(Object o) { switch (o) { case Long l, String s -> {} default -> {} } }"],
  ["JT2706", "void f(Object o) { switch (o) { case String s when false -> {} default -> {} } }"],
  ["JT2707", "void f() { wait(); }"],
  ["JT2707", "Runnable r = () -> wait();"],
  ["JT2707", "Runnable r = this::wait;"],
  ["JT2707", "{ wait(); }"],
  ["JT2707", "static { Thread.sleep(1); }"],
  ["JT2707", "class B { B() throws Exception {} } class C extends B {}"],
  ["JT2708", "void f() { try {} catch (InterruptedException e) {} }"],
  ["JT2709", "void f() { try {} catch (Throwable t) {} catch (Error e) {} }"],
];

test("the flow diagnostics read as recorded", async () => {
  const rendered = EXAMPLES.map(([code, members]) => {
    const diagnostics = locateDiagnostics(checkFiles(`class A {\n${members}\n}`).diagnostics);
    expect(
      diagnostics.map((each) => each.code),
      members,
    ).toEqual([code]);
    return `${formatDiagnostic(diagnostics[0])}\n`;
  });
  await expect(rendered.join("\n")).toMatchFileSnapshot("flow-diagnostics.txt");
});

test("every flow diagnostic has an example", () => {
  const declared = readFileSync(join(root, "src/diagnostics/java-flow.ts"), "utf8").match(/JT\d{4}/g);
  expect(new Set(EXAMPLES.map(([code]) => code))).toEqual(new Set(declared));
});

test("a type error silences the flow rules in its own member alone", () => {
  expect(codes("class A { int f() { int x; missing(x); } int g() {} }")).toEqual(["JT2003", "JT2607"]);
  expect(codes("class A { void f() { missing(); new Object() { int g() { int x; return x; } }; } }")).toEqual([
    "JT2003",
    "JT2601",
  ]);
});

test.each([
  ["JT2001", "final int x; { missing = x = 1; } A() {}"],
  ["JT2001", "static final int X; static { X = missing; }"],
  ["JT2002", "void f() throws Missing {} void g() { try { f(); } catch (java.io.IOException e) {} f(); }"],
  ["JT2002", "class E extends Missing {} void f() { try { throw new E(); } catch (E e) {} throw new E(); }"],
  ["JT2002", "Missing m; int f() { return switch (m) { case P -> 1; }; }"],
  [
    "JT2002",
    "sealed interface S permits P {} record P(Missing m) implements S {} int f(S s) { return switch (s) { case P(String t) -> 1; }; }",
  ],
])("%s has no consequences in: %s", (code, members) => {
  expect(codes(`class A { ${members} }`)).toEqual([code]);
});

test("loops nested forty deep that each assign a blank variable are analysed", () => {
  let body = "";
  for (let depth = 0; depth < 40; depth++) body = `int x${depth}; while (c) { x${depth} = 1; ${body} }`;
  expect(codes(program(body))).toEqual([]);
});

test("an exception is inferred through lambdas nested thirty deep", () => {
  const members = `interface Source<T, E extends Exception> { T get() throws E; }
    static <T, E extends Exception> T get(Source<T, E> source) throws E { return source.get(); }`;
  const nested = `${"get(() -> ".repeat(30)}System.in.read()${")".repeat(30)}`;
  expect(codes(`class A { ${members} int f() throws java.io.IOException { return ${nested}; } }`)).toEqual([]);
  expect(codes(`class A { ${members} int f() { return ${nested}; } }`)).toEqual(["JT2707"]);
});
