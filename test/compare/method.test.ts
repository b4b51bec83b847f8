import { expect, test } from "vitest";
import { parseArguments } from "../../src/cli/arguments.ts";
import { Inputs } from "../../src/compare/method/inputs.ts";
import { differenceOf } from "../../src/compare/method/outcome.ts";
import { shrink } from "../../src/compare/method/shrink.ts";
import { show, type Value } from "../../src/compare/method/values.ts";
import type { ValueType } from "../../src/lower/static-methods.ts";

const primitive = (name: "int" | "long" | "double" | "char"): ValueType => ({
  kind: "primitive",
  name,
  text: name,
  erasure: name,
});
const [INT, LONG, DOUBLE, CHAR] = (["int", "long", "double", "char"] as const).map(primitive);
const STRING: ValueType = { kind: "string", text: "String", erasure: "java.lang.String" };
const INTS: ValueType = { kind: "array", element: INT, text: "int[]", erasure: "int[]" };

test.each([
  [INT, ["-2147483648", "2147483647"]],
  [LONG, ["-9223372036854775808", "9223372036854775807"]],
  [DOUBLE, ["NaN", "-0.0", "0.0", "-Infinity", "5e-324"]],
  [STRING, ['""', "null", '"\\ud83d\\ude00"', '"\\ud83d"']],
  [INTS, ["[]", "null", "[2147483647, 2147483647]"]],
])("the edge values of $text", (type, wanted) => {
  const inputs = new Inputs([type], 1);
  const edges = [];
  for (let edge = inputs.nextEdge(); edge; edge = inputs.nextEdge()) edges.push(show(edge[0], type));
  expect(edges).toEqual(expect.arrayContaining(wanted));
});

test("the seed decides the random inputs, and the bound holds inside arrays", () => {
  const draw = (seed: number, bound = Infinity) => {
    const inputs = Object.assign(new Inputs([INT, INTS], seed), { bound });
    return Array.from({ length: 50 }, () => inputs.nextRandom());
  };
  expect(draw(7)).toEqual(draw(7));
  expect(draw(7)).not.toEqual(draw(8));
  expect(
    draw(7, 20)
      .flat(2)
      .filter((value) => Math.abs(Number(value)) > 20),
  ).toEqual([]);
});

test.each<[ValueType, Value, (value: never) => boolean, Value]>([
  [INT, 2147483647, (n: number) => n > 1000, 1001],
  [LONG, -(2n ** 63n), (n: bigint) => n < -5n, -6n],
  [DOUBLE, 123.456, (n: number) => n % 1 !== 0, 0.5],
  [DOUBLE, NaN, (n: number) => Number.isNaN(n), NaN],
  [CHAR, 0xffff, (n: number) => n > 127, 128],
  [STRING, "Hello, World!", (s: string) => s.length > 2 && s.includes(","), "a,a"],
  [INTS, [5, 900, -3, 70], (a: number[]) => a.some((n) => n < 0), [-1]],
])("shrinking a $text", async (type, first, fails, smallest) => {
  const attempt = async (input: readonly Value[]) => (fails(input[0] as never) ? { input } : undefined);
  expect((await shrink({ input: [first] as readonly Value[] }, [type], attempt, () => true)).input).toEqual([smallest]);
});

test("only in hand-written code does any error stand for an exception", () => {
  const threw = (exception: string, isJava: boolean) => ({
    kind: "threw" as const,
    exception,
    message: "m",
    isJava,
    argumentsAfter: [],
    printed: "",
  });
  const java = threw("java.lang.ArithmeticException", true);
  expect(differenceOf(java, threw("RangeError", false), true)).toBeUndefined();
  expect(differenceOf(java, threw("RangeError", false), false)).toBe("exception");
  expect(differenceOf(java, threw("java.lang.Error", true), true)).toBe("exception");
});

test.each([
  ["--seed 1", "--seed needs --method."],
  ["--method f --html a.html", "Give --method or --html, not both."],
  ["--method f --count 0", "--count needs a whole number from 1 to 999999."],
])("%s is wrong usage", (words, message) => {
  expect(parseArguments(["compare", "A.java", ...words.split(" ")])).toEqual({ name: "wrong", message });
});
