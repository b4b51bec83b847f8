import type { CompilationUnit } from "../check/tree.ts";
import type { TypeSystem } from "../check/type-system.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import { uncheckedOperation } from "../diagnostics/translation.ts";
import type { Module } from "../emit/tree.ts";
import type { Explain, KeptRule } from "../explain/explained.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import { manifestText } from "../libraries/describe-library.ts";
import type { SourceFile } from "../syntax/source.ts";
import { entryPointsOf, type EntryPoint } from "./entry-points.ts";
import { recording, structureFacts, withNullFacts, type Facts, type Question } from "./facts/facts.ts";
import { SourceSet } from "./facts/source-set.ts";
import { countJdkCalls, type JdkCalls } from "./jdk-calls.ts";
import { reportLibraryClashes, reportLibraryNulls } from "./library-clashes.ts";
import type { Pass, UnitContext } from "./pass.ts";
import { flattenClasses } from "./passes/classes/flatten-classes.ts";
import { implementEnums } from "./passes/classes/implement-enums.ts";
import { implementRecords } from "./passes/classes/implement-records.ts";
import { REPRESENT, REPRESENT_AUDITED, SIMPLIFY } from "./pipeline.ts";
import { resourceUseOf, type ResourceUse } from "./resource-uses.ts";
import { warnOfRuntimeNameClashes } from "./runtime-name-clashes.ts";
import { staticMethodsOf, type StaticMethod } from "./static-methods.ts";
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
  /** Empty unless the program `explains`. */
  readonly keptRules: readonly KeptRule[];
  /** Only if the program `listsMethods`. */
  readonly staticMethods?: readonly StaticMethod[];
  countJdkCalls(): JdkCalls;
  /** The text of the manifest, for a source set whose units have unknown users. */
  manifest(name: string, libraries: readonly string[]): string;
}

/** What comes of some files that are lowered together. */
export interface LoweredPart {
  readonly translated: readonly Translated[];
  readonly forwarding: Lowered["modules"];
  /** Only if these are all the files, as they are for a library. */
  readonly manifest?: Lowered["manifest"];
  readonly entryPoints: readonly EntryPoint[];
  readonly resourceUses: readonly ResourceUse[];
}

/** Where a build that follows another can save work. Each may give an earlier result, and report what was reported then. */
export interface LoweringSteps {
  flatten(unit: CompilationUnit, work: () => CompilationUnit): CompilationUnit;
  /** The islands that it hands to `work` hold each file once. */
  islands(whole: SourceSet, report: Report, work: (island: SourceSet, report: Report) => LoweredPart): LoweredPart[];
  /** `work` depends on nothing but the unit and what it asks of the facts. */
  phase<R>(unit: CompilationUnit, facts: Facts, report: Report, work: (facts: Facts, report: Report) => R): R;
}

const FROM_SCRATCH: LoweringSteps = {
  flatten: (_unit, work) => work(),
  islands: (whole, report, work) => [work(whole, report)],
  phase: (_unit, facts, report, work) => work(facts, report),
};

