import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

export const impliedImports = (span: Span, classes: readonly string[]): Diagnostic => ({
  code: "JT1301",
  severity: "warning",
  span,
  message: `The file has no imports, so ${classes.length === 1 ? "this one is" : "these are"} implied: ${classes.join(", ")}.`,
  hint: "Write the imports to choose other classes, or to use the file with javac or in a build.",
});

export const noInstance = (span: Span, name: string): Diagnostic => ({
  code: "JT1302",
  severity: "error",
  span,
  message: `${name} needs an object, and a fragment has none.`,
  hint: "Paste the class around this code too, or its constructor.",
});
