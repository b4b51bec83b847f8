/** The pipeline, from text to text. */
import type { Options } from "prettier";
import type { CompilationUnit } from "../check/tree.ts";
import { withWarningsAsErrors } from "../config/warnings-as-errors.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { leftUnformatted, stackExhausted } from "../diagnostics/limits.ts";
import { hasErrors, locateDiagnostics } from "../diagnostics/locate.ts";
import { mapToSource } from "../emit/mappings.ts";
import { printModule } from "../emit/print.ts";
import { rangesAfterFormatting } from "../emit/ranges.ts";
import type { Module } from "../emit/tree.ts";
import { explained, type KeptRule } from "../explain/explained.ts";
import { createJdkClassPath } from "../jdk/class-path.ts";
import { createRuntimeLibrary } from "../jdk/create-runtime-library.ts";
import type { RuntimeLibrary } from "../jdk/runtime-library.ts";
import { withoutOwnLogger } from "../libraries/link.ts";
import { Linker } from "../libraries/linkage.ts";
import type { ConfigurationsOf } from "../lombok/configuration.ts";
import { expandLombok } from "../lombok/expand.ts";
import { lower } from "../lower/lower.ts";
import { isTestModule } from "../lower/tests/modules.ts";
import { stubBrokenCode } from "../lower/untranslated/stub-broken-code.ts";
import { isStackOverflow } from "../syntax/failure.ts";
import { lineAndColumn } from "../syntax/lines.ts";
import { parse } from "../syntax/parse.ts";
import { reportMisnamedFile } from "../syntax/paste/file-name.ts";
import type { SourceFile } from "../syntax/source.ts";
import type {
  Compilation,
  CompiledModule,
  CompileOptions,
  FormatOptionsOf,
  Goal,
  UntranslatedPart,
} from "./compilation.ts";
import { badFormatOptions, clashingOutput } from "./errors.ts";
import { faultsAsText, isError, lowerKeepingGoing } from "./keep-going.ts";
import { usesOfLostClasses } from "./lost-classes.ts";
import { isMissingFromRuntime, toleratingMissing, withEveryClass } from "./missing-jdk.ts";
import { readPackageFile } from "./package.ts";
import { parseAroundErrors } from "./parse-around-errors.ts";
import { withResources } from "./resource-modules.ts";
import { NO_SHORTCUTS } from "./shortcuts.ts";
import { parseSourcePath } from "./source-path.ts";

type Lowered = ReturnType<typeof lower> & { readonly untranslated?: readonly UntranslatedPart[] };

/** Keeping going gets past any error that some text is to blame for. */
const mustStop = (diagnostics: readonly Diagnostic[], { keepGoing }: CompileOptions): boolean =>
  hasErrors(keepGoing ? diagnostics.filter(({ span }) => !span) : diagnostics);

// Loaded on first use, and shared by all compilations.
let classPath: ReturnType<typeof createJdkClassPath> | undefined;
let runtime: RuntimeLibrary | undefined;

/** Code within the limits can still be too deep for an ordinary stack, on which the API runs. */
export async function compile(...job: Parameters<typeof runStages>): Promise<Compilation> {
  try {
    return withWarningsAsErrors(await runStages(...job), job[2]?.warningsAsErrors);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    // They fill themselves on demand, and may have been stopped halfway.
    classPath = runtime = undefined;
    const diagnostics = locateDiagnostics([stackExhausted()]);
    return { modules: [], mainMethods: [], diagnostics, sourceCount: job[0].length, jdkCalls: {} };
  }
}

