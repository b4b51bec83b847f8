import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";

const folder = join(ROOT, "examples");

test.each(readdirSync(folder).filter((name) => name.endsWith(".java")))("%s has current TypeScript", async (name) => {
  const { modules, diagnostics } = await compilePaths([join(folder, name)], "formatted");
  expect(diagnostics).toEqual([]);
  await expect(modules[0].text).toMatchFileSnapshot(join(folder, `${basename(name, ".java")}.ts`));
});
