import { expect, test } from "vitest";
import { compile } from "../../src/project/compile.ts";
import { diagnosticsOf, nodesOf } from "./support.ts";

const inMethod = (code) => `class A { void f() {\n${code}\n} }`;
const placesOf = (diagnostics) =>
  diagnostics.map(({ code, span }) => `${code} ${span.file.text.slice(span.start, span.end)}`);

function literalsOf(code) {
  const { unit, diagnostics } = diagnosticsOf(inMethod(code));
  const literals = nodesOf(unit)
    .filter(({ kind }) => kind === "literal")
    .sort((a, b) => a.span.start - b.span.start);
  return [
    literals.map(({ type, value }) => (type === "char" ? String.fromCharCode(value) : value)),
    diagnostics.length,
  ];
}

test.each([
  ["f(“a”, ‘b’, ”c“, „d“);", ["a", "b", "c", "d"], 4],
  [`f(“a", "b”, 'c’, ‘d');`, ["a", "b", "c", "d"], 4],
  ['f("a” + x + "b");', ["a", "b"], 1],
  ["f(“total: “ + x + ” items”, “”, “, “);", ["total: ", " items", "", ", "], 4],
  ['f("she said “hi”, then", “it’s “so”, he said”);', ["she said “hi”, then", "it’s “so”, he said"], 1],
  ["f(“\\”q\\”\\n”, ‘\\’’, “5″, “http://a”.trim());", ['"q"\n', "'", "5", "http://a"], 4],
  ["f(“””\n  a\n  ”””);", ["a\n"], 1],
  [
    "f(\"a” + x + “b\", '’', '“', \"\u00A0...#Override\"); // “c” …",
    ["a” + x + “b", "’", "“", "\u00A0...#Override"],
    0,
  ],
  ['f("""\n```\n“a”\n```""");', ["```\n“a”\n```"], 0],
])("quotes: %s", (code, values, warnings) => {
  expect(literalsOf(code)).toEqual([values, warnings]);
});

test.each([
  [inMethod("int\u00A0x\u200B =\u3000\u200B1;"), ["JT1321 \u00A0"]],
  ["Try this, it's short:\n```java\nclass A {}\n```\nIt prints:\n```\nit's\n```", ["JT1322 ```java"]],
  ["~~~\r\nclass A {}\r\n~~~\r\n", ["JT1322 ~~~"]],
  ["class A {}\n```\nThat's all.", ["JT1322 ```"]],
  ["/*\n```\n*/ class A { int i =\n~~~\n1; }", []],
  ["class A { #Override #SuppressWarnings(value = {}) void f() {} }", ["JT1326 #", "JT1326 #"]],
  ["#include <stdio.h>", ["JT1102 #"]],
  [inMethod("i = a – b; i–;"), ["JT1328 –", "JT1328 –"]],
  [inMethod("i = –j;"), ["JT1102 –"]],
  ["class A { void f(int... a, List<T> ... b) {} }", ["JT1213 a"]],
  ["class A { A(int[]...a) {} void f(String @T ... b) { g((L<T>... c) -> 1); } }", []],
  ["class A { … int x; ..... }", ["JT1323 …", "JT1323 ....."]],
  [inMethod("int x = ...; f(1, ...);"), ["JT1324 ...", "JT1324 ..."]],
])("warns at the pasted text: %j", (text, expected) => {
  expect(placesOf(diagnosticsOf(text).diagnostics)).toEqual(expected);
});

async function translate(text, path = "A.java") {
  const { modules, diagnostics } = await compile([{ path, text }], "unformatted");
  return { code: modules[0]?.text, codes: [...new Set(diagnostics.map(({ code }) => code))].sort() };
}

test("elided code becomes a comment, and throws where a value is missing", async () => {
  const { code, codes } = await translate(`import ...;
    class A extends ... {
      enum Color { RED, ... }
      final int size;
      A(...) { ... }
      A(int size, ...) { this.size = size; ... }
      ...
      int total() { ... }
      int sign(int i) { ... if (i < 0) return -1; else return 1; }
      int spin() { while (true) { ... } }
      void f(int i) {
        String s = ...
        int[] a = { 1, 2, ... };
        for (...) ...
        if (...) { ... } else ...
        switch (i) { case 1: ... break; default: ...; }
        try { ... } catch (java.io.IOException e) { ... } catch (...) {}
        System.out.println(...);
        new StringBuilder(...).append(i > 0 ? ... : "no");
      }
    }`);
  expect(codes).toEqual(["JT1323", "JT1324", "JT1325"]);
  expect(code.match(/throw new UnsupportedOperationException/g)).toHaveLength(2);
  expect(code).toMatch(/total\(\): int \{\s+\/\/ \.\.\.\s+throw /);
  expect(code).toMatch(/const s = .*"elided in the Java source"/);
}, 60_000);

test("a public class in a file of another name gets a warning, except on standard input", async () => {
  const paths = ["B.java", "Café.java".normalize("NFD"), "<stdin>"];
  const results = await Promise.all(paths.map((path) => translate("public class Café {}", path)));
  expect(results.map(({ codes }) => codes)).toEqual([["JT1327"], [], []]);
}, 60_000);
