/** Folders of Java, and the changed copies that some measurements need. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export interface JavaFile {
  /** Relative to its folder. */
  readonly path: string;
  readonly text: string;
}

/** It keeps every byte as it is, whatever the real encoding. */
const BYTES = "latin1";
const PACKAGE = /^package\s+([\w.]+)\s*;/m;

export const filesIn = (folder: string, extension: string): string[] =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(extension))
    .sort();

export const readJava = (folder: string): JavaFile[] =>
  filesIn(folder, ".java")
    .filter((path) => !path.endsWith("module-info.java"))
    .map((path) => ({ path, text: readFileSync(join(folder, path), BYTES) }));

export function writeJava(folder: string, files: readonly JavaFile[]): string {
  for (const { path, text } of files) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, BYTES);
  }
  return folder;
}

export const lineCount = (files: readonly JavaFile[]): number =>
  files.reduce((sum, { text }) => sum + text.split("\n").length - 1, 0);

/** Moves every package under `prefix`, and the unnamed package to it. */
export function underPackage(prefix: string, files: readonly JavaFile[]): JavaFile[] {
  const packages = [...new Set(files.flatMap(({ text }) => PACKAGE.exec(text)?.[1] ?? []))];
  const names = packages.map((name) => name.replaceAll(".", "\\.")).join("|") || "(?!)";
  // Only before a class's name, since a short package's name may be a variable's too.
  const uses = new RegExp(`(?<![\\w."])(?:${names})\\.(?:[A-Z][a-z]|[A-Z]\\w*[.;]|\\*)`, "g");
  return files.map(({ path, text }) => {
    const moved = text.replace(uses, `${prefix}.$&`);
    return {
      path: join(prefix, path),
      text: PACKAGE.test(text) ? moved.replace(PACKAGE, `package ${prefix}.$1;`) : `package ${prefix}; ${moved}`,
    };
  });
}
