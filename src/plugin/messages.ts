/** Diagnostics in the forms that bundlers show. */
import { resolve } from "node:path";
import type { PartialMessage } from "esbuild";
import type { LocatedDiagnostic } from "../diagnostics/locate.ts";
import { formatDiagnostic } from "../diagnostics/render.ts";

/** A broken import can give hundreds, and the first ones say what to mend. */
const SHOWN_ERRORS = 10;

export interface RollupMessage {
  readonly message: string;
  readonly pluginCode: string;
  readonly id?: string;
  readonly loc?: { file: string; line: number; column: number };
  readonly frame?: string;
}

/** The place is the first diagnostic's, and its frame is followed by the others. */
export function rollupMessage(diagnostics: readonly LocatedDiagnostic[]): RollupMessage {
  const [{ code, message, location }] = diagnostics;
  const frame = formatErrors(diagnostics).split("\n").slice(1).join("\n");
  const common = { message: `${code}: ${message}`, pluginCode: code, frame };
  if (location === undefined) return common;
  const file = resolve(location.file);
  return { ...common, id: file, loc: { file, line: location.line, column: location.column - 1 } };
}

export function esbuildMessage({ code, message, hint, location }: LocatedDiagnostic): PartialMessage {
  const common = { text: `${code}: ${message}`, notes: hint ? [{ text: hint }] : [] };
  if (location === undefined) return common;
  const { file, line, column, endLine, endColumn, lineText } = location;
  // esbuild counts columns in bytes.
  const bytesBefore = (end: number): number => Buffer.byteLength(lineText.slice(0, end - 1));
  const length = bytesBefore(endLine === line ? endColumn : Infinity) - bytesBefore(column);
  return { ...common, location: { file: resolve(file), line, column: bytesBefore(column), length, lineText } };
}

export function formatErrors(diagnostics: readonly LocatedDiagnostic[]): string {
  const hidden = diagnostics.length - SHOWN_ERRORS;
  const rest = hidden > 0 ? [`${hidden} more; javats check lists them all.`] : [];
  return [...diagnostics.slice(0, SHOWN_ERRORS).map(formatDiagnostic), ...rest].join("\n\n");
}

/** The fault is in the Java, so our own stack would only mislead. */
export function errorWithoutStack<Details extends { message: string }>(details: Details): Error & Details {
  return Object.assign(new Error(details.message), details, { stack: "" });
}
