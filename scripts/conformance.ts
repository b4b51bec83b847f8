/** Runs any folder of cases against the compiler as it is now, and prints a line for each that fails. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import type { CompiledModule } from "../src/project/compilation.ts";
import { buildParts } from "./support/build-parts.ts";
import { builtCompilePaths } from "./support/built-compiler.ts";
import { type Case, casesOrExit } from "./support/cases.ts";
import { auditFailureOf, excused } from "./support/null-audit.ts";
import { forEachLimited } from "./support/processes.ts";
import { failureOf } from "./support/run-case.ts";
import { compileInLayers } from "./support/split-case.ts";
import { typeErrors, typeEscapes, writeProject } from "./support/typecheck-output.ts";

const USAGE =
  "npm run conformance -- FOLDER_OR_CASE... [--tsc] [--keep DIR] [--format] [--nulls] [--split] [--timeout SECONDS]";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    tsc: { type: "boolean" },
    keep: { type: "string" },
    format: { type: "boolean" },
    nulls: { type: "boolean" },
    split: { type: "boolean" },
    timeout: { type: "string", default: "20" },
  },
});
const cases = casesOrExit(positionals, USAGE);
await buildParts(["lib", "testing", "manifest", "snapshot", ...(options.tsc ? (["types"] as const) : [])]);
const isDebugging = process.env.JAVATS_DEBUG === "1";
const compilePaths = isDebugging
  ? (await import("../src/project/compile-paths.ts")).compilePaths
  : await builtCompilePaths();

const modules: CompiledModule[] = [];
let unsplit = 0;

async function tryCase(testCase: Case): Promise<string | undefined> {
  try {
    const goal = options.nulls ? "nullAudit" : options.format ? "formatted" : "unformatted";
    const compilation = options.split
      ? await compileInLayers(testCase.path)
      : await compilePaths([testCase.path], goal, { fragments: "run" });
    if (compilation === undefined) return void unsplit++;
    modules.push(...compilation.modules.map((module) => ({ ...module, path: `${testCase.name}/${module.path}` })));
    return await (options.nulls ? auditFailureOf : failureOf)(testCase, compilation, Number(options.timeout) * 1000);
  } catch (error) {
    const stack = error instanceof Error ? String(error.stack) : String(error);
    if (isDebugging) return stack;
    return `internal error: ${stack.split(/\s*\n\s*/, 3).join(" ")}`;
  }
}

let failed = 0;
await forEachLimited(cases, availableParallelism(), async (testCase) => {
  const failure = await tryCase(testCase);
  if (failure === undefined) return;
  failed++;
  console.log(`FAIL ${testCase.name}: ${failure.replaceAll(`${resolve(testCase.stem, "..")}/`, "")}`);
});

let typeProblems: string[] = [];
if (modules.length > 0 && (options.keep !== undefined || options.tsc)) {
  const kept = options.keep === undefined ? undefined : resolve(process.env.INIT_CWD ?? ".", options.keep);
  const folder = kept ?? mkdtempSync(join(tmpdir(), "javats-tsc-"));
  writeProject(folder, modules);
  if (options.tsc) typeProblems = [...(await typeErrors(folder)), ...typeEscapes(modules)];
  if (kept === undefined) rmSync(folder, { recursive: true });
}
for (const [excuse, count] of excused) console.log(`Nulls ${excuse}: ${count}`);
for (const problem of typeProblems) console.log(`TSC ${problem.split("\n")[0]}`);

console.log(
  `${cases.length - failed - unsplit} passed, ${failed} failed${options.tsc ? `, ${typeProblems.length} type errors` : ""}`,
);
process.exitCode = Number(failed + typeProblems.length > 0);
