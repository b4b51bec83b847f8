/** Each command resolves to its exit status. */
import { compileOptionsOf } from "../config/settings.ts";
import { hasErrors } from "../diagnostics/locate.ts";
import { explanationsAsComments } from "../explain/as-comments.ts";
import type { CompileOptions, Goal } from "../project/compilation.ts";
import { STDERR, writeAll } from "../project/descriptors.ts";
import { compileInWorker, prepareProgramWorker } from "../project/workers.ts";
import type { Command } from "./arguments.ts";
import { rankMissing, summarizeMissing } from "./missing-summary.ts";
import type { CommandName } from "./options.ts";
import { formatAll, print, reportCompilation } from "./output.ts";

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
  const runProgram = prepareProgramWorker();
  return (await import("./run-command.ts")).run(command, compileOptions(command), runProgram);
}

async function build(command: Command): Promise<number> {
  if (command.options.has("--watch")) return (await import("./watch-command.ts")).watch(command);
  return (await import("./build-command.ts")).build(command);
}

async function convert(command: Command): Promise<number> {
  const compilation = await compileInWorker({
    paths: command.paths,
    goal: outputGoal(command),
    options: compileOptions(command),
  });
  if (!reportCompilation(compilation)) return 1;
  const { modules } = compilation;
  const heading = (path: string): string => (modules.length > 1 ? `// ${path}\n` : "");
  return print(modules.map((module) => heading(module.path) + module.text + explanationsAsComments(module)).join("\n"));
}

async function check(command: Command): Promise<number> {
  const { paths, options } = command;
  const compilation = await compileInWorker({ paths, goal: "diagnostics", options: compileOptions(command) });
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
