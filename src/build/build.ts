/** What follows a compilation: its modules become a list of files, and that list is committed to the folder. */
import type { ProjectSettings } from "../config/settings.ts";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.ts";
import { MANIFEST_FILE } from "../libraries/manifest.ts";
import type { Compilation } from "../project/compilation.ts";
import { withVendoredRuntime } from "../vendor/vendor-runtime.ts";
import { withBarrel } from "./barrel.ts";
import { commitFiles, type WriteOptions, type WriteResult } from "./commit.ts";
import { formatterFor } from "./formatter.ts";
import { withImportStyle } from "./import-style.ts";
import { withMapFiles } from "./map-files.ts";
import type { OutputFile } from "./output-file.ts";

export type { WriteOptions, WriteResult };

export interface BuildSettings extends Partial<ProjectSettings> {
  readonly output: string;
}

/** Everything that the output folder should hold. Each step takes the list so far, and gives the next. */
export async function outputFiles(
  compilation: Compilation,
  settings: BuildSettings,
  report: Report = () => {},
): Promise<readonly OutputFile[]> {
  let files: readonly OutputFile[] = compilation.modules;
  const { output: folder, format: isFormatted = true } = settings;
  files = await withBarrel(files, settings.barrel ?? false, formatterFor(folder, isFormatted), report);
  if (settings.language === "javascript") {
    files = await (await import("./javascript.ts")).asJavaScriptOnAnyStack({ files, folder, isFormatted });
  }
  files = withImportStyle(files, settings.importStyle ?? "js");
  if (settings.vendorRuntime) files = withVendoredRuntime(files, settings);
  if (compilation.manifest !== undefined) files = [...files, { path: MANIFEST_FILE, text: compilation.manifest }];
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
  const diagnostics: Diagnostic[] = [];
  const files = await outputFiles(compilation, settings, (diagnostic) => void diagnostics.push(diagnostic));
  if (diagnostics.length > 0) return { diagnostics, written: [], removed: [] };
  return commitFiles(settings.output, files, options);
}
