/** `.d.ts` files. They need a whole program, since the types of constants and of late supertypes are inferred. */
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { Project, ts } from "ts-morph";
import { packageFile } from "../project/package.ts";

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2023.d.ts"],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
  declaration: true,
  emitDeclarationOnly: true,
  noCheck: true,
  newLine: ts.NewLineKind.LineFeed,
};

/** TypeScript's own form of a path, on every system. */
export const fileNameOf = (...parts: string[]): string => resolve(...parts).replaceAll(sep, "/");

/** The package that runs is the one whose types count, whatever is installed near the output. */
const ownTypes = (name: string): string => fileNameOf(fileURLToPath(packageFile(`dist/types/${name}/index.d.ts`)));

const LIBRARY_FOLDER = "/javats-typescript-library";
/** The standard library and our own types, which a watching build need not parse again. */
const unchanging = new Map<string, ts.SourceFile>();

/** ts-morph holds the standard library as text, and hands it out only through a program. */
function standardLibrary(): readonly ts.SourceFile[] {
  const project = new Project({ useInMemoryFileSystem: true, libFolderPath: undefined, compilerOptions: OPTIONS });
  project.createSourceFile("/empty.ts", "");
  const program = project.getProgram().compilerObject;
  return program.getSourceFiles().filter(({ fileName }) => fileName !== "/empty.ts");
}

/** Gives the declarations of any of `files`, which are named by `fileNameOf` and need not be on disk. */
export function declarationsOf(files: readonly ts.SourceFile[]): (file: ts.SourceFile) => string {
  if (unchanging.size === 0) {
    for (const { fileName, text } of standardLibrary()) {
      const name = `${LIBRARY_FOLDER}${fileName.slice(fileName.lastIndexOf("/"))}`;
      unchanging.set(name, ts.createSourceFile(name, text, ts.ScriptTarget.ES2022));
    }
  }
  const given = new Map(files.map((file) => [file.fileName, file]));
  const ownFolder = fileNameOf(fileURLToPath(packageFile("dist/types")));
  const isOnDisk = (name: string): boolean => existsSync(name) && statSync(name).isFile();
  const host: ts.CompilerHost = {
    getSourceFile(name) {
      const known = given.get(name) ?? unchanging.get(name);
      if (known || !isOnDisk(name)) return known;
      const file = ts.createSourceFile(name, readFileSync(name, "utf8"), ts.ScriptTarget.ES2022);
      if (name.startsWith(ownFolder)) unchanging.set(name, file);
      return file;
    },
    fileExists: (name) => given.has(name) || isOnDisk(name),
    readFile: (name) => (isOnDisk(name) ? readFileSync(name, "utf8") : undefined),
    realpath: (name) => (existsSync(name) ? fileNameOf(realpathSync(name)) : name),
    getDefaultLibFileName: () => `${LIBRARY_FOLDER}/lib.d.ts`,
    getCurrentDirectory: () => fileNameOf("."),
    getCanonicalFileName: (name) => name,
    useCaseSensitiveFileNames: () => true,
    getNewLine: () => "\n",
    writeFile: () => {},
  };
  const paths = { "javats/runtime": [ownTypes("runtime")], "javats/testing": [ownTypes("testing")] };
  const program = ts.createProgram([...given.keys()], { ...OPTIONS, paths }, host);
  return (file) => {
    let declarations: string | undefined;
    const { diagnostics } = program.emit(file, (_name, text) => (declarations = text), undefined, true);
    // A type that the runtime does not export would be named by its path on this machine.
    const hidden = /\bimport\("[^"]*dist\/types\/[^"]*"\)\.(\w+)/.exec(declarations ?? "")?.[1];
    if (hidden !== undefined) throw new Error(`The runtime does not export the type ${hidden}`);
    if (declarations !== undefined) return declarations;
    const reason = ts.flattenDiagnosticMessageText(diagnostics[0]?.messageText, " ");
    throw new Error(`No declarations for ${file.fileName}: ${reason}`);
  };
}
