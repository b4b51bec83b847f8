import { compareText } from "../compare-text.ts";
import { lineAndColumn, lineStarts } from "../syntax/lines.ts";
import type { Span } from "../syntax/source.ts";
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

/** Lines and columns count from 1, columns in UTF-16 code units. The end is exclusive. */
export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** The text of `line`, for a code frame. */
  readonly lineText: string;
}

/** A diagnostic as plain data, which survives `JSON.stringify` and `postMessage`. */
export interface LocatedDiagnostic {
  readonly code: DiagnosticCode;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly hint: string;
  /** Absent when no text is to blame. */
  readonly location?: Location;
  /** The part of the JDK that the runtime lacks, if that is the reason. */
  readonly missing?: string;
}

/** Sorts by file, position and code, and drops repeats, so the result does not depend on the order of the passes. */
export function locateDiagnostics(diagnostics: readonly Diagnostic[]): LocatedDiagnostic[] {
  return diagnostics
    .toSorted(compare)
    .filter((diagnostic, index, sorted) => index === 0 || compare(sorted[index - 1], diagnostic) !== 0)
    .map(({ code, severity, message, hint, span, missing }) => ({
      code,
      severity,
      message,
      hint,
      ...(span && { location: locate(span) }),
      ...(missing && { missing }),
    }));
}

export function hasErrors(diagnostics: readonly Pick<Diagnostic, "severity">[]): boolean {
  return diagnostics.some(({ severity }) => severity === "error");
}

function locate({ file, start, end }: Span): Location {
  const { line, column } = lineAndColumn(file, start);
  const { line: endLine, column: endColumn } = lineAndColumn(file, end);
  const starts = lineStarts(file);
  const lineText = file.text.slice(starts[line - 1], starts[line]).replace(/\r?\n$|\r$/, "");
  return { file: file.path, line, column, endLine, endColumn, lineText };
}

function compare(a: Diagnostic, b: Diagnostic): number {
  return (
    compareText(a.span?.file.path ?? "", b.span?.file.path ?? "") ||
    (a.span?.start ?? 0) - (b.span?.start ?? 0) ||
    compareText(a.code, b.code) ||
    compareText(a.message, b.message)
  );
}
