import { expect, test } from "vitest";
import { check } from "../../src/check/check.ts";
import { lower } from "../../src/lower/lower.ts";
import { REPRESENT, SIMPLIFY } from "../../src/lower/pipeline.ts";
import { verifyClass, verifyOrder } from "../../src/lower/verify.ts";
import { parse } from "../../src/syntax/parse.ts";
import { jdk } from "../support/jdk.ts";
import { runtimeLibrary } from "../support/runtime-library.ts";

function fail(diagnostic) {
  throw new Error(diagnostic.message);
}

function checked(files) {
  const units = Object.entries(files).map(([path, text]) => parse({ path, text }, fail));
  return check(units, jdk, fail);
}

test("a pass placed before one that it needs is refused", () => {
  expect(() => verifyOrder([...REPRESENT, ...SIMPLIFY])).toThrow(/runs before/);
});

test("a node that a pass promised to remove is found", () => {
  const { units } = checked({ "A.java": "class A { void f() { assert true; } }" });
  expect(() => verifyClass(units[0].classes[0], SIMPLIFY)).toThrow("A assert node is left in A");
});

test("what a file asks about another is reported", () => {
  const program = checked({
    "A.java": "class A { Object b = new B(); }",
    "B.java": "class B { static { System.out.println(); } }",
  });
  const heard = [];
  lower(program, runtimeLibrary, fail, (asker, { fact, about, answer }) =>
    heard.push([asker.path, fact, about[0]?.name, answer]),
  );
  expect(heard).toContainEqual(["A.java", "isLazy", "B", true]);
});
