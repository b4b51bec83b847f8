/** A file that does not parse still declares its class, whose name must not fall to another class that is in scope. */
import type { ClassPath } from "../check/symbols.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { unavailable } from "../diagnostics/keep-going.ts";
import type * as ast from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source.ts";

const WORD_OR_TEXT = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[\p{L}\p{N}_$.]+/gu;

const dotted = (names: readonly ast.Name[] = []): string => names.map(({ text }) => text).join(".");

/** An error at each use of such a name. Where no other class would take it, the checker finds it unknown. */
export function usesOfLostClasses(
  sources: readonly SourceFile[],
  units: readonly ast.CompilationUnit[],
  classPath: ClassPath,
): Diagnostic[] {
  const parsed = new Set(units.map(({ file }) => file.path));
  const declared = new Set(
    units.flatMap((unit) => unit.classes.map(({ name }) => `${dotted(unit.package?.name)}.${name.text}`)),
  );
  return sources
    .filter(({ path }) => !parsed.has(path))
    .flatMap(({ path, text }) => {
      const name = /([^/\\]*)\.java$/.exec(path)?.[1];
      const home = /^\s*package\s+([\w.]+)/m.exec(text)?.[1] ?? "";
      const hasNamesake = ({ imports }: ast.CompilationUnit): boolean =>
        !imports.some((each) => !each.isOnDemand && each.name.at(-1)?.text === name) &&
        ["java.lang", ...imports.filter((each) => each.isOnDemand).map((each) => dotted(each.name))].some(
          (other) => declared.has(`${other}.${name}`) || classPath.findClass(`${other}.${name}`),
        );
      return units
        .filter((unit) => dotted(unit.package?.name) === home && hasNamesake(unit))
        .flatMap(({ file }) =>
          [...file.text.matchAll(WORD_OR_TEXT)]
            .filter(([word]) => word.split(".")[0] === name)
            .map(({ 0: word, index }) =>
              unavailable(
                { file, start: index, end: index + word.length },
                `The file of the class ${name} has an error.`,
              ),
            ),
        );
    });
}
