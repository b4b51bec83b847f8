/** Runs cases under V8's block coverage, and prints the share of the runtime's lines that they execute. */
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import type { Profiler } from "node:inspector";
import { availableParallelism, tmpdir } from "node:os";
import { join, posix } from "node:path";
import { parseArgs } from "node:util";
import { compilePaths } from "../../src/project/compile-paths.ts";
import { buildParts, ROOT } from "../support/build-parts.ts";
import { type Case, casesOrExit } from "../support/cases.ts";
import { forEachLimited } from "../support/processes.ts";
import { failureOf } from "../support/run-case.ts";
import { RUNTIME_SCRIPT } from "../support/runtime-script.ts";

const USAGE = "npm run runtime:coverage -- [FOLDER_OR_CASE...] [--show runtime/java/util/PATH_PREFIX]";

interface Line {
  readonly file: string;
  readonly text: string;
  /** Of its first token, in the bundle. */
  readonly offset: number;
}

/** The bundle's lines that hold more than brackets. esbuild names each module in a comment above its code. */
function linesOfCode(bundle: string): Line[] {
  const lines: Line[] = [];
  let file = "";
  for (const { 0: text, index } of bundle.matchAll(/\S.*/g)) {
    if (/^\/\/ \S+\.\w+$/.test(text)) file = text.slice("// ".length);
    else if (text.startsWith("0 && (module.exports")) file = "";
    else if (/^runtime\/.*\//.test(file) && /\w/.test(text) && !/^(\/\/|\/\*|\*|\} (else|finally) \{)/.test(text)) {
      lines.push({ file, text, offset: index });
    }
  }
  return lines;
}

/** V8 lists a range before those that it contains. */
function markExecuted(report: string, executed: Uint8Array): void {
  const { result } = JSON.parse(report) as { result: Profiler.ScriptCoverage[] };
  const functions = result.find(({ url }) => url.endsWith(RUNTIME_SCRIPT))?.functions ?? [];
  const counts = new Uint8Array(executed.length);
  for (const { ranges } of functions) {
    for (const { startOffset, endOffset, count } of ranges) counts.fill(Number(count > 0), startOffset, endOffset);
  }
  counts.forEach((isExecuted, offset) => (executed[offset] |= isExecuted));
}

async function run(testCase: Case, executed: Uint8Array): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "javats-coverage-"));
  const compilation = await compilePaths([testCase.path], "unformatted", { fragments: "run" });
  const failure = await failureOf(testCase, compilation, 120_000, { NODE_V8_COVERAGE: folder });
  if (failure === undefined) {
    for (const name of readdirSync(folder)) markExecuted(readFileSync(join(folder, name), "utf8"), executed);
  } else {
    console.log(`FAIL ${testCase.name}: ${failure}`);
    process.exitCode = 1;
  }
  rmSync(folder, { recursive: true });
}

const { values, positionals } = parseArgs({ allowPositionals: true, options: { show: { type: "string" } } });
const cases = casesOrExit(positionals.length > 0 ? positionals : [join(ROOT, "test/conformance")], USAGE);
await buildParts(["lib", "runtime", "manifest"]);
const bundle = readFileSync(join(ROOT, RUNTIME_SCRIPT), "utf8");
const executed = new Uint8Array(bundle.length);
await forEachLimited(cases, availableParallelism(), (testCase) => run(testCase, executed));

function printShare(label: string, lines: readonly Line[]): void {
  const count = lines.filter(({ offset }) => executed[offset]).length;
  const percent = (Math.floor((1000 * count) / lines.length) / 10).toFixed(1);
  console.log(label.padEnd(40) + `${count}/${lines.length} (${percent}%)`.padStart(22));
}

const all = linesOfCode(bundle).filter(({ file }) => file.startsWith(values.show ?? ""));
const groupOf = ({ file }: Line): string => (values.show === undefined ? posix.dirname(file) : file);
for (const group of [...new Set(all.map(groupOf))].sort()) {
  const lines = all.filter((line) => groupOf(line) === group);
  printShare(group, lines);
  if (values.show === undefined) continue;
  for (const { text, offset } of lines) if (!executed[offset]) console.log(`    ${text}`);
}
printShare("All", all);
