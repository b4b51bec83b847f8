/**
 * The source path: files that are analysed with the input and never emitted. Their bodies count, since they decide
 * how a method is called and whether it returns null; one that has an error is left out.
 */
import type * as ast from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source.ts";
import { parseAroundErrors } from "./parse-around-errors.ts";
import type { Recall } from "./shortcuts.ts";

/** Leaves out the files that do not parse, and those that declare a class which the input or an earlier file has. */
export function parseSourcePath(
  files: readonly SourceFile[],
  input: readonly ast.CompilationUnit[],
  recall: Recall,
): ast.CompilationUnit[] {
  const namesIn = (unit: ast.CompilationUnit): string[] =>
    unit.classes.map(({ name }) => [...(unit.package?.name ?? []), name].map(({ text }) => text).join("."));
  const taken = new Set(input.flatMap(namesIn));
  return files.flatMap((file) => {
    const unit = recall(
      file,
      "parse for the source path",
      () => {},
      (ignore) => parseAroundErrors(file, ignore),
    );
    if (!unit || unit.classes.some(({ isImplicit }) => isImplicit) || namesIn(unit).some((name) => taken.has(name)))
      return [];
    for (const name of namesIn(unit)) taken.add(name);
    return unit;
  });
}
