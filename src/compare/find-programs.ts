/** Tells a program from a folder of programs. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, join, relative, resolve } from "node:path";
import { readSources } from "../project/read-sources.ts";
import { parse } from "../syntax/parse.ts";
import type { SourceFile } from "../syntax/source.ts";

export interface Program {
  readonly name: string;
  readonly paths: readonly string[];
  /** From NAME.args beside it, one to a line. */
  readonly args: readonly string[];
  /** From NAME.in beside it. */
  readonly input?: Uint8Array;
}

const MAIN = /\bvoid\s+main\s*\(/;
const ignore = (): void => {};
const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();
const isWholeFile = (file: SourceFile): boolean =>
  parse(file, ignore)?.classes.every((each) => !each.isImplicit) ?? false;

export function programAt(path: string, name: string = path, helpers: readonly string[] = []): Program {
  const stem = resolve(path).replace(/\.java$/, "");
  const read = (extension: string): Buffer | undefined =>
    path !== "-" && existsSync(stem + extension) && !isFolder(stem + extension)
      ? readFileSync(stem + extension)
      : undefined;
  const args = read(".args")?.toString() ?? "";
  return {
    name,
    paths: [path, ...helpers],
    args: args === "" ? [] : args.replace(/\r?\n$/, "").split(/\r?\n/),
    input: read(".in"),
  };
}

/** Undefined if the path is one program. */
export function programsIn(path: string, root: string = path): Program[] | undefined {
  if (!isFolder(path) || existsSync(join(path, "Main.java")) || isFolder(join(path, "src/main/java"))) return undefined;
  const files = readSources([path], ignore);
  if (files.filter(({ text }) => MAIN.test(text)).length === 1 && files.every(isWholeFile)) return undefined;

  const entries = readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .filter((entry) => entry.isDirectory() || entry.name.endsWith(".java"))
    .map(({ name }) => join(path, name))
    .sort();
  const own = new Map(files.filter((file) => entries.includes(join(file.path))).map((file) => [join(file.path), file]));
  const helpers = [...own.values()].filter((file) => !MAIN.test(file.text) && isWholeFile(file));
  const helpersByEntry = new Map(
    [...own].map(([at, file]) => [at, helpers.includes(file) ? [] : helpersOf(file, helpers)]),
  );
  const used = new Set([...helpersByEntry.values()].flat());
  return entries.flatMap((entry): Program[] => {
    if (used.has(entry)) return [];
    const inside = programsIn(entry, root);
    return inside ?? [programAt(entry, relative(root, entry), helpersByEntry.get(entry))];
  });
}

/** The files without a `main` whose classes the program names, directly or not. */
function helpersOf(program: SourceFile, helpers: readonly SourceFile[]): string[] {
  const reached = new Set([program]);
  for (const { text } of reached) {
    const words = new Set(text.match(/[\p{ID_Continue}$]+/gu));
    const declared = new Set(text.match(/(?<=\b(?:class|interface|enum|record) )[\p{ID_Continue}$]+/gu));
    for (const helper of helpers) {
      const name = basename(helper.path, ".java");
      if (words.has(name) && !declared.has(name)) reached.add(helper);
    }
  }
  return [...reached].slice(1).map(({ path }) => join(path));
}
