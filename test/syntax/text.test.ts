import { expect, test } from "vitest";
import { lineAndColumn } from "../../src/syntax/lines.ts";

test("lines end with LF, CR or both", () => {
  const file = { path: "A.java", text: "a\nb\r\ncd\re" };
  const places = [0, 1, 2, 6, 8, 9].map((offset) => Object.values(lineAndColumn(file, offset)).join(":"));
  expect(places).toEqual(["1:1", "1:2", "2:1", "3:2", "4:1", "4:2"]);
});
