import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { builtCompilePaths } from "../../scripts/support/built-compiler.ts";
import { type Case, findCases } from "../../scripts/support/cases.ts";
import { failureOf } from "../../scripts/support/run-case.ts";
import { typeErrors, typeEscapes, writeProject } from "../../scripts/support/typecheck-output.ts";
import type { Compilation } from "../../src/project/compilation.ts";
import { folderWith } from "../support/folders.ts";

const compilePaths = await builtCompilePaths();
const cases = findCases(join(ROOT, "test/conformance"));
const compilations = new Map<Case, Promise<Compilation>>();

function compiled(testCase: Case): Promise<Compilation> {
  if (!compilations.has(testCase))
    compilations.set(testCase, compilePaths([testCase.path], "unformatted", { fragments: "run" }));
  return compilations.get(testCase)!;
}

// One case compiles here while others run in their own processes.
describe.concurrent("behaves as the JVM does", () => {
  for (const testCase of cases) {
    test(testCase.name, async () => {
      const failure = await failureOf(testCase, await compiled(testCase), 50_000);
      expect(failure, failure).toBeUndefined();
    });
  }
});

test("all output passes tsc --strict, with no any and no suppression", { timeout: 240_000 }, async () => {
  const modules = [];
  for (const testCase of cases) {
    const compilation = await compiled(testCase);
    modules.push(...compilation.modules.map(({ path, text }) => ({ path: `${testCase.name}/${path}`, text })));
  }
  // A known error proves that tsc really checks, against the runtime's real types.
  const canary = {
    path: "canary.ts",
    text: 'import type { long } from "javats/runtime";\nexport const x: long = 1;\n',
  };
  const folder = folderWith();
  writeProject(folder, [canary, ...modules]);
  expect(modules.length).toBeGreaterThanOrEqual(cases.length);
  expect(await typeErrors(folder)).toEqual([expect.stringMatching(/^canary\.ts\(2,14\): error TS2322/)]);
  expect(typeEscapes(modules)).toEqual([]);
});
