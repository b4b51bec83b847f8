import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Compilation, Goal } from "./compilation.ts";
import { compile } from "./compile.ts";
import { readSources } from "./read-sources.ts";

export function compilePaths(paths: readonly string[], goal: Goal): Promise<Compilation> {
  const diagnostics: Diagnostic[] = [];
  const sources = readSources(paths, (diagnostic) => void diagnostics.push(diagnostic));
  return compile(sources, goal, diagnostics);
}
