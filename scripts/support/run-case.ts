import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { hasErrors } from "../../src/diagnostics/locate.ts";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";
import { chooseMain } from "../../src/project/choose-main.ts";
import type { Compilation } from "../../src/project/compilation.ts";
import { stageProgram } from "../../src/project/stage-program.ts";
import type { Case } from "./cases.ts";
import { type Outcome, runProcess } from "./processes.ts";

export const LAUNCHER = fileURLToPath(new URL("launch.js", import.meta.url));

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
  env: NodeJS.ProcessEnv = {},
): Promise<string | undefined> {
  const outcome = await outcomeOf(testCase, compilation, timeoutMs, env);
  return typeof outcome === "string" ? outcome : difference(testCase, outcome);
}

/** Runs a compiled case in an empty working folder, or says what prevents it. */
export async function outcomeOf(
  testCase: Case,
  compilation: Compilation,
  timeoutMs: number,
  env: NodeJS.ProcessEnv = {},
): Promise<Outcome | string> {
  const folder = mkdtempSync(join(tmpdir(), "javats-case-"));
  try {
    const obstacle = await stage(folder, compilation);
    if (obstacle !== undefined) return obstacle;
    const cwd = join(folder, "work");
    mkdirSync(cwd);
    const options = { input: testCase.input, cwd, env: { TZ: "UTC", LC_ALL: "en_US.UTF-8", ...env }, timeoutMs };
    return await runProcess(process.execPath, [LAUNCHER, folder, ...testCase.args], options);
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
