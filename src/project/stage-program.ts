import type { CompiledModule, MainMethod } from "./compilation.ts";
import { stripTypes } from "./strip-types.ts";
import { writeMain, writeModules } from "./write-stage.ts";

/** Fills a folder for `runInWorker`. */
export async function stageProgram(
  folder: string,
  modules: readonly CompiledModule[],
  main: MainMethod,
): Promise<void> {
  const stripped = await stripTypes(modules);
  writeModules(folder, stripped);
  writeMain(folder, stripped, main);
}

/** Writes the modules as JavaScript. */
export async function stageModules(
  folder: string,
  modules: readonly CompiledModule[],
  keepGoing: boolean = false,
): Promise<void> {
  writeModules(folder, await stripTypes(modules, keepGoing));
}
