import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve } from "node:path";
import type { SourceFile } from "../syntax/source.ts";

const isFile = (path: string): boolean => {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
};

/** Nearest first. Standard input and the entries of a jar have none. */
export function* lombokConfigurationsOf(sourcePath: string): Iterable<SourceFile> {
  if (!isFile(sourcePath)) return;
  for (let child = resolve(sourcePath); dirname(child) !== child; child = dirname(child)) {
    const path = join(dirname(child), "lombok.config");
    if (isFile(path))
      yield { path: isAbsolute(sourcePath) ? path : relative(".", path), text: readFileSync(path, "utf8") };
  }
}
