import { existsSync, mkdirSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { dirname, join, resolve } from "node:path";
import { compileOptionsOf } from "../config/settings.ts";
import { hasErrors } from "../diagnostics/locate.ts";
import { noMatchingTests, noTests } from "../diagnostics/test-run.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import { unwritablePath } from "../project/errors.ts";
import { stageForeignModules } from "../libraries/stage-foreign.ts";
import { stageModules } from "../project/stage-program.ts";
import { compileTestsInWorker } from "../project/workers.ts";
import type { TestCompilation } from "../test-run/compile-tests.ts";
import { junitXml } from "../test-run/junit-xml.ts";
import type { TestFile } from "../test-run/protocol.ts";
import { CLASS_FAILURE, countOf, type TestResult } from "../test-run/results.ts";
import { runFiles } from "../test-run/run-files.ts";
import type { Command } from "./arguments.ts";
import { fail, formatAll, print } from "./output.ts";
import { withTemporaryFolder } from "./temporary-folder.ts";
import { describeResult, summarizeResults } from "./test-summary.ts";
import { summarizeUntranslated } from "./untranslated-summary.ts";

const DEFAULT_TIMEOUT_SECONDS = 60;
/** The longest that a timer can wait. */
const MOST_SECONDS = 2_147_483;
/** A further process costs about as much as running this many small files. */
const FILES_FOR_A_PROCESS = 16;

export async function test({ options, settings, hasOwnPaths }: Command): Promise<number> {
  const paths = hasOwnPaths ? settings.sources : settings.sources.flatMap(withItsTests);
  const filters = options.all("--filter");
  const compilation = await compileTestsInWorker({
    paths,
    filters,
    options: compileOptionsOf(settings),
  });
  if (hasErrors(compilation.diagnostics) && compilation.untranslated === undefined) {
    writeAll(STDERR, formatAll(compilation.diagnostics.filter(({ severity }) => severity === "error")));
    return 1;
  }
  // A dependency's gaps matter only if a test reaches one, and then its failure says so.
  const dependencies = new Set(compilation.dependencies);
  const gaps = compilation.untranslated?.filter(({ diagnostic }) => !dependencies.has(diagnostic.location?.file ?? ""));
  if (gaps?.length) writeAll(STDERR, `${summarizeUntranslated(gaps).trimStart()}\n`);
  // No result would show that these tests were left out.
  const unrun = compilation.diagnostics.filter(({ code }) => code === "JT3512");
  if (unrun.length > 0) writeAll(STDERR, formatAll(unrun));

  const onResult = (result: TestResult): void => void print(describeResult(result, options.has("--verbose")));
  const files = testFilesOf(compilation);
  const lost = lostFilesOf(compilation);
  lost.forEach(onResult);
  return withTemporaryFolder(async (folder) => {
    await stageModules(folder, compilation.modules, true);
    const failure = await stageForeignModules(folder, compilation.modules, settings);
    if (failure) return fail(failure);
    linkVitest(folder);
    const timeoutSeconds = Math.min(Number(options.get("--timeout") ?? DEFAULT_TIMEOUT_SECONDS), MOST_SECONDS);
    const fitting = Math.min(availableParallelism(), Math.ceil(files.length / FILES_FOR_A_PROCESS));
    const processes = Math.min(Number(options.get("--jobs") ?? fitting), files.length);
    const results = [...lost, ...(await runFiles(files, { folder, filters, timeoutSeconds, processes, onResult }))];
    if (results.length === 0) return fail(filters.length > 0 ? noMatchingTests(filters) : noTests(paths));
    const statuses = [writeReport(options.get("--junit-xml"), results), print(summarizeResults(results))];
    return Math.max(...statuses, Number(countOf(results, "failed") > 0));
  });
}

function withItsTests(source: string): string[] {
  const tests = join(source, "../../test/java");
  return /[/\\]src[/\\]main[/\\]java$/.test(resolve(source)) && existsSync(tests) ? [source, tests] : [source];
}

function testFilesOf({ modules, chosen }: TestCompilation): TestFile[] {
  const sources = new Map(chosen.map((source) => [source.sourcePath, source]));
  return modules.flatMap(({ isTest, path, sourcePath }) => {
    const source = isTest ? sources.get(sourcePath) : undefined;
    return source ? { ...source, modulePath: path } : [];
  });
}

/** A test source that was left out whole fails, since nothing says which tests it has. So does one that may inherit some. */
function lostFilesOf({ modules, chosen, untranslated = [] }: TestCompilation): TestResult[] {
  const parts = new Map(untranslated.map(({ name, diagnostic }) => [name, diagnostic]));
  const withTests = new Set(modules.filter(({ isTest }) => isTest).map(({ sourcePath }) => sourcePath));
  return chosen.flatMap(({ sourcePath, className }): TestResult[] => {
    const mayInherit = !withTests.has(sourcePath) && /Test(?:s|Case)?$/.test(className);
    const diagnostic = parts.get(sourcePath) ?? (mayInherit ? parts.get(className) : undefined);
    if (diagnostic === undefined) return [];
    const failure = { type: diagnostic.code, message: diagnostic.message, trace: formatAll([diagnostic]).trimEnd() };
    return [{ className, methodName: CLASS_FAILURE, status: "failed", failure, seconds: 0, output: "" }];
  });
}

/** The tests import our own Vitest, whatever the project has. */
function linkVitest(folder: string): void {
  const vitest = dirname(createRequire(import.meta.url).resolve("vitest/package.json"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(vitest, join(folder, "node_modules/vitest"), "junction");
  writeFileSync(join(folder, "vitest.js"), 'import "vitest";\n');
}

function writeReport(path: string | undefined, results: readonly TestResult[]): number {
  if (path === undefined) return 0;
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, junitXml(results));
    return 0;
  } catch (error) {
    return fail(unwritablePath(path, error));
  }
}
