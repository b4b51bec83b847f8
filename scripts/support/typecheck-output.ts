import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Project, SyntaxKind } from "ts-morph";
import type { CompiledModule } from "../../src/project/compilation.ts";
import { ROOT, TSC } from "./build-parts.ts";
import { runProcess } from "./processes.ts";

type Modules = readonly Pick<CompiledModule, "path" | "text">[];

/** Writes the modules as a project that `tsc -p FOLDER` checks against the runtime's published declarations. */
export function writeProject(folder: string, modules: Modules): void {
  mkdirSync(folder, { recursive: true });
  for (const { path, text } of modules) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  const compilerOptions = {
    strict: true,
    erasableSyntaxOnly: true,
    verbatimModuleSyntax: true,
    noImplicitOverride: true,
    target: "ES2022",
    lib: ["ES2022"],
    module: "NodeNext",
    types: [],
    noEmit: true,
    paths: {
      "javats/runtime": [join(ROOT, "dist/types/runtime/index.d.ts")],
      "javats/testing": [join(ROOT, "dist/types/testing/index.d.ts")],
    },
  };
  const files = modules.map(({ path }) => path);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }, null, 2));
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
}

/** One entry for each error in a folder that `writeProject` wrote. */
export async function typeErrors(folder: string): Promise<string[]> {
  const { stdout, stderr, status } = await runProcess(process.execPath, [TSC, "-p", ".", "--pretty", "false"], {
    cwd: folder,
  });
  if (status === 0) return [];
  return `${stdout}${stderr}`.trim().split(/\n(?=\S)/);
}

/** Each `any` and each suppression comment. */
export function typeEscapes(modules: Modules): string[] {
  const project = new Project({ useInMemoryFileSystem: true, skipLoadingLibFiles: true });
  return modules.flatMap(({ path, text }) => {
    const suppressions = text.match(/(?:\/\/|\*)\s*@ts-(?:ignore|expect-error|nocheck)/g) ?? [];
    // The word may also be a name, or stand in a string or a comment.
    const anys = /\bany\b/.test(text)
      ? project.createSourceFile(path, text).getDescendantsOfKind(SyntaxKind.AnyKeyword)
      : [];
    return [
      ...suppressions.map((comment) => `${path}: suppression comment ${comment}`),
      ...anys.map((node) => `${path}(${node.getStartLineNumber()}): the type any`),
    ];
  });
}
