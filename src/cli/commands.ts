/** Each command resolves to its exit status. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compileOptionsOf } from "../config/settings.ts";
import { hasErrors } from "../diagnostics/locate.ts";
import { explanationsAsComments } from "../explain/as-comments.ts";
import { chooseMain } from "../project/choose-main.ts";
import type { Compilation, CompileOptions, Goal } from "../project/compilation.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import { unwritablePath } from "../project/errors.ts";
import { compileInWorker, runInWorker } from "../project/workers.ts";
import type { Command } from "./arguments.ts";
import { rankMissing, summarizeMissing } from "./missing-summary.ts";
import type { CommandName } from "./options.ts";
import { fail, formatAll, print } from "./output.ts";
import { summarizeUntranslated } from "./untranslated-summary.ts";
import { withoutInlining } from "./without-inlining.ts";

export const COMMANDS: Readonly<
  Record<Exclude<CommandName, "init" | "playground">, (command: Command) => Promise<number>>
> = {
  run,
  build,
  convert,
  check,
  test: async (command) => (await import("./test-command.ts")).test(command),
  compare: async (command) => (await import("./compare-command.ts")).compare(command),
  types,
};

async function run(command: Command): Promise<number> {
  const { options, programArgs, settings } = command;
  // A program needs the code of the source path, and not only its types.
  const paths = command.hasOwnPaths ? command.paths : [...settings.sources, ...settings.sourcePath];
  const compilation = await compileAndReport({ ...command, paths }, "unformatted");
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
    const foreign = settings.linkage && (await import("../libraries/stage-foreign.ts"));
    const failure = await foreign?.stageForeignModules(folder, compilation.modules, settings);
    if (failure) return fail(failure);
    return await runInWorker({ folder, args: programArgs, enableAssertions: options.has("-ea") }, removeFolder);
  } finally {
    removeFolder();
  }
}

async function build(command: Command): Promise<number> {
  if (command.options.has("--watch")) return (await import("./watch-command.ts")).watch(command);
  return (await import("./build-command.ts")).build(command);
}

async function convert(command: Command): Promise<number> {
  const compilation = await compileAndReport(command, outputGoal(command));
  if (compilation === undefined) return 1;
  const { modules } = compilation;
  const heading = (path: string): string => (modules.length > 1 ? `// ${path}\n` : "");
  return print(modules.map((module) => heading(module.path) + module.text + explanationsAsComments(module)).join("\n"));
}

async function check(command: Command): Promise<number> {
  const { paths, options } = command;
  const compilation = await withoutInlining(
    compileInWorker({ paths, goal: "diagnostics", options: compileOptions(command) }),
  );
  const { diagnostics, jdkCalls } = compilation;
  if (options.has("--json")) {
    const report = { version: 1, diagnostics, missing: rankMissing(compilation), jdkCalls };
    if (print(`${JSON.stringify(report, null, 2)}\n`) !== 0) return 1;
  } else {
    writeAll(STDERR, formatAll(diagnostics) + summarizeMissing(compilation));
  }
  return Number(hasErrors(diagnostics));
}

async function types({ paths, settings }: Command): Promise<number> {
  const { writeTypes } = await import("../plugin/write-types.ts");
  const diagnostics = await writeTypes({ ...settings, sources: [...paths] }, ".");
  writeAll(STDERR, formatAll(diagnostics));
  return Number(hasErrors(diagnostics));
}

const outputGoal = ({ settings }: Command): Goal => (settings.format ? "formatted" : "unformatted");

function compileOptions({ name, settings, options: given }: Command): CompileOptions {
  const options = compileOptionsOf(settings);
  const common = { ...options, sourceMaps: false, tests: settings.tests ? undefined : options.tests };
  if (name === "run") return { ...common, fragments: "run", sourcePath: [] };
  if (name === "check") return { ...common, fragments: "convert", keepGoing: false };
  const pasted = { fragments: "convert", outputFolder: ".", allowUnknown: true, tests: undefined } as const;
  return { ...common, ...pasted, keepGoing: false, warningsAsErrors: false, explain: given.has("--explain") };
}

/** Undefined if an error stopped it. */
async function compileAndReport(command: Command, goal: Goal): Promise<Compilation | undefined> {
  const compilation = await withoutInlining(
    compileInWorker({ paths: command.paths, goal, options: compileOptions(command) }),
  );
  const { diagnostics, untranslated } = compilation;
  writeAll(STDERR, formatAll(diagnostics) + summarizeUntranslated(untranslated ?? []));
  return hasErrors(diagnostics) && !untranslated ? undefined : compilation;
}
