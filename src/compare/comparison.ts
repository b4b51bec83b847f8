/** The plain data behind the terminal view, `--json` and `--html`. docs/compare.md describes it as a format. */
import type { LocatedDiagnostic } from "../diagnostics/locate.ts";

/** How the program ran on one side. */
export interface Side {
  readonly stdout: string;
  readonly stderr: string;
  /** Absent if it was stopped. */
  readonly status?: number;
  readonly stopped?: "time" | "output" | "signal";
  /** The main thread's uncaught exception, as its `toString` gives it. */
  readonly exception?: string;
}

export interface JavaLine {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export interface Difference {
  readonly kind: "output" | "exception" | "status";
  /** In the output, from 1. */
  readonly line?: number;
  readonly column?: number;
  /** What printed or threw it. */
  readonly java?: JavaLine;
}

/** `inconclusive`: a side was stopped before any difference showed. `error`: the program could not be run. */
export type Verdict = "same" | "different" | "inconclusive" | "error";

export interface Comparison {
  readonly name: string;
  readonly args: readonly string[];
  readonly verdict: Verdict;
  /** At most one of each kind, in the order above. */
  readonly differences: readonly Difference[];
  readonly diagnostics: readonly LocatedDiagnostic[];
  /** Both are absent after an error. */
  readonly jvm?: Side;
  readonly typescript?: Side;
}

export interface ComparisonReport {
  readonly version: 1;
  /** The JDK's feature release. */
  readonly jdk: number;
  readonly comparisons: readonly Comparison[];
}

export function exitStatusOf(comparisons: readonly Comparison[]): number {
  if (comparisons.some(({ verdict }) => verdict === "different")) return 1;
  return comparisons.every(({ verdict }) => verdict === "same") ? 0 : 2;
}
