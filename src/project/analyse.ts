/** The stages from text to TypeScript trees. */
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { hasErrors } from "../diagnostics/locate.ts";
import { withoutOwnLogger } from "../libraries/link.ts";
import { Linker } from "../libraries/linkage.ts";
import type { ConfigurationsOf } from "../lombok/configuration.ts";
import { expandLombok } from "../lombok/expand.ts";
import { parse } from "../syntax/parse.ts";
import { reportMisnamedFile } from "../syntax/paste/file-name.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { CompileOptions, Goal } from "./compilation.ts";
import { Findings } from "./findings.ts";
import { sharedClassPath } from "./jdk.ts";
import { usesOfLostClasses } from "./lost-classes.ts";
import { type LoweredSources, lowerSources } from "./lower-sources.ts";
import { parseAroundErrors } from "./parse-around-errors.ts";
import { NO_SHORTCUTS } from "./shortcuts.ts";
import { parseSourcePath } from "./source-path.ts";

type ParsedUnit = NonNullable<ReturnType<typeof parse>>;

/** Keeping going gets past any error that some text is to blame for. */
export const mustStop = (diagnostics: readonly Diagnostic[], { keepGoing }: CompileOptions): boolean =>
  hasErrors(keepGoing ? diagnostics.filter(({ span }) => !span) : diagnostics);

/** Stops after the first stage with an error, since the next would only report its consequences. */
export function analyse(
  sources: readonly SourceFile[],
  diagnostics: Diagnostic[],
  goal: Goal,
  options: CompileOptions,
  lombokConfigurationsOf?: ConfigurationsOf,
): LoweredSources | undefined {
  const { allowUnknown = false, keepGoing = false } = options;
  const { recall, check, onProgress } = options.shortcuts ?? NO_SHORTCUTS;
  const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
  const units = parseSources(sources, options, report);
  if (mustStop(diagnostics, options)) return undefined;

  const expanded = withoutOwnLogger(expandLombok(units, report, lombokConfigurationsOf), options.linkage?.manifests);
  if (mustStop(diagnostics, options)) return undefined;

  onProgress({ stage: "Checking" });
  if (keepGoing) usesOfLostClasses(sources, units, sharedClassPath()).forEach(report);
  const onSourcePath = unitsOnSourcePath(units, expanded, options, lombokConfigurationsOf);
  const linker = new Linker(options.linkage ?? {}, expanded, onSourcePath, report, recall);
  const { others, externals } = linker;
  if (externals.size > 0 && mustStop(diagnostics, options)) return undefined;

  const findings = new Findings(diagnostics, [...others.map(({ file }) => file), ...externals.keys()]);
  const checked = check(
    [...expanded, ...others],
    sharedClassPath(),
    findings.report,
    ({ file }) => allowUnknown || keepGoing || findings.isElsewhere(file),
    keepGoing,
  );
  if (mustStop(diagnostics, options)) return undefined;

  onProgress({ stage: "Translating" });
  return lowerSources(checked, linker, findings, goal, options);
}

function parseSources(sources: readonly SourceFile[], options: CompileOptions, report: Report): ParsedUnit[] {
  const { recall, onProgress } = options.shortcuts ?? NO_SHORTCUTS;
  const fragments = sources.length === 1 ? options.fragments : undefined;
  const read = options.keepGoing ? parseAroundErrors : parse;
  const units = sources.flatMap((source, done) => {
    onProgress({ stage: "Parsing", done, total: sources.length });
    return recall(source, `parse ${fragments}`, report, (own) => read(source, own, fragments)) ?? [];
  });
  for (const unit of units) reportMisnamedFile(unit, report);
  return units;
}

function unitsOnSourcePath(
  units: readonly ParsedUnit[],
  expanded: readonly ParsedUnit[],
  { sourcePathFiles = [], shortcuts = NO_SHORTCUTS }: CompileOptions,
  lombokConfigurationsOf?: ConfigurationsOf,
): ParsedUnit[] {
  const parsed = parseSourcePath(sourcePathFiles, units, shortcuts.recall);
  // Both expansions may add the logger.
  const own = new Set(expanded.map(({ file }) => file));
  return expandLombok(parsed, () => {}, lombokConfigurationsOf).filter(({ file }) => !own.has(file));
}
