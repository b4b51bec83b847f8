import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { Report } from "../diagnostics/diagnostic.ts";
import { decode } from "../syntax/decode.ts";
import type { SourceFile } from "../syntax/source.ts";
import { readSourceFile, readStandardInput } from "./descriptors.ts";
import { noSources, notSource, unreadablePath } from "./errors.ts";

const STDIN_NAME = "<stdin>";

/** Reads files, folders and `-`. A file that is reached twice is read once. */
export function readSources(paths: readonly string[], report: Report): SourceFile[] {
  const sources = new Map<string, SourceFile | undefined>();
  for (const file of paths.flatMap((path) => findFiles(path, report))) {
    try {
      const isStdin = file === "-";
      const identity = isStdin || !statSync(file).isFile() ? file : realpathSync(file);
      if (sources.has(identity)) continue;
      const bytes = isStdin ? readStandardInput() : readSourceFile(file);
      sources.set(identity, decode(isStdin ? STDIN_NAME : file, bytes, report));
    } catch (error) {
      report(unreadablePath(file, error));
    }
  }
  return [...sources.values()].filter((source) => source !== undefined);
}

function findFiles(path: string, report: Report): string[] {
  if (path === "-") return [path];
  try {
    if (statSync(path).isDirectory()) {
      const files = javaFilesUnder(path, new Set());
      if (files.length === 0) report(noSources(path));
      return files;
    }
    if (!/\.(?:jar|zip|class)$/i.test(path)) return [path];
    report(notSource(path));
  } catch (error) {
    report(unreadablePath((error as NodeJS.ErrnoException).path ?? path, error));
  }
  return [];
}

/** Sorted, so that the output does not depend on the file system. Hidden names and node_modules are passed over. */
function javaFilesUnder(folder: string, visited: Set<string>): string[] {
  const identity = realpathSync(folder);
  if (visited.has(identity)) return [];
  visited.add(identity);
  return readdirSync(folder)
    .filter((name) => !name.startsWith(".") && name !== "node_modules")
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      if (statSync(path, { throwIfNoEntry: false })?.isDirectory()) return javaFilesUnder(path, visited);
      return name.endsWith(".java") ? [path] : [];
    });
}
