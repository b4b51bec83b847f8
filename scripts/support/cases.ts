/** A case is NAME.java, or a folder NAME/ with Main.java. Beside it lie NAME.out and, optionally, .in, .args and .exit. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";

export interface Case {
  /** With the folder that holds it: `core/box-caches`. */
  readonly name: string;
  /** The file or folder. */
  readonly path: string;
  /** The path without an extension. */
  readonly stem: string;
  readonly args: readonly string[];
  readonly input?: Uint8Array;
  /** Absent until it is recorded. */
  readonly expectedOutput?: string;
  readonly expectedStatus: number;
}

/** The case at a path, given with or without an extension, or all cases under a folder. */
export function findCases(path: string): Case[] {
  const stem = resolve(path).replace(/\.(?:java|out)$/, "");
  if (existsSync(`${stem}.java`)) return [readCase(`${stem}.java`, stem)];
  if (existsSync(join(stem, "Main.java"))) return [readCase(stem, stem)];
  if (!statSync(stem, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(stem, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() || entry.name.endsWith(".java"))
    .map((entry) => join(stem, entry.name))
    .sort()
    .flatMap(findCases);
}

/** For a script's arguments: exits if there are none, or if one names no case. */
export function casesOrExit(paths: readonly string[], usage: string): Case[] {
  const found = paths.map((path) => findCases(resolve(process.env.INIT_CWD ?? ".", path)));
  const empty = paths.find((_, index) => found[index].length === 0);
  if (paths.length > 0 && empty === undefined) return found.flat();
  console.error(empty === undefined ? `Usage: ${usage}` : `No case at ${empty}.`);
  return process.exit(2);
}

function readCase(path: string, stem: string): Case {
  const read = (extension: string): Buffer | undefined =>
    existsSync(stem + extension) ? readFileSync(stem + extension) : undefined;
  const args = read(".args")?.toString() ?? "";
  return {
    name: `${basename(dirname(stem))}/${basename(stem)}`,
    path,
    stem,
    args: args === "" ? [] : args.replace(/\n$/, "").split("\n"),
    input: read(".in"),
    expectedOutput: read(".out")?.toString(),
    expectedStatus: Number(read(".exit")?.toString() ?? 0),
  };
}
