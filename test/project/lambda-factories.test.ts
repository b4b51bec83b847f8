import { expect, test } from "vitest";
import { withBoundFactories } from "../../src/project/lambda-factories.ts";

const moduleWith = (type) =>
  `export class Task extends JavaInterface {\n  static lambda(implementation) {\n    return lambda(${type}, "run", implementation);\n  }\n}\n`;

test("an interface's own factory passes this", () => {
  expect(withBoundFactories(moduleWith("Task"))).toBe(moduleWith("this"));
});

test.each([moduleWith("Other"), `const text = \`\n${moduleWith("Task")}\`;`])("other code stays", (code) => {
  expect(withBoundFactories(code)).toBe(code);
});
