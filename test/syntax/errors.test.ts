import { expect, test } from "vitest";
import { diagnosticsOf } from "./support.ts";

/** `‸` marks where the error is reported. */
function expectError(marked, expected) {
  const { unit, diagnostics } = diagnosticsOf(marked.replace("‸", ""));
  expect(unit).toBeUndefined();
  expect(diagnostics.map(({ code, message, span }) => [`${code} ${message}`, span.start])).toEqual([
    [expected, marked.indexOf("‸")],
  ]);
}

test.each([
  ["int i = 1‸ int j;", "JT1201 expected ';'"],
  ["f(1‸;", "JT1201 expected ')'"],
  ["f(1,‸);", "JT1201 expected an expression"],
  ["int i = ‸;", "JT1201 expected an expression"],
  ["int‸ = 1;", "JT1201 expected a name"],
  ["a[1‸;", "JT1201 expected ']'"],
  ["i = a ? b‸;", "JT1201 expected ':'"],
  ["if‸ a) f();", "JT1201 expected '('"],
  ["‸else f();", "JT1203 'else' without 'if'"],
  ["‸case 1: f();", "JT1203 'case' without 'switch'"],
  ["‸try {}", "JT1204 'try' without 'catch', 'finally' or resources"],
  ["‸a + b;", "JT1205 not a statement"],
  ["‸(f());", "JT1205 not a statement"],
  ["‸new int[1];", "JT1205 not a statement"],
  ["switch (a) { default -> ‸1; }", "JT1205 not a statement"],
  ["‸a + b = c;", "JT1206 '=' needs a variable"],
  ["‸a ? b : c = d;", "JT1206 '=' needs a variable"],
  ["‸f()++;", "JT1206 '++' needs a variable"],
  ["final ‸final int i;", "JT1208 repeated modifier 'final'"],
  ["if (a) int ‸i;", "JT1212 a declaration is not allowed here"],
  ["var a = 1, ‸b = 2;", "JT1210 'var' is not allowed for more than one variable"],
  ["var ‸a[] = {};", "JT1210 'var' is not allowed as an array's element type"],
  ["yield(1‸, 2);", "JT1201 expected ')'"],
  ["f(‸yield());", "JT1220 a method named yield needs a qualifier"],
  ["switch (a) { case 1 -> {} ‸case 2: }", "JT1214 this switch mixes 'case ... ->' with 'case ...:'"],
  ["f((a,‸ int b) -> 1);", "JT1201 expected a name"],
  ["f(‸(var a, int b) -> 1);", "JT1215 this lambda mixes kinds of parameter"],
  ["i = ‸this(1);", "JT1216 this(...) must be a statement of its own"],
  ["try (‸f()) {}", "JT1218 a resource must declare and initialize one variable, or name an existing one"],
  ["try {} catch (E e‸[]) {}", "JT1217 [] is not allowed here"],
  ["i = ‸_;", "JT1209 '_' cannot be used as a name here"],
  ["i = a > ‸> b;", "JT1201 expected an expression"],
  ["i = ‸int;", "JT1201 expected an expression"],
  ['s = STR.‸"a";', "JT1201 expected a name"],
  ["i = ‸2147483648;", "JT1109 2147483648 is too large for int"],
  ["i = -(‸2147483648);", "JT1109 2147483648 is too large for int"],
  ["i = 1 -‸2147483648;", "JT1109 2147483648 is too large for int"],
  ["i = -‸2147483649;", "JT1109 2147483649 is too large for int"],
  ["i = ‸9223372036854775808L;", "JT1109 9223372036854775808L is too large for long"],
  ["i = ‸0x1_0000_0000;", "JT1109 0x1_0000_0000 is too large for int"],
  ["i = ‸1e39f;", "JT1109 1e39f is too large for float"],
  ["i = ‸1e-400;", "JT1109 1e-400 is too small for double"],
  ["i = ‸09;", "JT1108 malformed number 09"],
  ["i = ‸1_;", "JT1108 malformed number 1_"],
  ["i = ‸0x;", "JT1108 malformed number 0x"],
  ["i = ‸0x1.8;", "JT1108 malformed number 0x1.8"],
  ["c = ‸'';", "JT1105 a character literal holds exactly one UTF-16 character"],
  ["c = ‸'ab';", "JT1105 a character literal holds exactly one UTF-16 character"],
  ['s = "a\\‸q";', "JT1106 illegal escape sequence"],
  ['s = ‸"a;\n', "JT1104 unclosed string"],
  ['s = """‸a""";', 'JT1107 a text block needs a line break after its opening """'],
  ["i = ‸#;", "JT1102 illegal character '#' (U+0023)"],
  ["‸/* a", "JT1104 unclosed comment"],
  ["// C:‸\\users\n", "JT1103 \\u must be followed by four hexadecimal digits"],
])("in a method: %j", (text, expected) => expectError(`class A { void f() { ${text} } }`, expected));

test.each([
  ["‸f() {}", "JT1211 method f needs a return type"],
  ["int f()‸", "JT1201 expected '{' or ';'"],
  ["void f(int... ‸a, int b) {}", "JT1213 only the last parameter can have '...'"],
  ["‸transient void f() {}", "JT1207 modifier 'transient' is not allowed here"],
  ["‸var a = 1;", "JT1210 'var' is not allowed here"],
  ["class ‸record {}", "JT1209 'record' cannot be the name of a type"],
  ["int ‸_;", "JT1209 '_' cannot be the name of a field"],
  ["List<‸> a;", "JT1201 expected a type"],
  ["interface I { int a‸; }", "JT1201 expected '='"],
  ["class B ‸permits C {}", "JT1222 only a sealed class or interface can have 'permits'"],
  ["record R() { int ‸a; }", "JT1223 a record cannot have an instance field"],
  ["void f() { ‸public void g() {}", "JT1207 modifier 'public' is not allowed here"],
])("in a class: %j", (text, expected) => expectError(`class A { ${text} }`, expected));

test.each([
  ["class A {‸", "JT1202 unexpected end of file"],
  ["class A {}‸}", "JT1201 expected a declaration"],
  ["package p; ‸void main() {}", "JT1219 a file with methods or fields outside a class cannot declare a package"],
  ["import a.B;‸; import a.C;", "JT1201 expected an import"],
  ["import a‸;", "JT1201 expected '.'"],
])("in a file: %j", expectError);
