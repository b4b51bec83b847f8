/** What follows a compilation: its modules become a list of files, and that list is committed to the folder. */
import type { Compilation } from "../project/compilation.ts";
import { commitFiles, type WriteOptions, type WriteResult } from "./commit.ts";
import { withMapFiles } from "./map-files.ts";
import type { OutputFile } from "./output-file.ts";

export type { WriteOptions, WriteResult };

export interface BuildSettings {
  readonly output: string;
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
  options: WriteOptions = {},
): Promise<WriteResult> {
  const files = await outputFiles(compilation, settings);
  return commitFiles(settings.output, files, options);
}
