import type { Span } from "../syntax/source.ts";

/**
 * The first digit gives the kind: 1 input and syntax, 2 Java's static rules, 3 valid Java that cannot be translated,
 * 4 behaviour that may differ, 5 project and configuration.
 */
export type DiagnosticCode = `JT${1 | 2 | 3 | 4 | 5}${number}`;

export interface Diagnostic {
  readonly code: DiagnosticCode;
  readonly severity: "error" | "warning";
  /** Absent when no text is to blame, as for a missing path. */
  readonly span?: Span;
  readonly message: string;
  readonly hint: string;
  /** The part of the JDK that the runtime lacks, if that is the reason. */
  readonly missing?: string;
}

export type Report = (diagnostic: Diagnostic) => void;
