import { expect, test } from "vitest";
import { expressionOf } from "./support.ts";

// The values are javac 25's.
test.each([
  ["2147483647", "int", 2147483647],
  ["0xFFFF_FFFF", "int", -1],
  ["037777777777", "int", -1],
  ["0b1_01", "int", 5],
  ["0_7", "int", 7],
  ["9223372036854775807L", "long", 9223372036854775807n],
  ["0x8000000000000000l", "long", -9223372036854775808n],
  ["0.1f", "float", 0.10000000149011612],
  ["1F", "float", 1],
  ["1.000000059604644775390625000000001f", "float", 1.0000001192092896],
  ["3.4028235677973366e38f", "float", 3.4028234663852886e38],
  ["1.4e-45f", "float", 1.401298464324817e-45],
  ["0x1.000001p-150f", "float", 1.401298464324817e-45],
  ["1.", "double", 1],
  ["09.5", "double", 9.5],
  [".5e-1", "double", 0.05],
  ["1d", "double", 1],
  ["4.9e-324", "double", 5e-324],
  ["0x1_0p1", "double", 32],
  ["0X.8P0D", "double", 0.5],
  ["0x1.fffffffffffffp1023", "double", 1.7976931348623157e308],
  ["0e99999999999", "double", 0],
  ["'\\u005c''", "char", 39],
  ["'\\377'", "char", 255],
  ["'\\s'", "char", 32],
  ['"\\b\\t\\n\\f\\r\\"\\400\\0"', "string", '\b\t\n\f\r" 0\u0000'],
  ['"\\\\u0041\\u0041"', "string", "\\u0041A"],
  ['"\\u005c\\u005c"', "string", "\\"],
  ['"""\n    a  \r\n\n     b\\s\n    c\\\n    d\n  """', "string", "  a\n\n   b \n  c  d\n"],
  ['""" \n\t"a"\\n\\""""', "string", '"a"\n"'],
])("%j", (text, type, value) => expect(expressionOf(text)).toMatchObject({ type, value }));

test("the least int and long can be written under a minus, and keep their spelling", () => {
  expect(expressionOf("-2_147_483_648").operand).toMatchObject({ value: -(2 ** 31), text: "2_147_483_648" });
  expect(expressionOf("-9223372036854775808L").operand.value).toBe(-(2n ** 63n));
});
