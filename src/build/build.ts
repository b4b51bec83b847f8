/** What follows a compilation: its modules become a list of files, and that list is committed to the folder. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Compilation } from "../project/compilation.ts";
import { writeModules } from "../project/write-modules.ts";
import { withMapFiles } from "./map-files.ts";
import type { OutputFile } from "./output-file.ts";

export interface BuildSettings {
  readonly output: string;
}

export interface WriteOptions {
  /** Overwrite and delete files that javats did not write, or that were edited. */
  readonly force?: boolean;
  /** Write nothing, and report what is out of date. */
  readonly check?: boolean;
}

export interface WriteResult {
  /** Errors. Empty if the folder is now up to date. */
  readonly diagnostics: readonly Diagnostic[];
  /** Paths relative to the output folder. */
  readonly written: readonly string[];
  readonly removed: readonly string[];
}

/** Everything that the output folder should hold. Each step takes the list so far, and gives the next. */
export async function outputFiles(compilation: Compilation, settings: BuildSettings): Promise<readonly OutputFile[]> {
  let files: readonly OutputFile[] = compilation.modules;
  // Last, since a step that moves code must first bring its `mappings` up to date.
  files = withMapFiles(files, settings.output);
  return files;
}

/** For a compilation that has no errors, or that kept going. */
export async function writeOutput(
  compilation: Compilation,
  settings: BuildSettings,
  _options: WriteOptions = {},
): Promise<WriteResult> {
  const files = await outputFiles(compilation, settings);
  const failure = writeModules(settings.output, files);
  return { diagnostics: failure ? [failure] : [], written: failure ? [] : files.map(({ path }) => path), removed: [] };
}