/** `readingDiagnostics` are those found while the sources were read. */
async function runStages(
  sources: readonly SourceFile[],
  goal: Goal,
  options: CompileOptions = {},
  readingDiagnostics: readonly Diagnostic[] = [],
  formatOptionsOf?: FormatOptionsOf,
  lombokConfigurationsOf?: ConfigurationsOf,
): Promise<Compilation> {
  const { recall, onProgress } = options.shortcuts ?? NO_SHORTCUTS;
  const diagnostics = [...readingDiagnostics];
  const analysed = analyse(sources, diagnostics, goal, options, lombokConfigurationsOf);
  const lowered = analysed && withResources(analysed, options, (each) => void diagnostics.push(each));
  const modules: CompiledModule[] = [];
  const formats =
    lowered && goal === "formatted" && formatOptionsOf && !mustStop(diagnostics, options)
      ? await checkedOptions(lowered, formatOptionsOf, diagnostics)
      : undefined;
  if (lowered && goal !== "diagnostics" && !mustStop(diagnostics, options)) {
    const testSources = new Set(options.testSources);
    for (const { source, module } of lowered.modules) {
      const role = isTestModule(module) ? { isTest: true } : testSources.has(source.path) && { isTestSupport: true };
      onProgress({ stage: "Printing", done: modules.length, total: lowered.modules.length });
      const format = formats?.get(module);
      const [emitted, warnings] = await recall(
        module,
        `emit ${JSON.stringify(format)}`,
        () => {},
        async () => {
          const found: Diagnostic[] = [];
          return [await emit(source, module, goal, found, lowered.keptRules, format, options), found] as const;
        },
      );
      diagnostics.push(...warnings);
      modules.push({ ...emitted, ...role });
    }
    modules.push(...lowered.resourceModules);
  }
  const { library, manifests = [] } = options.linkage ?? {};
  const needed = manifests.map(({ name }) => name);
  return {
    modules,
    ...(library && modules.length > 0 && { manifest: lowered!.manifest(library.name, needed) }),
    ...(options.keepGoing && !mustStop(diagnostics, options) && { untranslated: analysed?.untranslated }),
    mainMethods: lowered?.entryPoints.map(({ source: _source, ...method }) => method) ?? [],
    ...(lowered?.staticMethods && { staticMethods: lowered.staticMethods }),
    diagnostics: locateDiagnostics(diagnostics),
    sourceCount: sources.length,
    jdkCalls: (goal === "diagnostics" && lowered?.countJdkCalls()) || {},
  };
}

/** Stops after the first stage with an error, since the next would only report its consequences. */
function analyse(
  sources: readonly SourceFile[],
  diagnostics: Diagnostic[],
  goal: Goal,
  options: CompileOptions,
  lombokConfigurationsOf?: ConfigurationsOf,
): Lowered | undefined {
  const { allowUnknown = false, keepGoing = false, sourcePathFiles = [] } = options;
  const { recall, check, lowering, onProgress } = options.shortcuts ?? NO_SHORTCUTS;
  const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
  const fragments = sources.length === 1 ? options.fragments : undefined;
  const read = keepGoing ? parseAroundErrors : parse;
  const units = sources.flatMap((source, done) => {
    onProgress({ stage: "Parsing", done, total: sources.length });
    return recall(source, `parse ${fragments}`, report, (own) => read(source, own, fragments)) ?? [];
  });
  for (const unit of units) reportMisnamedFile(unit, report);
  if (mustStop(diagnostics, options)) return undefined;

  const expanded = withoutOwnLogger(expandLombok(units, report, lombokConfigurationsOf), options.linkage?.manifests);
  if (mustStop(diagnostics, options)) return undefined;

  onProgress({ stage: "Checking" });
  classPath ??= createJdkClassPath(readPackageFile);
  if (keepGoing) usesOfLostClasses(sources, units, classPath).forEach(report);
  const onSourcePath = expandLombok(parseSourcePath(sourcePathFiles, units, recall), () => {}, lombokConfigurationsOf)
    // Both expansions may add the logger.
    .filter(({ file }) => !expanded.some((unit) => unit.file === file));
  const linker = new Linker(options.linkage ?? {}, expanded, onSourcePath, report, recall);
  const { others, externals } = linker;
  if (externals.size > 0 && mustStop(diagnostics, options)) return undefined;
  const elsewhere = new Map<SourceFile | undefined, Diagnostic[]>(
    [...others.map(({ file }) => file), ...externals.keys()].map((file) => [file, []]),
  );
  const divert = (diagnostic: Diagnostic, own: Diagnostic[]): void =>
    void (elsewhere.get(diagnostic.span?.file) ?? own).push(diagnostic);
  const { units: checked, types } = check(
    [...expanded, ...others],
    classPath,
    (each) => divert(each, diagnostics),
    ({ file }) => allowUnknown || keepGoing || elsewhere.has(file),
    keepGoing,
  );
  if (mustStop(diagnostics, options)) return undefined;

  onProgress({ stage: "Translating" });
  runtime ??= createRuntimeLibrary(readPackageFile, classPath);
  const exactRuntime = runtime;
  const mended = checked.map((unit): CompilationUnit => {
    const errors = elsewhere.get(unit.file)?.filter(isError);
    if (!errors || externals.has(unit.file)) return unit;
    const faults = { errors, guesses: [] };
    return recall(
      unit,
      `source path ${faultsAsText(faults)}`,
      () => {},
      (ignore) => ({
        ...stubBrokenCode(unit, faults, types, exactRuntime, ignore),
        isOnSourcePath: true,
      }),
    );
  });
  const usable = linker.link(mended, types, runtime, options.testSources, recall);
  const choices = { isUnchecked: options.unchecked, explains: options.explain, listsMethods: options.listsMethods };
  if (keepGoing) {
    const kept = lowerKeepingGoing(
      { units: usable, types, diagnostics },
      runtime,
      (units, library, report) => lower({ units, types, ...choices }, library, report, undefined, false, lowering),
      recall,
    );
    diagnostics.length = 0;
    for (const each of kept.diagnostics) divert(each, diagnostics);
    reportClashes(kept.lowered, report);
    return { ...kept.lowered, untranslated: kept.untranslated };
  }
  const lowerWith = (library: RuntimeLibrary): [Lowered, Diagnostic[]] => {
    const found: Diagnostic[] = [];
    return [
      lower(
        { units: usable, types, ...choices },
        library,
        (each) => divert(each, found),
        undefined,
        goal === "nullAudit",
        library === exactRuntime ? lowering : undefined,
      ),
      found,
    ];
  };
  const [exact, found] = lowerWith(runtime);
  const lowered = allowUnknown && found.some(isMissingFromRuntime) ? lowerWith(withEveryClass(runtime))[0] : exact;
  for (const diagnostic of allowUnknown ? toleratingMissing(found) : found) report(diagnostic);
  reportClashes(lowered, report);
  return lowered;
}

