import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Compilation, CompileOptions, Goal } from "./compilation.ts";
import { compile } from "./compile.ts";
import { lombokConfigurationsOf } from "./lombok-configurations.ts";
import { configuredOptions } from "./prettier-configuration.ts";
import { readResources } from "./read-resources.ts";
import { readSources } from "./read-sources.ts";

export function compilePaths(paths: readonly string[], goal: Goal, options: CompileOptions = {}): Promise<Compilation> {
  const diagnostics: Diagnostic[] = [];
  const sources = readSources(paths, (diagnostic) => void diagnostics.push(diagnostic), options.encoding);
  // A fault in one of its files does not matter, but a path that cannot be read does.
  const reportPath = (diagnostic: Diagnostic): void => void (diagnostic.span ?? diagnostics.push(diagnostic));
  const sourcePathFiles = readSources(options.sourcePath ?? [], reportPath, options.encoding);
  const formatOptionsOf = options.outputFolder === undefined ? undefined : configuredOptions(options.outputFolder);
  // A file that was found in a folder or a jar is an ordinary one, even if it is alone.
  const isNamed = paths.length === 1 && (paths[0] === "-" || paths[0] === sources[0]?.path);
  return compile(
    sources,
    goal,
    {
      findResources: (report) => readResources(paths, report, options.outputFolder),
      ...options,
      sourcePathFiles,
      fragments: isNamed ? options.fragments : undefined,
    },
    diagnostics,
    formatOptionsOf,
    lombokConfigurationsOf,
  );
}
