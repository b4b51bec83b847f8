/** The pipeline, from text to text. */
import { withWarningsAsErrors } from "../config/warnings-as-errors.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { stackExhausted } from "../diagnostics/limits.ts";
import { locateDiagnostics } from "../diagnostics/locate.ts";
import type { ConfigurationsOf } from "../lombok/configuration.ts";
import { isStackOverflow } from "../syntax/failure.ts";
import type { SourceFile } from "../syntax/source.ts";
import { analyse, mustStop } from "./analyse.ts";
import type { Compilation, CompileOptions, FormatOptionsOf, Goal } from "./compilation.ts";
import { checkedOptions, emitModules } from "./emit-modules.ts";
import { forgetJdk } from "./jdk.ts";
import { withResources } from "./resource-modules.ts";

/** Code within the limits can still be too deep for an ordinary stack, on which the API runs. */
export async function compile(...job: Parameters<typeof runStages>): Promise<Compilation> {
  try {
    return withWarningsAsErrors(await runStages(...job), job[2]?.warningsAsErrors);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    forgetJdk();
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
  const diagnostics = [...readingDiagnostics];
  const analysed = analyse(sources, diagnostics, goal, options, lombokConfigurationsOf);
  const lowered = analysed && withResources(analysed, options, (each) => void diagnostics.push(each));
  const formats =
    lowered && goal === "formatted" && formatOptionsOf && !mustStop(diagnostics, options)
      ? await checkedOptions(lowered, formatOptionsOf, diagnostics)
      : undefined;
  const modules =
    lowered && goal !== "diagnostics" && !mustStop(diagnostics, options)
      ? [...(await emitModules(lowered, goal, formats, options, diagnostics)), ...lowered.resourceModules]
      : [];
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
