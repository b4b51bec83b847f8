import { basename, dirname, isAbsolute, join, relative, sep } from "node:path";
import { sourceMapOf } from "../emit/source-map.ts";
import type { OutputFile } from "./output-file.ts";

/** Gives each file that has `mappings` a `.map` file beside it, and the comment that names that. */
export function withMapFiles(files: readonly OutputFile[], folder: string): OutputFile[] {
  return files.flatMap((file) => {
    const { path, text, sourcePath } = file;
    if (sourcePath === undefined) return [file];
    const route = relative(dirname(join(folder, path)), sourcePath);
    // No route leads to another drive. The map holds the text, so the name is enough.
    const source = isAbsolute(route) ? basename(route) : route;
    const map = sourceMapOf({ ...file, sourcePath }, source.split(sep).map(asUrlPart).join("/"));
    if (map === undefined) return [file];
    return [
      { ...file, text: `${text}//# sourceMappingURL=${asUrlPart(map.file)}.map\n` },
      { path: `${path}.map`, text: `${JSON.stringify(map)}\n` },
    ];
  });
}

const asUrlPart = (name: string): string => name.replace(/[\s%#?:\\"']/g, encodeURIComponent);
