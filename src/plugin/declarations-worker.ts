/** Emits declarations off the bundler's thread. The project lives on, so the runtime's types are read once. */
import { fileURLToPath } from "node:url";
import { parentPort } from "node:worker_threads";
import { Project, ts } from "ts-morph";
import { packageFile } from "../project/package.ts";

export interface DeclarationRequest {
  /** By absolute path, at which nothing need be. */
  readonly modules: ReadonlyMap<string, string>;
  /** The answer has the declarations of these, in order. */
  readonly wanted: readonly string[];
}

const typesOf = (name: string): string[] => [fileURLToPath(packageFile(`dist/types/${name}/index.d.ts`))];
const project = new Project({
  compilerOptions: {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    lib: ["lib.es2023.d.ts"],
    types: [],
    paths: { "javats/runtime": typesOf("runtime"), "javats/testing": typesOf("testing") },
    strict: true,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  },
});

parentPort?.on("message", ({ modules, wanted }: DeclarationRequest) => {
  for (const [path, text] of modules) {
    if (project.getSourceFile(path)?.getFullText() !== text) project.createSourceFile(path, text, { overwrite: true });
  }
  const declare = (path: string): string | undefined =>
    project.getSourceFileOrThrow(path).getEmitOutput({ emitOnlyDtsFiles: true }).getOutputFiles()[0]?.getText();
  parentPort?.postMessage(wanted.map(declare));
});
