/** The side under test: a batch through the built compiler, run as `javats run` does. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { TranspileResult } from "../../src/index.ts";
import type { MainMethod } from "../../src/project/compilation.ts";
import { packageFile } from "../../src/project/package.ts";
import { stageProgram } from "../../src/project/stage-program.ts";
import type { SourceFile } from "../../src/syntax/source.ts";
import { runProcess } from "../support/processes.ts";
import { LAUNCHER } from "../support/run-case.ts";
import { typeErrors, typeEscapes, writeProject } from "../support/typecheck-output.ts";
import type { Attempt } from "./batch.ts";

type Api = typeof import("../../src/index.ts");

const MAIN: MainMethod = {
  className: "fuzz.Batch",
  modulePath: "fuzz/Batch.ts",
  exportName: "Batch",
  methodName: "main",
  isStatic: true,
  takesArguments: true,
};

/** With `onTypeErrors`, also checks the TypeScript of a batch that ran. Each error starts with a module's path. */
export async function attemptTranslated(
  sources: readonly SourceFile[],
  onTypeErrors?: (errors: readonly string[]) => void,
): Promise<Attempt> {
  const { formatDiagnostic, transpile } = (await import(packageFile("dist/lib/index.js").href)) as Api;
  let compilation: TranspileResult;
  try {
    compilation = await transpile(sources, { format: false });
  } catch (error) {
    const stack = error instanceof Error ? String(error.stack) : String(error);
    return { errors: [`internal error: ${stack.split(/\s*\n\s*/, 3).join(" ")}`] };
  }
  const { diagnostics, modules } = compilation;
  const errors = diagnostics.filter(({ severity }) => severity === "error");
  if (errors.length > 0) return { errors: errors.map((error) => formatDiagnostic(error).split("\n")[0]) };

  const folder = mkdtempSync(join(tmpdir(), "javats-fuzz-"));
  try {
    const obstacle = await stageProgram(folder, modules, MAIN).catch((error: unknown) => String(error));
    if (obstacle !== undefined) return { errors: [obstacle.replace(/^.*Transform failed.*\n/, "").split("\n")[0]] };
    const { stdout, stderr, status } = await runProcess(process.execPath, [LAUNCHER, folder], { timeoutMs: 60_000 });
    if (status !== 0) return { errors: [`ended with ${status}: ${/^\w*Error\b.*/m.exec(stderr)?.[0] ?? ""}`] };
    if (onTypeErrors) {
      writeProject(join(folder, "typescript"), modules);
      onTypeErrors([...(await typeErrors(join(folder, "typescript"))), ...typeEscapes(modules)]);
    }
    return { output: stdout };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
