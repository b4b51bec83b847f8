import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { cacheFolder } from "../incremental/cache.ts";
import { findProgram } from "../incremental/program-cache.ts";
import { chooseMain } from "../project/choose-main.ts";
import type { CompileOptions } from "../project/compilation.ts";
import { unwritablePath } from "../project/errors.ts";
import type { RunProgram } from "../project/workers.ts";
import { writeMain, writeModules } from "../project/write-stage.ts";
import type { Command } from "./arguments.ts";
import { fail, reportCompilation } from "./output.ts";

export async function run(command: Command, compileOptions: CompileOptions, runProgram: RunProgram): Promise<number> {
  const { options, programArgs, settings } = command;
  // A program needs the code of the source path, and not only its types.
  const paths = command.hasOwnPaths ? command.paths : [...settings.sources, ...settings.sourcePath];
  const { program, save } = await findProgram(
    { paths, goal: "unformatted", options: compileOptions },
    options.has("--no-cache") ? undefined : cacheFolder(),
  );
  if (!reportCompilation(program)) return 1;
  const main = chooseMain(program, options.get("--main"));
  if ("code" in main) return fail(main);

  let folder: string;
  try {
    folder = mkdtempSync(join(tmpdir(), "javats-"));
  } catch (error) {
    return fail(unwritablePath(tmpdir(), error));
  }
  // Also called as soon as the modules are loaded, so that killing the program leaves nothing behind.
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    writeModules(folder, program.modules, !settings.linkage);
    writeMain(folder, program.modules, main);
    const foreign = settings.linkage && (await import("../libraries/stage-foreign.ts"));
    const failure = await foreign?.stageForeignModules(folder, program.modules, settings);
    if (failure) return fail(failure);
    const status = runProgram({ folder, args: programArgs, enableAssertions: options.has("-ea") }, removeFolder);
    save();
    return await status;
  } finally {
    removeFolder();
  }
}
