import type { Report } from "../../diagnostics/diagnostic.ts";
import { misnamedFile } from "../../diagnostics/paste.ts";
import type { CompilationUnit } from "../ast.ts";

/** JLS §7.6 lets a compiler refuse these, and javac does. Standard input has no name to differ from. */
export function reportMisnamedFile({ file, classes }: CompilationUnit, report: Report): void {
  const stem = /([^/\\]*)\.java$/.exec(file.path)?.[1].normalize();
  if (stem === undefined) return;
  for (const { name, modifiers } of classes) {
    const isPublic = modifiers.some(({ keyword }) => keyword === "public");
    if (isPublic && name.text.normalize() !== stem) report(misnamedFile(name.span, name.text));
  }
}
