/** The stages from TypeScript trees to text. */
import type { Options } from "prettier";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { leftUnformatted } from "../diagnostics/limits.ts";
import { mapToSource } from "../emit/mappings.ts";
import { printModule } from "../emit/print.ts";
import { rangesAfterFormatting } from "../emit/ranges.ts";
import type { Module } from "../emit/tree.ts";
import { explained, type KeptRule } from "../explain/explained.ts";
import type { Lowered } from "../lower/lower.ts";
import { isTestModule } from "../lower/tests/modules.ts";
import { isStackOverflow } from "../syntax/failure.ts";
import { lineAndColumn } from "../syntax/lines.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { CompiledModule, CompileOptions, FormatOptionsOf, Goal } from "./compilation.ts";
import { badFormatOptions } from "./errors.ts";
import { formatHere } from "./format-here.ts";
import { NO_SHORTCUTS } from "./shortcuts.ts";

export type Formats = ReadonlyMap<Module, Options | undefined>;

interface Emitted {
  readonly module: CompiledModule;
  readonly warning?: Diagnostic;
}

/** Tries each set of options on a sample, so that a later failure of prettier is known to be our own bug. */
export async function checkedOptions(
  { modules }: Lowered,
  optionsOf: FormatOptionsOf,
  diagnostics: Diagnostic[],
): Promise<Formats> {
  const options = new Map<Module, Options | undefined>();
  const tried = new Set<string | undefined>();
  for (const { module } of modules) {
    try {
      options.set(module, await optionsOf(module.path));
      const key = JSON.stringify(options.get(module));
      if (!tried.has(key)) await formatHere("{ sample; }", options.get(module));
      tried.add(key);
    } catch (error) {
      diagnostics.push(badFormatOptions(module.path, error));
      break;
    }
  }
  return options;
}

export async function emitModules(
  { modules, keptRules }: Lowered,
  goal: Goal,
  formats: Formats | undefined,
  options: CompileOptions,
  diagnostics: Diagnostic[],
): Promise<CompiledModule[]> {
  const { recall, onProgress } = options.shortcuts ?? NO_SHORTCUTS;
  const testSources = new Set(options.testSources);
  let done = 0;
  const emitOne = async ({ source, module }: Lowered["modules"][number]): Promise<Emitted> => {
    const format = formats?.get(module);
    const work = (): Promise<Emitted> => emit(source, module, goal, keptRules, format, options);
    const emitted = await recall(module, `emit ${JSON.stringify(format)}`, () => {}, work);
    onProgress({ stage: "Printing", done: done++, total: modules.length });
    const role = isTestModule(module) ? { isTest: true } : testSources.has(source.path) && { isTestSupport: true };
    return { ...emitted, module: { ...emitted.module, ...role } };
  };
  // A pool wants all the texts at once. Without one, prettier would hold the trees of all of them.
  const begun = options.formatInPool ? modules.map(emitOne) : [];
  // A session recalls these promises, so none may be left open by another's failure.
  await Promise.allSettled(begun);
  const all: Emitted[] = [];
  for (const [index, each] of modules.entries()) all.push(await (begun[index] ?? emitOne(each)));
  for (const { warning } of all) if (warning) diagnostics.push(warning);
  return all.map(({ module }) => module);
}

async function emit(
  source: SourceFile,
  module: Module,
  goal: Goal,
  keptRules: readonly KeptRule[],
  format: Options | undefined,
  { sourceMaps, explain, shortcuts = NO_SHORTCUTS, formatInPool = formatHere }: CompileOptions,
): Promise<Emitted> {
  const printed = printModule(module, sourceMaps || explain);
  const { text, lineSpans } = printed;
  const names = { path: module.path, sourcePath: source.path, publicClasses: module.publicClasses };
  let warning: Diagnostic | undefined;
  if (goal === "formatted") {
    try {
      const formatted = await shortcuts.format(text, format, () => formatInPool(text, format));
      const maps = sourceMaps && mapToSource(source, printed, formatted);
      const links = explain && explained(source, rangesAfterFormatting(printed.ranges, text, formatted), keptRules);
      return { module: { ...names, text: formatted, ...maps, ...links } };
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      warning = leftUnformatted({ file: source, start: 0, end: 0 });
    }
  }
  const javaLines = lineSpans.map((span) => (span?.file === source ? lineAndColumn(source, span.start).line : 0));
  const maps = sourceMaps && mapToSource(source, printed, text);
  const links = explain && explained(source, printed.ranges, keptRules);
  return { module: { ...names, text, javaLines, ...maps, ...links }, warning };
}