function reportClashes({ modules }: Lowered, report: Report): void {
  const sourceByPath = new Map<string, SourceFile>();
  for (const { source, module } of modules) {
    const first = sourceByPath.get(module.path);
    if (first) report(clashingOutput(module.path, first.path, source.path));
    else sourceByPath.set(module.path, source);
  }
}

/** Tries each set of options on a sample, so that a later failure of prettier is known to be our own bug. */
async function checkedOptions(
  { modules }: Lowered,
  optionsOf: FormatOptionsOf,
  diagnostics: Diagnostic[],
): Promise<Map<Module, Options | undefined>> {
  const { formatTypeScript } = await import("../emit/format.ts");
  const options = new Map<Module, Options | undefined>();
  const tried = new Set<string | undefined>();
  for (const { module } of modules) {
    try {
      options.set(module, await optionsOf(module.path));
      const key = JSON.stringify(options.get(module));
      if (!tried.has(key)) await formatTypeScript("{ sample; }", options.get(module));
      tried.add(key);
    } catch (error) {
      diagnostics.push(badFormatOptions(module.path, error));
      break;
    }
  }
  return options;
}

/** Prettier is slow to load, so it waits until it is needed. */
async function emit(
  source: SourceFile,
  module: Module,
  goal: Exclude<Goal, "diagnostics">,
  diagnostics: Diagnostic[],
  keptRules: readonly KeptRule[],
  options?: Options,
  { sourceMaps, explain, shortcuts = NO_SHORTCUTS }: CompileOptions = {},
): Promise<CompiledModule> {
  const printed = printModule(module, sourceMaps || explain);
  const { text, lineSpans } = printed;
  const names = { path: module.path, sourcePath: source.path, publicClasses: module.publicClasses };
  if (goal === "formatted") {
    const { formatTypeScript } = await import("../emit/format.ts");
    try {
      const formatted = await shortcuts.format(text, options, () => formatTypeScript(text, options));
      return {
        ...names,
        text: formatted,
        ...(sourceMaps && mapToSource(source, printed, formatted)),
        ...(explain && explained(source, rangesAfterFormatting(printed.ranges, text, formatted), keptRules)),
      };
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      diagnostics.push(leftUnformatted({ file: source, start: 0, end: 0 }));
    }
  }
  const javaLines = lineSpans.map((span) => (span?.file === source ? lineAndColumn(source, span.start).line : 0));
  return {
    ...names,
    text,
    javaLines,
    ...(sourceMaps && mapToSource(source, printed, text)),
    ...(explain && explained(source, printed.ranges, keptRules)),
  };
}
