/** Tests that are translated, and fail when they are run. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

export const unknownExtension = (span: Span, what: string): Diagnostic => ({
  code: "JT3510",
  severity: "warning",
  span,
  message: `javats does not run ${what}.`,
  hint: "The tests that need it fail. Do its work in the test, or in a method that runs before or after each.",
});

export const otherTestFramework = (span: Span, framework: string): Diagnostic => ({
  code: "JT3512",
  severity: "warning",
  span,
  message: `javats does not run ${framework} tests.`,
  hint: "The class is translated, but its tests are neither run nor counted. Move them to JUnit.",
});

export const invalidTest = (span: Span, message: string): Diagnostic => ({
  code: "JT3511",
  severity: "warning",
  span,
  message,
  hint: "The tests that need it fail. Mend the declaration, or add the sources that it names.",
});