/** Lowers one source set, which must be free of errors. `onQuestion` hears what each file asks about the others. */
export function lower(
  program: {
    readonly units: readonly CompilationUnit[];
    readonly types: TypeSystem;
    readonly isUnchecked?: boolean;
    readonly explains?: boolean;
    readonly listsMethods?: boolean;
  },
  runtime: RuntimeLibrary,
  reportAll: Report,
  onQuestion?: (asker: SourceFile, question: Question) => void,
  auditsNulls = false,
  steps: LoweringSteps = FROM_SCRATCH,
): Lowered {
  const { types } = program;
  verifyOrder([...SIMPLIFY, ...REPRESENT]);
  const keptRules: KeptRule[] = [];
  const explain: Explain | undefined = program.explains
    ? (rule, { span }) => void keptRules.push({ rule, span })
    : undefined;
  const staticMethods: StaticMethod[] | undefined = program.listsMethods ? [] : undefined;
  const contextOf = ({ file }: CompilationUnit, facts: Facts, report: Report): UnitContext => ({
    types,
    runtime,
    report,
    explain,
    facts: onQuestion ? recording(facts, (question) => onQuestion(file, question)) : facts,
    isUnchecked: program.isUnchecked,
    temporaries: new Set(),
  });

  const mapUnits = <R>(units: readonly CompilationUnit[], work: (unit: CompilationUnit) => R): R[] =>
    runtime.stubsMissing ? mapAll(units, (unit) => blaming(unit.classes, () => work(unit))) : units.map(work);

  function lowerIsland(flatSet: SourceSet, report: Report): LoweredPart {
    const flat = flatSet.units;
    const phase = <R>(unit: CompilationUnit, facts: Facts, work: (context: UnitContext) => R): R =>
      steps.phase(unit, facts, report, (...given) => work(contextOf(unit, ...given)));
    const structure = structureFacts(flatSet);
    warnOfRuntimeNameClashes(flatSet, report);
    reportLibraryClashes(flatSet, structure, report);
    structure.unanswerable().forEach(report);
    for (const { classes } of flatSet.whole.units.length > 1 ? flat : []) {
      const span = structure.uncheckedOperationNear(classes[0].symbol);
      if (span) report(uncheckedOperation(span));
    }
    const simple = mapUnits(flat, (unit) =>
      unit.external ? unit : phase(unit, structure, (context) => runPhase(unit, SIMPLIFY, context)),
    );
    const tests = discoverTests(flatSet, isInput, report);
    const facts = tests.opening(withNullFacts(structure, new SourceSet(simple, types, runtime)));
    reportLibraryNulls(flatSet, facts, report);
    for (const unit of flat.filter(isInput)) staticMethods?.push(...staticMethodsOf(unit, facts));
    const translated = mapUnits(simple.filter(isInput), (simpleUnit): Translated => {
      const source = simpleUnit.file;
      const represent = (context: UnitContext): CompilationUnit =>
        runPhase(simpleUnit, auditsNulls ? REPRESENT_AUDITED : REPRESENT, context);
      const suites = tests.suitesOf(simpleUnit);
      if (suites.length === 0)
        return phase(simpleUnit, facts, (context) => ({ source, module: translateUnit(represent(context), context) }));
      const context = contextOf(simpleUnit, facts, report);
      const testFile = { unit: represent(context), context, suites, movable: tests.movable };
      return { source, module: translateTestFile(testFile), testFile };
    });
    return {
      translated,
      forwarding: flat.flatMap((unit) => forwardingModules(unit, facts)),
      ...(flat.length === flatSet.whole.units.length && {
        manifest: (name, libraries) => manifestText(name, libraries, program.units, simple, facts),
      }),
      entryPoints: flat.filter(isInput).flatMap((unit) => entryPointsOf(unit, facts)),
      resourceUses: flat.filter(isInput).flatMap((unit) => resourceUseOf(unit, flatSet, facts)),
    };
  }

  const flat = mapUnits(
    program.units.filter(({ classes }) => classes.length > 0),
    (unit) => steps.flatten(unit, () => flatten(unit, types)),
  );
  const parts = steps.islands(new SourceSet(flat, types, runtime), reportAll, lowerIsland);
  const order = new Map(flat.map(({ file }, index) => [file, index]));
  const inOrder = <T extends { readonly source: SourceFile }>(of: (part: LoweredPart) => readonly T[]): T[] =>
    parts.flatMap(of).sort((a, b) => order.get(a.source)! - order.get(b.source)!);
  const entryPoints = inOrder((part) => part.entryPoints);
  return {
    modules: [
      ...separateSharedClasses(
        inOrder((part) => part.translated),
        entryPoints,
      ),
      ...inOrder((part) => part.forwarding),
    ],
    manifest: (name, libraries) => parts[0].manifest!(name, libraries),
    entryPoints,
    resourceUses: inOrder((part) => part.resourceUses),
    keptRules,
    staticMethods,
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
