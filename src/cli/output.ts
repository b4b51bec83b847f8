import { hasErrors, type LocatedDiagnostic } from "../diagnostics/locate.ts";
import { formatDiagnostic } from "../diagnostics/render.ts";
import type { Compilation } from "../project/compilation.ts";
import { STDERR, STDOUT, writeAll } from "../project/descriptors.ts";
import { unwritablePath } from "../project/errors.ts";
import { summarizeUntranslated } from "./untranslated-summary.ts";

export const formatAll = (diagnostics: readonly LocatedDiagnostic[]): string =>
  diagnostics.map((diagnostic) => `${formatDiagnostic(diagnostic)}\n`).join("\n");

/** False if an error stopped it. */
export function reportCompilation({
  diagnostics,
  untranslated,
}: Pick<Compilation, "diagnostics" | "untranslated">): boolean {
  writeAll(STDERR, formatAll(diagnostics) + summarizeUntranslated(untranslated ?? []));
  return !hasErrors(diagnostics) || !!untranslated;
}

export function print(text: string): number {
  try {
    writeAll(STDOUT, text);
    return 0;
  } catch (error) {
    return fail(unwritablePath("standard output", error));
  }
}

export function fail(diagnostic: LocatedDiagnostic, status: number = 1): number {
  writeAll(STDERR, `${formatDiagnostic(diagnostic)}\n`);
  return status;
}
