/** Fills a folder from which Node can load translated modules. */
import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { CompiledModule, MainMethod } from "./compilation.ts";
import { withConstantImports } from "./constant-imports.ts";
import { packageFile } from "./package.ts";
import { RUNTIME_MODULE, runtimeFor } from "./runtime-parts.ts";
import { fileOf, type StagedModule, type StagedProgram } from "./staged-modules.ts";

export interface StrippedModule extends Pick<CompiledModule, "path" | "sourcePath">, Omit<StagedModule, "file"> {
  readonly code: string;
}

/** With `isAlone`, no other code will import the runtime, so it holds only what these modules need. */
export function writeModules(folder: string, modules: readonly StrippedModule[], isAlone: boolean = false): void {
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  const codeOfFile = new Map(modules.map(({ path, code }) => [fileOf(path), code]));
  for (const [file, code] of withConstantImports(codeOfFile)) write(file, code);
  // A package can import itself by name, which is how "javats/runtime" resolves here.
  const exports = { "./runtime": "./runtime.js", "./testing": "./testing.js" };
  write("package.json", JSON.stringify({ name: "javats", type: "module", exports }));
  const forward = (path: string): string => `export * from ${JSON.stringify(packageFile(path).href)};\n`;
  if (modules.some(({ code }) => code.includes('from "javats/testing"'))) {
    write("runtime.js", forward("dist/testing-bundle/runtime.js"));
    write("testing.js", forward("dist/testing-bundle/testing.js"));
  } else {
    write("runtime.js", (isAlone && runtimeFor(modules.map(({ code }) => code))) || forward(RUNTIME_MODULE));
  }
  const staged = modules.map(({ path, sourceMap, javaLines }): StagedModule => ({
    file: fileOf(path),
    sourceMap,
    javaLines,
  }));
  write("modules.json", JSON.stringify(staged));
}

/** Makes a folder of modules a program, for `runInWorker`. */
export function writeMain(folder: string, modules: readonly StrippedModule[], main: MainMethod): void {
  const fragmentFile = main.isFragment ? basename(modules[0].sourcePath) : undefined;
  const program: StagedProgram = { main, mainFile: fileOf(main.modulePath), fragmentFile };
  writeFileSync(join(folder, "program.json"), JSON.stringify(program));
}
