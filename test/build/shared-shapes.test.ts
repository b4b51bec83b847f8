import { expect, test } from "vitest";
import { withoutLeadingSpreads } from "../../scripts/support/shared-shapes.ts";

test("only a spread that opens an object gets an empty one before it", () => {
  const rest = 'const { ...all } = { a, ...b }, text = "é😀 { ...a }", list = [...a];';
  expect(withoutLeadingSpreads(`${rest} f({ ...{ ...a }, b });`)).toBe(
    `${rest} f({ ...null, ...{ ...null, ...a }, b });`,
  );
});
