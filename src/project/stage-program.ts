import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { transform } from "esbuild";
import type { CompiledModule, MainMethod } from "./compilation.ts";
import { internalError } from "./errors.ts";
import { packageFile } from "./package.ts";
import { fileOf, type StagedModule } from "./staged-modules.ts";

/** What program.json holds. Only the javats that wrote it reads it. */
export interface StagedProgram {
  readonly main: MainMethod;
  readonly mainFile: string;
  /** The name of the Java file, for a fragment. */
  readonly fragmentFile?: string;
}

/** Fills a folder for `runInWorker`. */
export async function stageProgram(
  folder: string,
  modules: readonly CompiledModule[],
  main: MainMethod,
): Promise<void> {
  await stageModules(folder, modules);
  const fragmentFile = main.isFragment ? basename(modules[0].sourcePath) : undefined;
  const program: StagedProgram = { main, mainFile: fileOf(main.modulePath), fragmentFile };
  writeFileSync(join(folder, "program.json"), JSON.stringify(program));
}

/**
 * Writes the modules as JavaScript. Types are stripped; nothing else changes. With `keepGoing`, a module that a bug of
 * ours has made invalid fails only what imports it.
 */
export async function stageModules(
  folder: string,
  modules: readonly CompiledModule[],
  keepGoing: boolean = false,
): Promise<void> {
  const write = (file: string, text: string): void => {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), text);
  };
  const staged = await Promise.all(
    modules.map(async ({ path, text, javaLines = [] }): Promise<StagedModule> => {
      const { code, map } = await transform(text, {
        loader: "ts",
        target: "es2022",
        sourcefile: path,
        sourcemap: "external",
        sourcesContent: false,
        tsconfigRaw: { compilerOptions: { useDefineForClassFields: true, verbatimModuleSyntax: true } },
      }).catch((error: unknown) => {
        if (!keepGoing) throw error;
        return transform(failingModule(text, error), { sourcemap: "external" });
      });
      write(fileOf(path), code);
      return { file: fileOf(path), sourceMap: map, javaLines };
    }),
  );
  // A package can import itself by name, which is how "javats/runtime" resolves here.
  const exports = { "./runtime": "./runtime.js", "./testing": "./testing.js" };
  write("package.json", JSON.stringify({ name: "javats", type: "module", exports }));
  const usesTesting = modules.some(({ text }) => text.includes('from "javats/testing"'));
  const runtime = usesTesting ? "dist/testing-bundle/runtime.js" : "dist/runtime-bundle.js";
  const forward = (path: string): string => `export * from ${JSON.stringify(packageFile(path).href)};\n`;
  write("runtime.js", forward(runtime));
  if (usesTesting) write("testing.js", forward("dist/testing-bundle/testing.js"));
  write("modules.json", JSON.stringify(staged));
}

/** It keeps the exports, since Node links every module before it runs one. */
function failingModule(text: string, error: unknown): string {
  const { code, message } = internalError(String(error).split("\n").at(-1));
  const declarations = text.matchAll(/^export (?:abstract )?(?:class|const|let|function) ([\p{ID_Continue}$]+)/gmu);
  const exports = new Set(Array.from(declarations, ([, name]) => `export let ${name};\n`));
  return `${[...exports].join("")}throw new Error(${JSON.stringify(`${code}: ${message}`)});\n`;
}
