/** What javats mends in text that has been through a web page or a word processor. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

const warning = (code: DiagnosticCode, span: Span, message: string, hint: string): Diagnostic => ({
  code,
  severity: "warning",
  span,
  message,
  hint,
});

export const typographicQuotes = (span: Span, literal: string): Diagnostic =>
  warning(
    "JT1320",
    span,
    `Typographic quotes are read as straight ones: ${literal.replace(/[\r\n][^]*/, "")}.`,
    "Retype them as \" or '.",
  );

export const unusualSpaces = (span: Span, codePoint: number, count: number): Diagnostic =>
  warning(
    "JT1321",
    span,
    `U+${codePoint.toString(16).toUpperCase().padStart(4, "0")} is read as a space` +
      (count > 1 ? `, as are ${count - 1} more non-breaking or invisible characters.` : "."),
    "Replace non-breaking and zero-width spaces with plain ones.",
  );

export const markdownFence = (span: Span, hasProse: boolean): Diagnostic =>
  warning(
    "JT1322",
    span,
    hasProse ? "The Markdown around the fenced Java is left out." : "The Markdown fence is left out.",
    "Paste only the code.",
  );

export const elidedCode = (span: Span): Diagnostic =>
  warning("JT1323", span, "Code is elided here, and the translation does without it.", "Fill in the code.");

export const elidedValue = (span: Span): Diagnostic =>
  warning("JT1324", span, "A value is elided here, so the translation throws when it gets here.", "Fill in the value.");

export const elidedEnding = (span: Span, name: string, lack: "return a value" | "set a final field"): Diagnostic =>
  warning(
    "JT1325",
    span,
    `Without its elided code ${name} does not ${lack}, so the translation throws at its end.`,
    "Fill in the code.",
  );

export const hashForAt = (span: Span, name: string): Diagnostic =>
  warning("JT1326", span, `#${name} is read as @${name}.`, "Write annotations with @.");

export const misnamedFile = (span: Span, name: string): Diagnostic =>
  warning(
    "JT1327",
    span,
    `The public class ${name} is in a file of another name, which javac refuses.`,
    `Rename the file to ${name}.java.`,
  );

export const typographicDash = (span: Span, operator: string): Diagnostic =>
  warning("JT1328", span, `This dash is read as ${operator}.`, `Retype it as ${operator}.`);
