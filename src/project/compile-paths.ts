import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Compilation, Goal } from "./compilation.ts";
import { compile } from "./compile.ts";
import { configuredOptions } from "./prettier-configuration.ts";
import { readSources } from "./read-sources.ts";

/** `outputFolder` is where to look for a prettier configuration. */
export function compilePaths(paths: readonly string[], goal: Goal, outputFolder?: string): Promise<Compilation> {
  const diagnostics: Diagnostic[] = [];
  const sources = readSources(paths, (diagnostic) => void diagnostics.push(diagnostic));
  return compile(sources, goal, diagnostics, outputFolder === undefined ? undefined : configuredOptions(outputFolder));
}
