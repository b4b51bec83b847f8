import { readdirSync, readFileSync, statSync } from "node:fs";
import { join, sep } from "node:path";

/** The text of every file under a folder, by its path. An empty folder is there as `path/`. */
export function snapshotOf(folder: string): Record<string, string> {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" }).flatMap((name) => {
    const [path, key] = [join(folder, name), name.replaceAll(sep, "/")];
    if (!statSync(path).isDirectory()) return [[key, readFileSync(path, "utf8")]];
    return readdirSync(path).length === 0 ? [[`${key}/`, ""]] : [];
  });
  return Object.fromEntries(entries) as Record<string, string>;
}
