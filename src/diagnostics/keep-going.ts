/** Errors that only keeping going gives (JT357x), since otherwise an earlier stage would have stopped. */
import type { ClassSymbol } from "../check/symbols.ts";
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

export const unavailable = (span: Span, reason: string): Diagnostic => ({
  code: "JT3570",
  severity: "error",
  span,
  message: reason,
  hint: "Add the sources that are missing, or mend those that have errors.",
});

export const unavailableClass = (span: Span, { binaryName }: ClassSymbol): Diagnostic =>
  unavailable(span, `The class ${binaryName.split("$")[0]} is not among the sources.`);

export const unavailableType = (span: Span): Diagnostic =>
  unavailable(span, "This depends on a declaration that is missing or has an error.");

export const compilerFailure = (span: Span, failure: unknown): Diagnostic => ({
  code: "JT3571",
  severity: "error",
  span,
  message: `javats failed on this code (${failure instanceof Error ? failure.message : String(failure)}).`,
  hint: "This is a bug in javats. Please report it with the code.",
});
