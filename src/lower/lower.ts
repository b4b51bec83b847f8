import type { CompilationUnit } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { uncheckedOperation } from "../diagnostics/translation.ts";
import type { Module } from "../emit/tree.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import { manifestText } from "../libraries/describe-library.ts";
import type { SourceFile } from "../syntax/source.ts";
import { entryPointsOf, type EntryPoint } from "./entry-points.ts";
import { recording, structureFacts, withNullFacts, type Facts, type Question } from "./facts/facts.ts";
import { SourceSet } from "./facts/source-set.ts";
import { countJdkCalls, type JdkCalls } from "./jdk-calls.ts";
import { reportLibraryClashes } from "./library-clashes.ts";
import type { Pass, UnitContext } from "./pass.ts";
import { flattenClasses } from "./passes/classes/flatten-classes.ts";
import { implementEnums } from "./passes/classes/implement-enums.ts";
import { implementRecords } from "./passes/classes/implement-records.ts";
import { REPRESENT, REPRESENT_AUDITED, SIMPLIFY } from "./pipeline.ts";
import { resourceUseOf, type ResourceUse } from "./resource-uses.ts";
import { warnOfRuntimeNameClashes } from "./runtime-name-clashes.ts";
import { discoverTests } from "./tests/discover.ts";
import { separateSharedClasses, translateTestFile, type Translated } from "./tests/modules.ts";
import { forwardingModules, translateUnit } from "./translate/module.ts";
import { blaming, mapAll } from "./untranslated/failures.ts";
import { verifyClass, verifyOrder } from "./verify.ts";

export type { EntryPoint, JdkCalls };

export interface Lowered {
  /** A file without classes has no module. */
  readonly modules: { readonly source: SourceFile; readonly module: Module }[];
  readonly entryPoints: EntryPoint[];
  readonly resourceUses: readonly ResourceUse[];
  countJdkCalls(): JdkCalls;
  /** The text of the manifest, for a source set whose units have unknown users. */
  manifest(name: string, libraries: readonly string[]): string;
}

/** Lowers one source set, which must be free of errors. `onQuestion` hears what each file asks about the others. */
export function lower(
  program: { readonly units: readonly CompilationUnit[]; readonly types: TypeSystem; readonly isUnchecked?: boolean },
  runtime: RuntimeLibrary,
  report: Report,
  onQuestion?: (asker: SourceFile, question: Question) => void,
  auditsNulls = false,
): Lowered {
  const { types } = program;
  verifyOrder([...SIMPLIFY, ...REPRESENT]);
  const contextOf = ({ file }: CompilationUnit, facts: Facts): UnitContext => ({
    types,
    runtime,
    report,
    facts: onQuestion ? recording(facts, (question) => onQuestion(file, question)) : facts,
    isUnchecked: program.isUnchecked,
    temporaries: new Set(),
  });

  const mapUnits = <R>(units: readonly CompilationUnit[], work: (unit: CompilationUnit) => R): R[] =>
    runtime.stubsMissing ? mapAll(units, (unit) => blaming(unit.classes, () => work(unit))) : units.map(work);

  const flat = mapUnits(
    program.units.filter(({ classes }) => classes.length > 0),
    (unit) => flatten(unit, types),
  );
  const flatSet = new SourceSet(flat, types, runtime);
  const structure = structureFacts(flatSet);
  warnOfRuntimeNameClashes(flatSet, report);
  reportLibraryClashes(flatSet, structure, report);
  structure.unanswerable().forEach(report);
  for (const { classes } of flat.length > 1 ? flat : []) {
    const span = structure.uncheckedOperationNear(classes[0].symbol);
    if (span) report(uncheckedOperation(span));
  }
  const simple = mapUnits(flat, (unit) =>
    unit.external ? unit : runPhase(unit, SIMPLIFY, contextOf(unit, structure)),
  );
  const tests = discoverTests(flatSet, isInput, report);
  const facts = tests.opening(withNullFacts(structure, new SourceSet(simple, types, runtime)));
  const translated = mapUnits(simple.filter(isInput), (simpleUnit): Translated => {
    const context = contextOf(simpleUnit, facts);
    const unit = runPhase(simpleUnit, auditsNulls ? REPRESENT_AUDITED : REPRESENT, context);
    const suites = tests.suitesOf(unit);
    if (suites.length === 0) return { source: unit.file, module: translateUnit(unit, context) };
    const testFile = { unit, context, suites, movable: tests.movable };
    return { source: unit.file, module: translateTestFile(testFile), testFile };
  });
  const entryPoints = flat.filter(isInput).flatMap((unit) => entryPointsOf(unit, facts));
  return {
    modules: [
      ...separateSharedClasses(translated, entryPoints),
      ...flat.flatMap((unit) => forwardingModules(unit, facts)),
    ],
    manifest: (name, libraries) => manifestText(name, libraries, program.units, simple, facts),
    entryPoints,
    resourceUses: flat.filter(isInput).flatMap((unit) => resourceUseOf(unit, flatSet, facts)),
    countJdkCalls: () => countJdkCalls(flat.filter(isInput), runtime),
  };
}

const isInput = ({ isOnSourcePath }: CompilationUnit): boolean => !isOnSourcePath;

/** Gives every class all of its members, at the top of its file. Facts are gathered from this form. */
function flatten(unit: CompilationUnit, types: TypeSystem): CompilationUnit {
  const { classes } = flattenClasses(unit, types);
  return {
    ...unit,
    classes: classes.map((declaration) => implementRecords(implementEnums(declaration, types), types)),
  };
}

function runPhase(unit: CompilationUnit, passes: readonly Pass[], context: UnitContext): CompilationUnit {
  const classes = unit.classes.map((declaration) =>
    blaming([declaration], () => passes.reduce((current, pass) => pass.run(current, context), declaration)),
  );
  for (const declaration of classes) verifyClass(declaration, passes);
  return { ...unit, classes };
}
