/** Checks only the files that changed and those that may use them. The others keep their symbols and trees. */
import { type Checked, type CheckedFile, checkUnits, typeSystem } from "../check/check.ts";
import { Checker } from "../check/checker.ts";
import { ClassTable } from "../check/names/class-table.ts";
import type { ClassPath } from "../check/symbols.ts";
import type { CompilationUnit } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type * as ast from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source.ts";
import { closure, findUsers, type Links, packageOf } from "./dependencies.ts";

interface Run extends Checked {
  readonly checker: Checker;
  readonly classPath: ClassPath;
  readonly types: TypeSystem;
  readonly users: Links<SourceFile>;
}

type Units = readonly ast.CompilationUnit[];
type Presumes = (unit: ast.CompilationUnit) => boolean;

const isPresumption = ({ code }: Diagnostic): boolean => code.startsWith("JT41");

/** What a hint, or Lombok, can see of a file without using it. */
const classNamesOf = (units: Units): string =>
  units
    .flatMap((unit) =>
      unit.classes.map(
        ({ name, modifiers }) =>
          `${packageOf(unit)}.${name.text} ${modifiers.some(({ keyword }) => keyword === "public")}`,
      ),
    )
    .join();

const packagesOf = (units: Units): string =>
  [...new Set(units.filter(({ classes }) => classes.length > 0).map(packageOf))].join();

/** Its annotations, or its being a module, hold for files that do not name it. */
const speaksForOthers = (unit: ast.CompilationUnit): boolean => !!unit.module || !!unit.package?.annotations.length;

export class IncrementalChecker {
  private last?: Run;

  /** Among the files of the last check. */
  get users(): Links<SourceFile> {
    return this.last?.users ?? new Map();
  }

  /** Like `check`, for files that are no fragments. A file that is unchanged must be the same object as before. */
  readonly check = (
    units: Units,
    classPath: ClassPath,
    report: Report,
    presumes: Presumes = () => false,
    keepsGoing: boolean = false,
  ): { units: CompilationUnit[]; types: TypeSystem } => {
    const { last } = this;
    // A failure may leave the checker halfway.
    this.last = undefined;
    const users = findUsers(units, classPath);
    let run = last?.classPath === classPath ? checkChanges(last, units, users, presumes) : undefined;
    if (!run) {
      const checker = new Checker(new ClassTable(classPath));
      checker.keepsGoing = keepsGoing;
      run = { ...checkUnits(checker, units, presumes), checker, classPath, types: typeSystem(checker), users };
    }
    this.last = run;
    for (const diagnostic of run.diagnostics) report(diagnostic);
    return { units: run.files.map(({ tree }) => tree), types: run.types };
  };
}

/** Undefined if all must be checked again. */
function checkChanges(last: Run, units: Units, users: Links<SourceFile>, presumes: Presumes): Run | undefined {
  const before = last.files.map(({ unit }) => unit);
  const [was, is] = [before, units].map((each) => new Map(each.map((unit) => [unit.file, unit])));
  const changed = [...before.filter(({ file }) => !is.has(file)), ...units.filter(({ file }) => !was.has(file))];
  if (changed.some(speaksForOthers) || packagesOf(before) !== packagesOf(units)) return undefined;

  const starts = changed.map(({ file }) => file);
  if (classNamesOf(before) !== classNamesOf(units)) {
    starts.push(...last.diagnostics.flatMap(({ span }) => span?.file ?? []));
    starts.push(...units.filter((unit) => was.get(unit.file) !== unit).map(({ file }) => file));
  }
  const stale = closure(starts, last.users, users);
  // Files share what is presumed, and each adds to it in turn.
  const presuming = last.diagnostics.filter(isPresumption).flatMap(({ span }) => span?.file ?? []);
  if ([...closure(presuming, last.users, users)].some((file) => stale.has(file))) return undefined;

  const kept = new Map<SourceFile, CheckedFile>(
    last.files.flatMap((each) => (stale.has(each.unit.file) ? [] : [[each.unit.file, each]])),
  );
  const { files, diagnostics } = checkUnits(last.checker, units, presumes, kept);
  const isOfKept = ({ span }: Diagnostic): boolean => !!span && kept.has(span.file);
  if (diagnostics.some((each) => isPresumption(each) || isOfKept(each))) return undefined;
  return { ...last, users, files, diagnostics: [...last.diagnostics.filter(isOfKept), ...diagnostics] };
}
