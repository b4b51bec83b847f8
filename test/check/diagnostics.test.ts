import { expect, test } from "vitest";
import { checkFiles, codes, program } from "./support.ts";

test.each([
  ["JT2001", "int x = missing + 1;", ""],
  ["JT2001", "if (o instanceof String t || t.isEmpty()) {}", ""],
  ["JT2001", "list.stream().map(x -> missing).map(x -> x.anything()).toList();", ""],
  ["JT2002", "Missing x = null; x.f(y -> y.g());", ""],
  ["JT2002", "new A().inherited();", "class A extends Missing { void f() { g(); super.h(); } }"],
  ["JT2003", "missing();", ""],
  ["JT2004", "s.lenght();", ""],
  ["JT2006", "", "interface A { int X = 1; } interface B { int X = 2; } class C implements A, B { int y = X; }"],
  ["JT2007", "o.clone();", ""],
  ["JT2008", "", "int x; static int f() { return x; }"],
  ["JT2008", "record R() { int f() { return i; } }", ""],
  ["JT2009", "", "int x; Main() { int y = x; super(); }"],
  ["JT2010", "list.forEach(s -> {});", ""],
  ["JT2010", "", "void f(List<String> a) {} void f(List<Long> a) {}"],
  ["JT2011", "", "class Inner {} static Object f() { return new Inner(); }"],
  ["JT2012", "", "static class A extends B {} static class B extends A {}"],
  ["JT2013", "", "class A extends String {}"],
  ["JT2014", "while (c) break out;", ""],
  ["JT2015", "while (c) list.forEach(x -> { break; });", ""],
  ["JT2101", "List<Object> x = list;", ""],
  ["JT2101", "Long x = 1;", ""],
  ["JT2101", "List<Integer> x = list.stream().map(y -> y).toList();", ""],
  ["JT2101", "Optional<Integer> x = Optional.of(s).map(y -> y);", ""],
  ["JT2102", "byte x = 128;", ""],
  ["JT2103", "var x = (Integer) s;", ""],
  ["JT2104", "var x = c + 1;", ""],
  ["JT2105", "for (var x : s) {}", ""],
  ["JT2106", "var x = list.clear();", ""],
  ["JT2107", "new int[0].length = 1;", ""],
  ["JT2108", "Map<String> x;", ""],
  ["JT2109", "EnumSet<String> x;", ""],
  ["JT2110", "var x = null;", ""],
  ["JT2111", "var x = new List<String>[1];", ""],
  ["JT2112", "switch (1) { case i: }", ""],
  ["JT2113", "switch (i) { case 97: case 'a': }", ""],
  ["JT2114", "if (o instanceof R(var x, var y)) {}", "record R(int x) {}"],
  ["JT2115", "Supplier<String> x = () -> { if (c) return s; };", ""],
  ["JT2116", "return 1;", ""],
  ["JT2201", "list.add(1);", ""],
  ["JT2202", "new StringBuilder().append(null);", ""],
  ["JT2204", "new List<String>();", ""],
  ["JT2205", "", "abstract class A { abstract void f(); } class B extends A { void f() { super.f(); } }"],
  ["JT2206", "Object x = () -> {};", ""],
  ["JT2207", "Runnable x = y -> {};", ""],
  ["JT2208", "G x = y -> y;", "interface G { <T> T f(T t); }"],
  ["JT2209", "Function<Integer, String> x = Integer::toString;", ""],
])("%s alone is reported for %s %s", (code, body, members) => {
  expect(codes(program(body, members))).toEqual([code]);
});

test("an unknown name comes with the nearest spelling or the missing import", () => {
  const { diagnostics } = checkFiles("class A { int count; int f(String s) { List x; return cuont + s.lenght(); } }");
  expect(diagnostics.map(({ hint }) => hint)).toEqual([
    "Add: import java.util.List;",
    "Did you mean count?",
    "Did you mean length?",
  ]);
});

test("an unknown import is an error unless only annotations use it", () => {
  expect(codes("import a.Mark; import a.Level; import b.*; @Mark(Level.HIGH) @Other class A {}")).toEqual([]);
  expect(codes("import a.Mark; @Mark class A { Mark x; Mark y; }")).toEqual(["JT2005"]);
  expect(codes("import a.Unused; class A {}")).toEqual(["JT2005"]);
});

test("single imports go before the package, then imports on demand, then modules", () => {
  const sibling = "package p; class List { int own; }";
  expect(codes("package p; import java.util.*; class A { int x = new List().own; }", sibling)).toEqual([]);
  expect(codes("package p; import java.util.List; class A { List<String> x; }", sibling)).toEqual([]);
  const other = "package q; public class List {}";
  expect(codes("import module java.base; import q.*; class A { Object x = new List(); }", other)).toEqual([]);
  expect(codes("import java.util.*; import q.*; class A { List x; }", other)).toEqual(["JT2006"]);
});

test("a compact source file imports java.base", () => {
  expect(codes("void main() { IO.println(List.of(BigDecimal.ONE)); }")).toEqual([]);
});
