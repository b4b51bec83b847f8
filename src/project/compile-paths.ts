import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Compilation, CompileOptions, Goal } from "./compilation.ts";
import { compile } from "./compile.ts";
import { configuredOptions } from "./prettier-configuration.ts";
import { readSources } from "./read-sources.ts";

export function compilePaths(paths: readonly string[], goal: Goal, options: CompileOptions = {}): Promise<Compilation> {
  const diagnostics: Diagnostic[] = [];
  const sources = readSources(paths, (diagnostic) => void diagnostics.push(diagnostic));
  const formatOptionsOf = options.outputFolder === undefined ? undefined : configuredOptions(options.outputFolder);
  return compile(sources, goal, options, diagnostics, formatOptionsOf);
}
