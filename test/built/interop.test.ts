import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { ROOT } from "../../scripts/support/build-parts.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { typeErrors, typeEscapes, writeProject } from "../../scripts/support/typecheck-output.ts";
import { compilePaths } from "../../src/project/compile-paths.ts";

const EXAMPLES = join(ROOT, "examples/interop");
const scratch = mkdtempSync(join(tmpdir(), "javats-interop-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const callersIn = (folder) =>
  readdirSync(folder)
    .filter((path) => path.endsWith(".ts"))
    .map((path) => ({ path, text: readFileSync(join(folder, path), "utf8") }));

/** A caller's comments are its expected output. */
const commentsOf = (text) => [...text.matchAll(/(?:^|; )\/\/ (.*)$/gm)].map(([, line]) => `${line}\n`).join("");

function setLibraries(project, lib) {
  const path = join(project, "tsconfig.json");
  const config = JSON.parse(readFileSync(path, "utf8"));
  writeFileSync(path, JSON.stringify({ ...config, compilerOptions: { ...config.compilerOptions, lib } }));
}

describe.each(["examples/interop", "test/interop/edges", "test/interop/futures"])("%s", async (name) => {
  const folder = join(ROOT, name);
  const project = join(scratch, name);
  const callers = callersIn(folder);
  const { modules, diagnostics } = await compilePaths([folder], "formatted");
  const generated = modules.map(({ path, text }) => ({ path: `generated/${path}`, text }));
  writeProject(project, [...generated, ...callers]);

  test("passes tsc", async () => {
    expect(diagnostics).toEqual([]);
    expect(typeEscapes(generated)).toEqual([]);
    setLibraries(project, ["ES2022", "ESNext.Disposable", "DOM"]);
    expect(await typeErrors(project)).toEqual([]);
  });

  test("needs a newer lib only for `using`", async () => {
    const older = `${project}-older`;
    writeProject(older, [...generated, ...callers.filter(({ text }) => !/\busing\b/.test(text))]);
    setLibraries(older, ["ES2022", "DOM"]);
    expect(await typeErrors(older)).toEqual([]);
  });

  test.each(callers)("$path prints its comments", async ({ path, text }) => {
    const outfile = join(project, path.replace(/\.ts$/, ".mjs"));
    buildSync({
      entryPoints: [join(project, path)],
      outfile,
      bundle: true,
      platform: "node",
      format: "esm",
      target: "node20",
      tsconfigRaw: {},
      alias: { "javats/runtime": join(ROOT, "dist/runtime/index.js") },
    });
    const { stdout, stderr } = await runProcess(process.execPath, [outfile], { env: { FORCE_COLOR: "0" } });
    expect({ stdout, stderr }).toEqual({ stdout: commentsOf(text), stderr: "" });
  });
});

test("the page's snippets are the examples", () => {
  const page = readFileSync(join(ROOT, "docs/interop.md"), "utf8");
  const snippets = [...page.matchAll(/^```ts\n([^]*?)^```$/gm)].map(([, text]) => text);
  expect(snippets.toSorted()).toEqual(
    callersIn(EXAMPLES)
      .map(({ text }) => text)
      .toSorted(),
  );
});
