/** Runs generated programs on JDK 25 and through javats, and prints a line for each seed on which they differ. */
import { mkdirSync, mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildParts } from "../support/build-parts.ts";
import { javaOrExit } from "../support/find-java.ts";
import { difference } from "../support/run-case.ts";
import { LOG, type Result, runBatch } from "./batch.ts";
import { isJavacDefect, startJvm } from "./jvm.ts";
import { type Program, generate } from "./program.ts";
import { attemptTranslated } from "./translated.ts";

const USAGE = "npm run fuzz -- [--seed N] [--count N] [--tsc] [--keep DIR] [--skip-without-jdk]";
const BATCH_SIZE = 100;
const PROGRESS_INTERVAL = 5 * BATCH_SIZE;

function exit(status: number, message: string): never {
  console.error(message);
  return process.exit(status);
}

function readOptions(): { seed: string; count: string; tsc?: boolean; keep?: string; "skip-without-jdk"?: boolean } {
  try {
    return parseArgs({
      options: {
        seed: { type: "string", default: "1" },
        count: { type: "string", default: "100" },
        tsc: { type: "boolean" },
        keep: { type: "string" },
        "skip-without-jdk": { type: "boolean" },
      },
    }).values;
  } catch {
    return exit(2, `Usage: ${USAGE}`);
  }
}

const options = readOptions();
if (!/^\d{1,9}$/.test(options.seed) || !/^[1-9]\d{0,8}$/.test(options.count)) exit(2, `Usage: ${USAGE}`);
const [first, count] = [Number(options.seed), Number(options.count)];
const java = javaOrExit(options["skip-without-jdk"]);
await buildParts(options.tsc ? ["lib", "runtime", "manifest", "types"] : ["lib", "runtime", "manifest"]);

let kept = options.keep === undefined ? undefined : resolve(process.env.INIT_CWD ?? ".", options.keep);

/** As a conformance case. */
function keep({ packageName, files }: Program, expected: Result): void {
  kept ??= mkdtempSync(join(tmpdir(), "javats-fuzz-finds-"));
  mkdirSync(join(kept, packageName), { recursive: true });
  for (const { path, text } of [...files, LOG]) writeFileSync(join(kept, packageName, basename(path)), text);
  if ("output" in expected) writeFileSync(join(kept, `${packageName}.out`), expected.output);
}

function departure(expected: Result, actual: Result): string | undefined {
  if ("failure" in expected) return `javac: ${expected.failure}`;
  if ("failure" in actual) return `javats: ${actual.failure}`;
  return difference(
    { expectedOutput: expected.output, expectedStatus: 0 },
    { stdout: actual.output, stderr: "", status: 0 },
  );
}

const jvm = startJvm(java);
const totals = { different: 0, illTyped: 0, skipped: 0, lines: 0 };
for (let start = 0; start < count; start += BATCH_SIZE) {
  const programs = Array.from({ length: Math.min(BATCH_SIZE, count - start) }, (_, i) => generate(first + start + i));
  const typeErrors: string[] = [];
  const onTypeErrors = options.tsc ? (errors: readonly string[]): void => void typeErrors.push(...errors) : undefined;
  const [expected, actual] = await Promise.all([
    runBatch(programs, jvm.attempt),
    jvm.sent().then(() => runBatch(programs, (sources) => attemptTranslated(sources, onTypeErrors))),
  ]);
  for (const program of programs) {
    const reference = expected.get(program)!;
    if (isJavacDefect(reference)) {
      console.log(`SKIPPED seed ${program.seed}: javac crashed, or wrote a class that the JVM refuses`);
      totals.skipped++;
      continue;
    }
    const problem = departure(reference, actual.get(program)!);
    // An error outside the programs' own packages counts against them all.
    const typeError = typeErrors.find(
      (error) => error.startsWith(`${program.packageName}/`) || !error.startsWith("seed"),
    );
    if (problem !== undefined) console.log(`DIFFERS seed ${program.seed}: ${problem}`);
    if (typeError !== undefined) console.log(`TSC seed ${program.seed}: ${typeError.split("\n")[0]}`);
    if (problem !== undefined || typeError !== undefined) keep(program, reference);
    totals.different += Number(problem !== undefined);
    totals.illTyped += Number(typeError !== undefined);
    totals.lines += program.files.reduce((sum, { text }) => sum + text.split("\n").length - 1, 0);
  }
  const done = start + BATCH_SIZE;
  if (done % PROGRESS_INTERVAL === 0 && done < count) console.error(`${done} of ${count} seeds done`);
}
jvm.close();

const failures = totals.different + totals.illTyped;
if (failures > 0) console.log(`Their sources are in ${kept}.`);
console.log(
  `Seeds ${first} to ${first + count - 1}: ${count - totals.skipped} programs of ${totals.lines} lines, ${totals.different} differ` +
    (options.tsc ? `, ${totals.illTyped} have type errors` : "") +
    (totals.skipped > 0 ? `, ${totals.skipped} more skipped` : ""),
);
process.exitCode = Number(failures > 0 || totals.skipped === count);
