import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { hasErrors } from "../../src/diagnostics/locate.ts";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";
import { chooseMain } from "../../src/project/choose-main.ts";
import type { Compilation } from "../../src/project/compilation.ts";
import { stageProgram } from "../../src/project/stage-program.ts";
import { ROOT } from "./build-parts.ts";
import type { Case } from "./cases.ts";
import { type Outcome, runProcess } from "./processes.ts";
import { snapshotArguments } from "./snapshot.ts";

export const LAUNCHER = fileURLToPath(new URL("launch.js", import.meta.url));

/** Errors that depend on the stack and the heap of the worker in which `javats run` puts a program. */
const WORKER_LIMIT = /StackOverflowError|OutOfMemoryError|heap out of memory/;

/** Stages a compilation in `folder`, or returns the first line of what prevents it. */
export async function stage(folder: string, compilation: Compilation, mainClass?: string): Promise<string | undefined> {
  if (hasErrors(compilation.diagnostics)) {
    const errors = compilation.diagnostics.filter(({ severity }) => severity === "error");
    return formatDiagnostic(errors[0]).split("\n")[0] + (errors.length > 1 ? ` (and ${errors.length - 1} more)` : "");
  }
  const main = chooseMain(compilation, mainClass);
  if ("code" in main) return main.message;
  await stageProgram(folder, compilation.modules, main);
  return undefined;
}

/** Says how a compiled case departs from the JVM, if it does. */
export async function failureOf(
  testCase: Case,
  compilation: Compilation,
  timeoutMs: number,
  env?: NodeJS.ProcessEnv,
): Promise<string | undefined> {
  const outcome = await outcomeOf(testCase, compilation, timeoutMs, env);
  return typeof outcome === "string" ? outcome : difference(testCase, outcome);
}

/**
 * Runs a compiled case in an empty working folder, or says what prevents it. It starts from the snapshot, unless it
 * has to do with the worker's limits, is a fragment, or `env` instruments the run.
 */
export async function outcomeOf(
  testCase: Case,
  compilation: Compilation,
  timeoutMs: number,
  env?: NodeJS.ProcessEnv,
): Promise<Outcome | string> {
  const folder = mkdtempSync(join(tmpdir(), "javats-case-"));
  try {
    const obstacle = await stage(folder, compilation);
    if (obstacle !== undefined) return obstacle;
    const run = (launcher: readonly string[]): Promise<Outcome> =>
      runProcess(process.execPath, [...launcher, folder, ...testCase.args], {
        input: testCase.input,
        cwd: mkdtempSync(join(folder, "work-")),
        env: { TZ: "UTC", LC_ALL: "en_US.UTF-8", ...env },
        timeoutMs,
      });
    const isFragment = compilation.mainMethods.some((main) => main.isFragment);
    if (env === undefined && !isFragment && !compilation.modules.some(({ text }) => WORKER_LIMIT.test(text))) {
      const outcome = await run(snapshotArguments(ROOT));
      if (!WORKER_LIMIT.test(outcome.stdout + outcome.stderr)) return outcome;
    }
    return await run([LAUNCHER]);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

export function difference(
  { expectedOutput, expectedStatus }: Pick<Case, "expectedOutput" | "expectedStatus">,
  { stdout, stderr, status }: Outcome,
): string | undefined {
  if (expectedOutput === undefined) return "no recorded output; see npm run record";
  const problems: string[] = [];
  if (stdout !== expectedOutput) {
    const [expected, actual] = [expectedOutput, stdout].map(linesOf);
    let index = 0;
    while (expected[index] === actual[index]) index++;
    const show = (line?: string): string => (line === undefined ? "the end" : JSON.stringify(line.slice(0, 200)));
    problems.push(`line ${index + 1}: expected ${show(expected[index])}, got ${show(actual[index])}`);
  }
  if (status !== expectedStatus) {
    const error = stderr.slice(Math.max(0, stderr.search(/^(?:Exception in thread|\w*Error\b)/m)));
    const excerpt = error.split("\n", 2).map((line) => line.trim().slice(0, 200));
    problems.push(
      status === "SIGTERM" ? "did not finish" : `exit ${status}, not ${expectedStatus}: ${excerpt.join(" ")}`,
    );
  }
  return problems.length > 0 ? problems.join("; ") : undefined;
}
