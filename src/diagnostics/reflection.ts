/** Reflection that may behave differently. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

export const doubtfulLookup = (span: Span): Diagnostic => ({
  code: "JT4550",
  severity: "warning",
  span,
  message: "This may not find a class that the JVM would find.",
  hint: "A class is found once its module is loaded, and a JDK class if the runtime has it. Import the module first.",
});
