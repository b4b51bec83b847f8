import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import type { ConfigurationsOf } from "../lombok/configuration.ts";
import type { SourceFile } from "../syntax/source.ts";
import type { CompileOptions, FormatOptionsOf } from "./compilation.ts";
import { noSources } from "./errors.ts";
import { lombokConfigurationsOf } from "./lombok-configurations.ts";
import { configuredOptions } from "./prettier-configuration.ts";
import { readResources } from "./read-resources.ts";
import { type Decoder, readSources, readSourcesAndTests } from "./read-sources.ts";
import { inCanonicalOrder } from "./source-order.ts";

/** The files as they are now, and the means to read what only some programs need. */
export interface Project {
  readonly sources: readonly SourceFile[];
  readonly options: CompileOptions;
  /** Those found while reading. */
  readonly diagnostics: readonly Diagnostic[];
  readonly formatOptionsOf?: FormatOptionsOf;
  readonly lombokConfigurationsOf: ConfigurationsOf;
}

export function readProject(paths: readonly string[], options: CompileOptions, decoder?: Decoder): Project {
  const diagnostics: Diagnostic[] = [];
  const { sources: found, testSources } = readInput(
    paths,
    (diagnostic) => void diagnostics.push(diagnostic),
    options,
    decoder,
  );
  const sources = inCanonicalOrder(found);
  // A fault in one of its files does not matter, but a path that cannot be read does.
  const reportPath = (diagnostic: Diagnostic): void => void (diagnostic.span ?? diagnostics.push(diagnostic));
  const sourcePathFiles = readSources(options.sourcePath ?? [], reportPath, options.encoding, undefined, decoder);
  const formatOptionsOf = options.outputFolder === undefined ? undefined : configuredOptions(options.outputFolder);
  // A file that was found in a folder or a jar is an ordinary one, even if it is alone.
  const isNamed = paths.length === 1 && (paths[0] === "-" || paths[0] === sources[0]?.path);
  return {
    sources,
    options: {
      findResources: (report) => readResources(paths, report, options.outputFolder, options.exclude),
      testSources,
      ...options,
      sourcePathFiles,
      fragments: isNamed ? options.fragments : undefined,
    },
    diagnostics,
    formatOptionsOf,
    lombokConfigurationsOf,
  };
}

function readInput(
  paths: readonly string[],
  report: Report,
  { tests: use, encoding, exclude }: CompileOptions,
  decoder?: Decoder,
): { sources: SourceFile[]; testSources?: string[] } {
  if (use === undefined) return { sources: readSources(paths, report, encoding, exclude, decoder) };
  const found: Diagnostic[] = [];
  const { sources, tests } = readSourcesAndTests(
    paths,
    (diagnostic) => void found.push(diagnostic),
    encoding,
    exclude,
    decoder,
  );
  const leftOut = new Set(use === "omit" ? tests : []);
  const leftOutPaths = new Set([...leftOut].map(({ path }) => path));
  for (const diagnostic of found) if (!leftOutPaths.has(diagnostic.span?.file.path ?? "")) report(diagnostic);
  if (leftOut.size > 0 && leftOut.size === sources.length) report(noSources(paths.join(", "), true));
  return {
    sources: sources.filter((file) => !leftOut.has(file)),
    testSources: use === "include" ? tests.map(({ path }) => path) : undefined,
  };
}
