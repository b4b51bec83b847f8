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
  ["int i = 1‸ int j;", "JT1201 Expected ';'."],
  ["f(1‸;", "JT1201 Expected ')'."],
  ["f(1,‸);", "JT1201 Expected an expression."],
  ["int i = ‸;", "JT1201 Expected an expression."],
  ["int‸ = 1;", "JT1201 Expected a name."],
  ["a[1‸;", "JT1201 Expected ']'."],
  ["i = a ? b‸;", "JT1201 Expected ':'."],
  ["if‸ a) f();", "JT1201 Expected '('."],
  ["‸else f();", "JT1203 This 'else' has no 'if'."],
  ["‸case 1: f();", "JT1203 This 'case' has no 'switch'."],
  ["‸try {}", "JT1204 This 'try' has no 'catch', 'finally' or resources."],
  ["‸a + b;", "JT1205 This is not a statement."],
  ["‸(f());", "JT1205 This is not a statement."],
  ["‸new int[1];", "JT1205 This is not a statement."],
  ["switch (a) { default -> ‸1; }", "JT1205 This is not a statement."],
  ["‸a + b = c;", "JT1206 The operator '=' needs a variable."],
  ["‸a ? b : c = d;", "JT1206 The operator '=' needs a variable."],
  ["‸f()++;", "JT1206 The operator '++' needs a variable."],
  ["final ‸final int i;", "JT1208 The modifier 'final' is repeated."],
  ["if (a) int ‸i;", "JT1212 A declaration is not allowed here."],
  ["var a = 1, ‸b = 2;", "JT1210 The word 'var' is not allowed for more than one variable."],
  ["var ‸a[] = {};", "JT1210 The word 'var' is not allowed as an array's element type."],
  ["yield(1‸, 2);", "JT1201 Expected ')'."],
  ["f(‸yield());", "JT1220 A method named yield needs a qualifier."],
  ["switch (a) { case 1 -> {} ‸case 2: }", "JT1214 This switch mixes 'case ... ->' with 'case ...:'."],
  ["f((a,‸ int b) -> 1);", "JT1201 Expected a name."],
  ["f(‸(var a, int b) -> 1);", "JT1215 This lambda mixes kinds of parameter."],
  ["i = ‸this(1);", "JT1216 A call of this(...) must be a statement of its own."],
  ["try (‸f()) {}", "JT1218 A resource must declare and initialize one variable, or name an existing one."],
  ["try {} catch (E e‸[]) {}", "JT1217 Array brackets are not allowed here."],
  ["i = ‸_;", "JT1209 The word '_' cannot be used as a name here."],
  ["i = a > ‸> b;", "JT1201 Expected an expression."],
  ["i = ‸int;", "JT1201 Expected an expression."],
  ['s = STR.‸"a";', "JT1201 Expected a name."],
  ["i = ‸2147483648;", "JT1109 The number 2147483648 is too large for int."],
  ["i = -(‸2147483648);", "JT1109 The number 2147483648 is too large for int."],
  ["i = 1 -‸2147483648;", "JT1109 The number 2147483648 is too large for int."],
  ["i = -‸2147483649;", "JT1109 The number 2147483649 is too large for int."],
  ["i = ‸9223372036854775808L;", "JT1109 The number 9223372036854775808L is too large for long."],
  ["i = ‸0x1_0000_0000;", "JT1109 The number 0x1_0000_0000 is too large for int."],
  ["i = ‸1e39f;", "JT1109 The number 1e39f is too large for float."],
  ["i = ‸1e-400;", "JT1109 The number 1e-400 is too small for double."],
  ["i = ‸09;", "JT1108 The number 09 is malformed."],
  ["i = ‸1_;", "JT1108 The number 1_ is malformed."],
  ["i = ‸0x;", "JT1108 The number 0x is malformed."],
  ["i = ‸0x1.8;", "JT1108 The number 0x1.8 is malformed."],
  ["c = ‸'';", "JT1105 A character literal holds exactly one UTF-16 character."],
  ["c = ‸'ab';", "JT1105 A character literal holds exactly one UTF-16 character."],
  ['s = "a\\‸q";', "JT1106 This escape sequence does not exist."],
  ['s = ‸"a;\n', "JT1104 This string is not closed."],
  ['s = """‸a""";', 'JT1107 A text block needs a line break after its opening """.'],
  ["i = ‸#;", "JT1102 The character '#' (U+0023) is not allowed here."],
  ["‸/* a", "JT1104 This comment is not closed."],
  ["// C:‸\\users\n", "JT1103 Four hexadecimal digits must follow \\u."],
])("in a method: %j", (text, expected) => expectError(`class A { void f() { ${text} } }`, expected));

test.each([
  ["‸f() {}", "JT1211 The method f needs a return type."],
  ["int f()‸", "JT1201 Expected '{' or ';'."],
  ["void f(int... ‸a, int b) {}", "JT1213 Only the last parameter can have '...'."],
  ["‸transient void f() {}", "JT1207 The modifier 'transient' is not allowed here."],
  ["‸var a = 1;", "JT1210 The word 'var' is not allowed here."],
  ["class ‸record {}", "JT1209 The word 'record' cannot be the name of a type."],
  ["int ‸_;", "JT1209 The word '_' cannot be the name of a field."],
  ["List<‸> a;", "JT1201 Expected a type."],
  ["interface I { int a‸; }", "JT1201 Expected '='."],
  ["class B ‸permits C {}", "JT1222 Only a sealed class or interface can have 'permits'."],
  ["record R() { int ‸a; }", "JT1223 A record cannot have an instance field."],
  ["void f() { ‸public void g() {}", "JT1207 The modifier 'public' is not allowed here."],
])("in a class: %j", (text, expected) => expectError(`class A { ${text} }`, expected));

test.each([
  ["class A {‸", "JT1202 The file ends too early."],
  ["class A {}‸}", "JT1201 Expected a declaration."],
  ["package p; ‸void main() {}", "JT1219 A file with methods or fields outside a class cannot declare a package."],
  ["import a.B;‸; import a.C;", "JT1201 Expected an import."],
  ["import a‸;", "JT1201 Expected '.'."],
])("in a file: %j", expectError);
