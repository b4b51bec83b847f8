import { dirname, join, relative, sep } from "node:path";
import { sourceMapOf } from "../emit/source-map.ts";
import type { OutputFile } from "./output-file.ts";

/** Gives each file that has `mappings` a `.map` file beside it, and the comment that names that. */
export function withMapFiles(files: readonly OutputFile[], folder: string): OutputFile[] {
  return files.flatMap((file) => {
    const { path, text, sourcePath } = file;
    if (sourcePath === undefined) return [file];
    const source = relative(dirname(join(folder, path)), sourcePath);
    const map = sourceMapOf({ ...file, sourcePath }, source.split(sep).map(asUrlPart).join("/"));
    if (map === undefined) return [file];
    return [
      { ...file, text: `${text}//# sourceMappingURL=${asUrlPart(map.file)}.map\n` },
      { path: `${path}.map`, text: `${JSON.stringify(map)}\n` },
    ];
  });
}

const asUrlPart = (name: string): string => name.replace(/[\s%#?:\\"']/g, encodeURIComponent);
