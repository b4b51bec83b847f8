/** Lowers checked sources, in the way that the options ask for. */
import type { check } from "../check/check.ts";
import type { CompilationUnit } from "../check/tree.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import type { Linker } from "../libraries/linkage.ts";
import { lower, type Lowered } from "../lower/lower.ts";
import { stubBrokenCode } from "../lower/untranslated/stub-broken-code.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { CompileOptions, Goal, UntranslatedPart } from "./compilation.ts";
import { clashingOutput } from "./errors.ts";
import type { Findings } from "./findings.ts";
import { sharedRuntime } from "./jdk.ts";
import { faultsAsText, isError, lowerKeepingGoing } from "./keep-going.ts";
import { isMissingFromRuntime, toleratingMissing, withEveryClass } from "./missing-jdk.ts";
import { NO_SHORTCUTS, type Recall } from "./shortcuts.ts";

export type LoweredSources = Lowered & { readonly untranslated?: readonly UntranslatedPart[] };

type Checked = ReturnType<typeof check>;
type Input = Parameters<typeof lower>[0];

export function lowerSources(
  { units: checked, types }: Checked,
  linker: Linker,
  findings: Findings,
  goal: Goal,
  options: CompileOptions,
): LoweredSources {
  const { recall } = options.shortcuts ?? NO_SHORTCUTS;
  const mended = checked.map((unit) => {
    const errors = findings.ofOtherFile(unit.file)?.filter(isError);
    return errors && !linker.externals.has(unit.file) ? onSourcePath(unit, errors, types, recall) : unit;
  });
  const input: Input = {
    units: linker.link(mended, types, sharedRuntime(), options.testSources, recall),
    types,
    isUnchecked: options.unchecked,
    explains: options.explain,
    listsMethods: options.listsMethods,
  };
  const lowered = options.keepGoing
    ? lowerPastErrors(input, findings, options)
    : lowerValid(input, findings, goal, options);
  reportClashes(lowered, (each) => void findings.own.push(each));
  return lowered;
}

function onSourcePath(
  unit: CompilationUnit,
  errors: Diagnostic[],
  types: Checked["types"],
  recall: Recall,
): CompilationUnit {
  const faults = { errors, guesses: [] };
  return recall(
    unit,
    `source path ${faultsAsText(faults)}`,
    () => {},
    (ignore) => ({ ...stubBrokenCode(unit, faults, types, sharedRuntime(), ignore), isOnSourcePath: true }),
  );
}

function lowerPastErrors(
  input: Input,
  findings: Findings,
  { shortcuts = NO_SHORTCUTS }: CompileOptions,
): LoweredSources {
  const { lowered, diagnostics, untranslated } = lowerKeepingGoing(
    { units: input.units, types: input.types, diagnostics: findings.own },
    sharedRuntime(),
    (units, library, report) => lower({ ...input, units }, library, report, undefined, false, shortcuts.lowering),
    shortcuts.recall,
  );
  findings.own.length = 0;
  for (const each of diagnostics) findings.report(each);
  return { ...lowered, untranslated };
}

function lowerValid(
  input: Input,
  findings: Findings,
  goal: Goal,
  { allowUnknown, shortcuts = NO_SHORTCUTS }: CompileOptions,
): Lowered {
  const runtime = sharedRuntime();
  const lowerWith = (library: RuntimeLibrary, found: Diagnostic[]): Lowered => {
    const steps = library === runtime ? shortcuts.lowering : undefined;
    return lower(input, library, (each) => findings.sortInto(found, each), undefined, goal === "nullAudit", steps);
  };
  const found: Diagnostic[] = [];
  const exact = lowerWith(runtime, found);
  for (const each of allowUnknown ? toleratingMissing(found) : found) findings.own.push(each);
  return allowUnknown && found.some(isMissingFromRuntime) ? lowerWith(withEveryClass(runtime), []) : exact;
}

function reportClashes({ modules }: Lowered, report: Report): void {
  const sourceByPath = new Map<string, SourceFile>();
  for (const { source, module } of modules) {
    const first = sourceByPath.get(module.path);
    if (first) report(clashingOutput(module.path, first.path, source.path));
    else sourceByPath.set(module.path, source);
  }
}
