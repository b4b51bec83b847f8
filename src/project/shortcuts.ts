/** The places where a build that follows another can save work. `src/incremental` fills them. */
import type { Options } from "prettier";
import { check } from "../check/check.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { LoweringSteps } from "../lower/lower.ts";

export interface Progress {
  readonly stage: "Parsing" | "Checking" | "Translating" | "Printing";
  /** Counted in files, where the stage takes them one at a time. */
  readonly done?: number;
  readonly total?: number;
}

/** `work` depends on nothing but the subject and the text of `step`. What it reported is reported again. */
export type Recall = <T>(subject: object, step: string, report: Report, work: (report: Report) => T) => T;

export interface Shortcuts {
  readonly recall: Recall;
  readonly check: typeof check;
  readonly lowering?: LoweringSteps;
  readonly format: (text: string, options: Options | undefined, work: () => Promise<string>) => Promise<string>;
  readonly onProgress: (progress: Progress) => void;
}

export const NO_SHORTCUTS: Shortcuts = {
  recall: (_subject, _step, report, work) => work(report),
  check,
  format: (_text, _options, work) => work(),
  onProgress: () => {},
};
