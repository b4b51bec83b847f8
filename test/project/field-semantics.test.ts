import { expect, test } from "vitest";
import { canAssignFields } from "../../src/project/field-semantics.ts";

test.each([
  ["private readonly items: Vector<E>;", true],
  ["static readonly SIZE: int = 10;", true],
  ["static override of(size: int): Box {}", true],
  ["static override count: int = 0;", false],
  ["private static override readonly größe = true;", false],
  ["static readonly TABLE: Map<string, int[]>;", false],
])("%s can be assigned: %s", (member, expected) => {
  expect(canAssignFields(`class Box extends Base {\n  ${member}\n}\n`)).toBe(expected);
});
