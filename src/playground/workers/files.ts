import type { SourceFile } from "../../syntax/source.ts";

export interface EditorFile extends SourceFile {
  /** Where its text starts in the editor's. */
  readonly offset: number;
}

/** Without `.java`, so that a public class may have any name. */
const UNNAMED = "<editor>";

/** A line such as `// File: shop/Basket.java` starts a file, so that one editor can hold several packages. */
export function splitFiles(source: string): EditorFile[] {
  const files: EditorFile[] = [];
  let path = UNNAMED;
  let offset = 0;
  for (const { 0: line, 1: name, index } of source.matchAll(/^\/\/ File: (\S+\.java)[ \t]*(?:\n|$)/gm)) {
    // A repeated name stays a comment: diagnostics find their file by its name.
    if (name === path || files.some((file) => file.path === name)) continue;
    const text = source.slice(offset, index);
    if (text.trim() !== "") files.push({ path, text, offset });
    path = name;
    offset = index + line.length;
  }
  return [...files, { path, text: source.slice(offset), offset }];
}
