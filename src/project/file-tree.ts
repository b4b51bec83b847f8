import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { readSourceFile } from "./descriptors.ts";

/** A folder or an archive. */
export interface FileTree {
  /** Relative, with `/`. Sorted, so that the output does not depend on the file system. */
  readonly files: readonly string[];
  /** Undefined if there is no such file. */
  readonly read: (file: string) => Uint8Array | undefined;
  /** What diagnostics call the file. */
  readonly pathOf: (file: string) => string;
}

export const isPassedOver = (name: string): boolean => name.startsWith(".") || name === "node_modules";

/** `read` is for sources and build files, and stops soon after the limit on their size. */
export function openFolder(folder: string): FileTree {
  const pathOf = (file: string): string => join(folder, file);
  const read = (file: string): Uint8Array | undefined =>
    existsSync(pathOf(file)) ? readSourceFile(pathOf(file)) : undefined;
  return { files: filesUnder(folder, "", new Set()), read, pathOf };
}

function filesUnder(folder: string, prefix: string, visited: Set<string>): string[] {
  const identity = realpathSync(folder);
  if (visited.has(identity)) return [];
  visited.add(identity);
  return readdirSync(folder)
    .filter((name) => !isPassedOver(name))
    .sort()
    .flatMap((name) => {
      const path = join(folder, name);
      const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
      return isFolder ? filesUnder(path, `${prefix}${name}/`, visited) : [prefix + name];
    });
}
