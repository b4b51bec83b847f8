/** Reads what write-stage.ts wrote. */
import { readFileSync } from "node:fs";
import { SourceMap, type SourceMapPayload } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { MainMethod } from "./compilation.ts";

/** What program.json holds. Only the javats that wrote it reads it. */
export interface StagedProgram {
  readonly main: MainMethod;
  readonly mainFile: string;
  /** The name of the Java file, for a fragment. */
  readonly fragmentFile?: string;
}

export interface StagedModule {
  /** Relative to the folder. */
  readonly file: string;
  /** From the JavaScript to the TypeScript, as JSON. */
  readonly sourceMap: string;
  /** From the TypeScript to the Java. */
  readonly javaLines: readonly number[];
}

export function fileOf(modulePath: string): string {
  return `modules/${modulePath.replace(/\.ts$/, ".js")}`;
}

/** Gives the Java line behind a line of a loaded module. `root` has no links in it. */
export function javaLinesIn(root: string): (url: string, line: number) => number | undefined {
  const modules = JSON.parse(readFileSync(join(root, "modules.json"), "utf8")) as StagedModule[];
  const modulesByUrl = new Map(modules.map((module) => [pathToFileURL(join(root, module.file)).href, module]));
  const sourceMaps = new Map<string, SourceMap>();
  return (url, line) => {
    const module = modulesByUrl.get(url);
    if (module === undefined) return undefined;
    const sourceMap = sourceMaps.get(url) ?? new SourceMap(JSON.parse(module.sourceMap) as SourceMapPayload);
    sourceMaps.set(url, sourceMap);
    // The line's last mapping: its first may belong to the line before.
    const entry = sourceMap.findEntry(line - 1, Number.MAX_SAFE_INTEGER);
    return ("originalLine" in entry && module.javaLines[entry.originalLine]) || undefined;
  };
}
