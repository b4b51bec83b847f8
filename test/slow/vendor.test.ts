import { readdirSync, readFileSync, symlinkSync, writeFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, TSC } from "../../scripts/support/build-parts.ts";
import { findCases } from "../../scripts/support/cases.ts";
import { runProcess } from "../../scripts/support/processes.ts";
import { folderWith } from "../support/folders.ts";

const BIN = join(ROOT, "bin/javats.js");
const env = { TZ: "UTC", LC_ALL: "en_US.UTF-8" };
const QUIET = { stdout: "", stderr: "", status: 0 };

/** The folder is outside the checkout, so only the packages that the README names can be found from it. */
async function vendor(source, flags) {
  const cwd = folderWith({ "package.json": '{ "type": "module" }' });
  const built = await runProcess(process.execPath, [BIN, "build", source, "-o", "out", "--vendor-runtime", ...flags], {
    cwd,
  });
  expect(built.status, built.stderr).toBe(0);
  const readme = readFileSync(join(cwd, "out/javats-runtime/README.md"), "utf8");
  const packages = Array.from(readme.matchAll(/"(@?[\w/-]+)@/g), ([, name]) => name);
  mkdirSync(join(cwd, "node_modules/@noble"), { recursive: true });
  for (const name of packages)
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name), "junction");
  return { cwd, packages };
}

function tsc(cwd, options) {
  const compilerOptions = { strict: true, target: "ES2022", module: "NodeNext", types: [], rootDir: "out", ...options };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["out"] }));
  return runProcess(process.execPath, [TSC, "-p", "."], { cwd });
}

test.each([
  ["programs/invoice-tax", "typescript", []],
  ["threads/executor-futures", "typescript", []],
  ["library/nio-files", "typescript", []],
  ["runtime-crypto/Ciphers", "typescript", ["@noble/ciphers", "@noble/hashes"]],
  ["library/time-zones-formatting", "javascript", []],
])("%s, vendored as %s, passes tsc --strict and prints what the JVM does", async (name, language, needed) => {
  const [{ path, expectedOutput }] = findCases(join(ROOT, "test/conformance", name));
  const { cwd, packages } = await vendor(path, ["--language", language]);
  expect(packages).toEqual(needed);
  const isTypeScript = language === "typescript";
  expect(await tsc(cwd, isTypeScript ? { outDir: "js" } : { noEmit: true })).toEqual(QUIET);

  const folder = isTypeScript ? "js" : "out";
  const module = readdirSync(join(cwd, folder)).find((file) => file.endsWith(".js"));
  const start = `Object.values(await import("./${folder}/${module}")).find((each) => each.main).main([]);`;
  const { stdout, stderr } = await runProcess(process.execPath, ["--input-type=module", "-e", start], { cwd, env });
  expect(stdout, stderr).toBe(expectedOutput);
});

test("vendored tests pass tsc --strict with Node's types in place of the DOM's", async () => {
  const { cwd } = await vendor(join(ROOT, "test/suites"), ["--no-format"]);
  for (const name of ["vitest", "@types"])
    symlinkSync(join(ROOT, "node_modules", name), join(cwd, "node_modules", name), "junction");
  expect(await tsc(cwd, { noEmit: true, lib: ["ES2023"], types: ["node"], skipLibCheck: true })).toEqual(QUIET);
});
