import { expect, test } from "vitest";
import { difference } from "../../scripts/support/run-case.ts";
import { typeEscapes } from "../../scripts/support/typecheck-output.ts";

test.each([
  ["a\nb\n", 0, undefined],
  ["a\nc\n", 0, 'line 2: expected "b\\n", got "c\\n"'],
  ["a\nb", 0, 'line 2: expected "b\\n", got "b"'],
  ["a\nb\n\n", 0, 'line 3: expected the end, got "\\n"'],
  ["a\nb\n", 1, "exit 1, not 0: oops"],
  ["a\nb\n", "SIGTERM", "did not finish"],
])("a case that prints %j and ends with %s", (stdout, status, expected) => {
  expect(difference({ expectedOutput: "a\nb\n", expectedStatus: 0 }, { stdout, stderr: "oops", status })).toBe(
    expected,
  );
});

test("finds the type any and suppression comments, but not the word", () => {
  const texts = ["let x: any;", `// @ts-${"ignore"}`, 'const any = "any"; // any'];
  const found = typeEscapes(texts.map((text, index) => ({ path: `${index}.ts`, text })));
  expect(found.map((escape) => escape.slice(0, 4))).toEqual(["0.ts", "1.ts"]);
});
