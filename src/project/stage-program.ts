import { mkdirSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { transform } from "esbuild";
import type { CompiledModule, MainMethod } from "./compilation.ts";
import { packageFile } from "./package.ts";

/** What program.json holds. Only the javats that wrote it reads it. */
export interface StagedProgram {
  readonly main: MainMethod;
  readonly mainFile: string;
  /** The name of the Java file, for a fragment. */
  readonly fragmentFile?: string;
  readonly modules: readonly StagedModule[];
}

export interface StagedModule {
  /** Relative to the folder. */
  readonly file: string;
  /** From the JavaScript to the TypeScript, as JSON. */
  readonly sourceMap: string;
  /** From the TypeScript to the Java. */
  readonly javaLines: readonly number[];
}

/** Fills a folder with the modules as JavaScript, for `runInWorker`. Types are stripped; nothing else changes. */
export async function stageProgram(
  folder: string,
  modules: readonly CompiledModule[],
  main: MainMethod,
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
  const fragmentFile = main.isFragment ? basename(modules[0].sourcePath) : undefined;
  const program: StagedProgram = { main, mainFile: fileOf(main.modulePath), fragmentFile, modules: staged };
  write("program.json", JSON.stringify(program));
}

function fileOf(modulePath: string): string {
  return `modules/${modulePath.replace(/\.ts$/, ".js")}`;
}
