/** What stops a build from changing its output folder. */
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

/** The paths stand on lines of their own if there are several. */
function about(code: DiagnosticCode, paths: readonly string[], one: string, many: string, hint: string): Diagnostic {
  const message =
    paths.length === 1 ? `${paths[0]} ${one}.` : [`${paths.length} files ${many}:`, ...paths].join("\n    ");
  return { code, severity: "error", message, hint };
}

export const foreignFiles = (paths: readonly string[]): Diagnostic =>
  about(
    "JT5150",
    paths,
    "would be overwritten, and javats did not write it",
    "would be overwritten, and javats did not write them",
    "Nothing was written. Move your files away, choose another output folder, or overwrite them with --force.",
  );

export const editedFiles = (paths: readonly string[]): Diagnostic =>
  about(
    "JT5151",
    paths,
    "was edited since javats wrote it, and would be overwritten or deleted",
    "were edited since javats wrote them, and would be overwritten or deleted",
    "Nothing was written. Make the change in the Java or copy it elsewhere, then build with --force.",
  );

export const outOfDate = (paths: readonly string[]): Diagnostic =>
  about("JT5152", paths, "is out of date", "are out of date", "Build without --check, and commit the output.");

export const sameFileTwice = (first: string, second: string): Diagnostic => ({
  code: "JT5153",
  severity: "error",
  message:
    first === second
      ? `Two parts of the output would both be written to ${first}.`
      : `${first} and ${second} would be one file on Windows and macOS.`,
  hint: "Rename the Java file, or change the setting that adds the other file.",
});

export const newerLedger = (path: string, version: number): Diagnostic => ({
  code: "JT5154",
  severity: "error",
  message: `${path} has format version ${version}, from a newer javats.`,
  hint: "Update javats, or delete the generated files with it and build again.",
});
