import { transform } from "esbuild";
import type { CompiledModule } from "./compilation.ts";
import { internalError } from "./errors.ts";
import type { StrippedModule } from "./write-stage.ts";

/** Starts esbuild's process, for a caller with time to spare. */
export const prepareStripping = (): void => void transform("").catch(() => {});

/** Nothing else changes. With `keepGoing`, a module that a bug of ours has made invalid fails only what imports it. */
export function stripTypes(modules: readonly CompiledModule[], keepGoing: boolean = false): Promise<StrippedModule[]> {
  return Promise.all(
    modules.map(async ({ path, sourcePath, text, javaLines = [] }): Promise<StrippedModule> => {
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
      return { path, sourcePath, code, sourceMap: map, javaLines };
    }),
  );
}

/** It keeps the exports, since Node links every module before it runs one. */
function failingModule(text: string, error: unknown): string {
  const { code, message } = internalError(String(error).split("\n").at(-1));
  const declarations = text.matchAll(/^export (?:abstract )?(?:class|const|let|function) ([\p{ID_Continue}$]+)/gmu);
  const exports = new Set(Array.from(declarations, ([, name]) => `export let ${name};\n`));
  return `${[...exports].join("")}throw new Error(${JSON.stringify(`${code}: ${message}`)});\n`;
}
