import { expect, test } from "vitest";
import type { Module } from "../../src/emit/tree.ts";
import { IncrementalChecker } from "../../src/incremental/check-again.ts";
import { createLoweringSteps } from "../../src/incremental/lower-again.ts";
import { createRecall } from "../../src/incremental/recall.ts";
import { compile } from "../../src/project/compile.ts";
import { NO_SHORTCUTS, type Shortcuts } from "../../src/project/shortcuts.ts";

test("an edit is followed to its users and to changed answers, and no further", async () => {
  const checker = new IncrementalChecker();
  const recall = createRecall();
  let translated: string[] = [];
  const shortcuts: Shortcuts = {
    ...NO_SHORTCUTS,
    check: checker.check,
    lowering: createLoweringSteps(() => checker.users),
    recall: (subject, step, report, work) =>
      recall(subject, step, report, (own) => {
        if (step.startsWith("emit")) translated.push((subject as Module).path);
        return work(own);
      }),
  };
  const files = new Map<string, { path: string; text: string }>();
  async function after(bodies: Record<string, string>) {
    for (const [name, body] of Object.entries(bodies))
      files.set(name, { path: `${name}.java`, text: `class ${name} { ${body} }` });
    translated = [];
    const sources = [...files.values()];
    expect(await compile(sources, "unformatted", { shortcuts })).toEqual(await compile(sources, "unformatted"));
    return translated;
  }

  await after({ Low: "static void take(String s) {}", High: 'void f() { Low.take("a"); }', Apart: "int n;" });
  expect(await after({})).toEqual([]);
  expect(await after({ High: 'void f() { Low.take("b"); }' })).toEqual(["High.ts"]);
  expect(await after({ High: "void f() { Low.take(null); }" })).toEqual(["Low.ts", "High.ts"]);
  expect(await after({ Low: "static void take(Object s) {}" })).toEqual(["Low.ts", "High.ts"]);
  expect(await after({ Added: "" })).toEqual(["Added.ts"]);
  expect(await after({ Added: "Object f(Class<?> c) { return c.getFields(); }" })).toContain("Apart.ts");
});
