import { expect, test } from "vitest";
import { codes, program } from "./support.ts";

const ROWS = "List<? extends int[]> rows;";

test("as in javac, a capture bounded by an array is not indexed, and its clone is an Object", () => {
  expect(codes(program("i = rows.get(0)[0];", ROWS))).toEqual(["JT2105"]);
  expect(codes(program("int[] copy = rows.get(0).clone();", ROWS))).toEqual(["JT2101"]);
});
