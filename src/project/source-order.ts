import { basename } from "node:path";
import type { SourceFile } from "../syntax/source.ts";

/**
 * Sorts by what the files hold, so that the output depends neither on the order of the paths nor on where they lie. It
 * does no harm if the package is misread from a comment.
 */
export function inCanonicalOrder(sources: readonly SourceFile[]): SourceFile[] {
  const keyed = sources.map((file) => {
    const folder = /^package\s+([^\s;]+)/m.exec(file.text)?.[1].replaceAll(".", "/").concat("/") ?? "";
    return { file, key: (folder + basename(file.path)).normalize() };
  });
  const textOf = ({ text }: SourceFile): string => text.replace(/\r\n?/g, "\n");
  keyed.sort((a, b) => compare(a.key, b.key) || compare(textOf(a.file), textOf(b.file)));
  return keyed.map(({ file }) => file);
}

const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
