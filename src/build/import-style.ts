import { posix } from "node:path";
import type { ProjectSettings } from "../config/settings.ts";
import type { OutputFile } from "./output-file.ts";

/** Comments, imports and re-exports from the top of a file, so that no string of the program is taken for one. */
const HEADER = /\s*(?:\/\/.*|\/\*[^]*?\*\/|(?:import|export) (?:(?:type )?(?:\{[^}]*\}|\*) from )?(["'])(.*?)\1;?)/gy;

/** Changes the extension in imports between generated modules. Those of the user's own modules stay as mapped. */
export function withImportStyle(
  files: readonly OutputFile[],
  style: ProjectSettings["importStyle"],
): readonly OutputFile[] {
  if (style === "js") return files;
  const stemOf = (path: string): string => path.replace(/\.[jt]s$/, "");
  const generated = new Set(
    files.filter(({ path }) => style === "none" || path.endsWith(".ts")).map(({ path }) => stemOf(path)),
  );
  return files.map((file) => {
    if (!/\.[jt]s$/.test(file.path)) return file;
    const text = file.text.replace(HEADER, (whole, _quote, specifier?: string) => {
      const isOurs =
        specifier?.startsWith(".") && generated.has(stemOf(posix.join(posix.dirname(file.path), specifier)));
      return isOurs ? whole.replace(/\.js(?=["'];?$)/, style === "ts" ? ".ts" : "") : whole;
    });
    return { ...file, text };
  });
}
