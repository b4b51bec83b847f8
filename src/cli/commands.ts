/** Each command resolves to its exit status. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hasErrors, type LocatedDiagnostic } from "../diagnostics/locate.ts";
import { formatDiagnostic } from "../diagnostics/render.ts";
import { chooseMain } from "../project/choose-main.ts";
import type { Compilation, Goal } from "../project/compilation.ts";
import { STDERR, STDOUT, writeAll } from "../project/descriptors.ts";
import { unwritablePath } from "../project/errors.ts";
import { compileInWorker, runInWorker } from "../project/workers.ts";
import { writeModules } from "../project/write-modules.ts";
import type { Command, CommandName } from "./arguments.ts";
import { rankMissing, summarizeMissing } from "./missing-summary.ts";

export const COMMANDS: Readonly<Record<CommandName, (command: Command) => Promise<number>>> = {
  run,
  build,
  convert,
  check,
};

async function run({ paths, options, programArgs }: Command): Promise<number> {
  const compilation = await compileAndReport(paths, "unformatted");
  if (compilation === undefined) return 1;
  const main = chooseMain(compilation, options.get("--main"));
  if ("code" in main) return fail(main);

  const { stageProgram } = await import("../project/stage-program.ts");
  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), "javats-"));
  } catch (error) {
    return fail(unwritablePath(tmpdir(), error));
  }
  // Also called as soon as the modules are loaded, so that killing the program leaves nothing behind.
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    await stageProgram(folder, compilation.modules, main);
    return await runInWorker({ folder, args: programArgs, enableAssertions: options.has("-ea") }, removeFolder);
  } finally {
    removeFolder();
  }
}

async function build({ paths, options }: Command): Promise<number> {
  const compilation = await compileAndReport(
    paths,
    options.has("--no-format") ? "unformatted" : "formatted",
    options.get("-o"),
  );
  if (compilation === undefined) return 1;
  const failure = writeModules(options.get("-o") ?? "", compilation.modules);
  return failure ? fail(failure) : 0;
}

async function convert({ paths, options }: Command): Promise<number> {
  const compilation = await compileAndReport(paths, options.has("--no-format") ? "unformatted" : "formatted", ".");
  if (compilation === undefined) return 1;
  const { modules } = compilation;
  return print(modules.map(({ path, text }) => (modules.length > 1 ? `// ${path}\n${text}` : text)).join("\n"));
}

async function check({ paths, options }: Command): Promise<number> {
  const compilation = await compileInWorker({ paths, goal: "diagnostics" });
  const { diagnostics, jdkCalls } = compilation;
  if (options.has("--json")) {
    const report = { version: 1, diagnostics, missing: rankMissing(compilation), jdkCalls };
    if (print(`${JSON.stringify(report, null, 2)}\n`) !== 0) return 1;
  } else {
    writeAll(STDERR, formatAll(diagnostics) + summarizeMissing(compilation));
  }
  return Number(hasErrors(diagnostics));
}

/** Undefined if there were errors. */
async function compileAndReport(
  paths: readonly string[],
  goal: Goal,
  outputFolder?: string,
): Promise<Compilation | undefined> {
  const compilation = await compileInWorker({ paths, goal, outputFolder });
  const { diagnostics } = compilation;
  writeAll(STDERR, formatAll(diagnostics));
  return hasErrors(diagnostics) ? undefined : compilation;
}

const formatAll = (diagnostics: readonly LocatedDiagnostic[]): string =>
  diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`).join("\n");

export function print(text: string): number {
  try {
    writeAll(STDOUT, text);
    return 0;
  } catch (error) {
    return fail(unwritablePath("standard output", error));
  }
}

export function fail(diagnostic: LocatedDiagnostic, status: number = 1): number {
  writeAll(STDERR, `${formatDiagnostic(diagnostic)}\n`);
  return status;
}
