import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { duplicateDeclaration } from "../diagnostics/java-names.ts";
import type * as ast from "../syntax/ast.ts";
import type { SourceFile } from "../syntax/source.ts";
import { checkClass } from "./attribute/classes.ts";
import { Checker } from "./checker.ts";
import { numberLocalClasses, SourceClass } from "./declare/source-class.ts";
import { checkFlow } from "./flow/flow.ts";
import { ClassTable } from "./names/class-table.ts";
import { Imports } from "./names/imports.ts";
import { emptyScope, type Scope } from "./names/scope.ts";
import { annotationNames } from "./names/type-names.ts";
import { checkRules } from "./rules/rules.ts";
import type { ClassPath } from "./symbols.ts";
import type { CompilationUnit } from "./tree.ts";
import type { TypeSystem } from "./type-system.ts";
import { functionalMethod } from "./typing/functional.ts";
import { asSuper, isSubclass, thisType } from "./typing/hierarchy.ts";
import { unboxed } from "./typing/library.ts";
import { memberSignature, overrides } from "./typing/members.ts";
import { substitute } from "./typing/substitution.ts";
import { isProvenSubtype, isSameType } from "./typing/subtyping.ts";

/** Checks one source set. If an error is reported, the trees may hold erroneous nodes. A unit that `presumes` may use what is not declared. */
export function check(
  units: readonly ast.CompilationUnit[],
  classPath: ClassPath,
  report: Report,
  presumes: (unit: ast.CompilationUnit) => boolean = () => false,
  keepsGoing: boolean = false,
): { units: CompilationUnit[]; types: TypeSystem } {
  let checker = new Checker(new ClassTable(classPath));
  checker.keepsGoing = keepsGoing;
  let result = checkUnits(checker, units, presumes);
  const { misused } = checker.presumed;
  // A fragment that misuses a class which it does not import, as in `new Queue<>()`, may mean another of that name.
  if (misused.size > 0 && units.some((unit) => presumes(unit) && unit.classes[0]?.fragment)) {
    const second = new Checker(new ClassTable(classPath), misused);
    const retried = checkUnits(second, units, presumes);
    const fails = ({ diagnostics }: Checked): boolean => diagnostics.some(({ severity }) => severity === "error");
    if (fails(result) && !fails(retried)) [checker, result] = [second, retried];
  }
  for (const diagnostic of result.diagnostics) report(diagnostic);
  return { units: result.files.map(({ tree }) => tree), types: typeSystem(checker) };
}

/** A file with its symbols, which other files' trees refer to. */
export interface CheckedFile extends EnteredFile {
  readonly tree: CompilationUnit;
}

export interface Checked {
  readonly files: readonly CheckedFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/** The files in `kept` were checked by the same checker before, and use no class of the others. They are only entered. */
export function checkUnits(
  checker: Checker,
  units: readonly ast.CompilationUnit[],
  presumes: (unit: ast.CompilationUnit) => boolean,
  kept: ReadonlyMap<SourceFile, CheckedFile> = new Map(),
): Checked {
  checker.classes.clear();
  checker.findings = { diagnostics: [], classes: [] };
  const files = units.map((unit) => {
    const known = kept.get(unit.file);
    for (const symbol of known?.classes ?? []) checker.classes.add(symbol);
    return known ?? enterFile(checker, unit, presumes(unit));
  });
  const entered = files.filter(({ unit }) => !kept.has(unit.file));
  for (const { classes } of entered) for (const symbol of classes) symbol.complete();
  const packageAnnotations = new Map(
    files.flatMap(({ unit, scope }) =>
      unit.package?.annotations.length ? [[scope.packageName, annotationNames(scope, unit.package.annotations)]] : [],
    ),
  );
  const checked = entered.map(({ unit, imports, classes }): CompilationUnit => {
    const declarations = classes.map(checkClass);
    imports.reportUnresolved();
    const { file, headerComments, closingComments } = unit;
    const { packageName } = imports;
    return {
      file,
      packageName,
      packageAnnotations: packageAnnotations.get(packageName),
      headerComments,
      classes: declarations,
      closingComments,
    };
  });
  numberLocalClasses(checker.findings.classes, checker.classes);
  checkRules(
    checker,
    checked,
    units.some(({ module }) => module),
  );
  for (const diagnostic of checkFlow(checked, checker.library, checker.findings.diagnostics))
    checker.report(diagnostic);

  const order = new Map(units.map((unit, index) => [unit.file, index]));
  const sorted = checker.findings.diagnostics.toSorted(({ span: a }, { span: b }) =>
    a && b ? (order.get(a.file) ?? 0) - (order.get(b.file) ?? 0) || a.start - b.start : 0,
  );
  // The variables of one declaration share its type, and so any error in it.
  const distinct = new Map(
    sorted.map((each) => [`${each.span?.file.path}:${each.span?.start}:${each.message}`, each] as const),
  );
  const trees = new Map(checked.map((tree) => [tree.file, tree]));
  return {
    files: files.map((each) => kept.get(each.unit.file) ?? { ...each, tree: trees.get(each.unit.file)! }),
    diagnostics: checker.presumed.sift([...distinct.values()]),
  };
}

interface EnteredFile {
  readonly unit: ast.CompilationUnit;
  readonly imports: Imports;
  readonly scope: Scope;
  readonly classes: readonly SourceClass[];
}

function enterFile(checker: Checker, unit: ast.CompilationUnit, presumes: boolean): EnteredFile {
  const imports = new Imports(checker, unit, presumes);
  const scope = emptyScope(checker, imports, undefined, "none");
  const classes = unit.classes.map((node) => new SourceClass(node, "top", scope));
  for (const symbol of classes) {
    imports.declare(symbol);
    if (!checker.classes.add(symbol)) checker.report(duplicateDeclaration(symbol.span, "class", symbol.binaryName));
  }
  return { unit, imports, scope, classes };
}

export const typeSystem = ({ library, classes }: Checker): TypeSystem => ({
  classNamed: (binaryName) => library.classNamed(binaryName),
  findClass: (binaryName) => classes.findClass(binaryName),
  boxed: (type) => library.boxed(type),
  thisType,
  isSubtype: isProvenSubtype,
  isSameType,
  isSubclass,
  asSuper,
  substitute,
  unboxed,
  memberSignature,
  overrides,
  functionalMethod,
});
