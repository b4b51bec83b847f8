/** Input that is too large, too deep or no text at all. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

function error(code: DiagnosticCode, span: Span | undefined, message: string, hint: string): Diagnostic {
  return { code, severity: "error", span, message, hint };
}

const grouped = (count: number): string => count.toLocaleString("en-US");

export const fileTooLarge = (path: string, limit: number): Diagnostic =>
  error(
    "JT1401",
    undefined,
    `${path} is larger than the limit of ${limit / 2 ** 20} MB.`,
    "Split it into several files.",
  );

export const binaryFile = (path: string): Diagnostic =>
  error(
    "JT1402",
    undefined,
    `${path} is a binary file, not Java source.`,
    "Give the .java files that it was made from.",
  );

export const tooManyTokens = (span: Span, limit: number): Diagnostic =>
  error(
    "JT1403",
    span,
    `The file has more than the limit of ${grouped(limit)} tokens.`,
    "Split it into several files, or move its data to a resource.",
  );

export const nestedTooDeeply = (span: Span, limit: number, subject: string = "The code is"): Diagnostic =>
  error(
    "JT1221",
    span,
    `${subject} nested deeper than the limit of ${limit} levels.`,
    "Move inner parts into variables or methods.",
  );

export const chainTooLong = (span: Span, limit: number): Diagnostic =>
  error(
    "JT1404",
    span,
    `This chain of operators, calls or 'else if' is longer than the limit of ${grouped(limit)} links.`,
    "Split it into several statements or methods.",
  );

export const stackExhausted = (span?: Span): Diagnostic =>
  error(
    "JT1405",
    span,
    "The code is too deep for the stack that the compiler was given.",
    "Move inner parts into variables or methods, or use the command line, which has a larger stack.",
  );

export const leftUnformatted = (span: Span): Diagnostic => ({
  code: "JT1406",
  severity: "warning",
  span,
  message: "The output of this file is nested too deeply for prettier, and is left unformatted.",
  hint: "Move inner calls and lambdas into variables or methods.",
});
