import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

/** A breach of Java's static rules. */
export const ruleError = (code: `JT2${number}`, span: Span, message: string, hint: string): Diagnostic => ({
  code,
  severity: "error",
  span,
  message,
  hint,
});

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
