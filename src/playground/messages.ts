/** What passes between the page and its workers. It imports nothing, since the two sides have different globals. */

export type Range = readonly [start: number, end: number];

export interface Problem {
  readonly code: string;
  readonly severity: "error" | "warning";
  readonly message: string;
  readonly hint: string;
  readonly java?: Range;
}

/** Offsets are into the editors' texts, however many files those hold. */
export interface Translation {
  /** Absent after an error. */
  readonly typescript?: string;
  readonly problems: readonly Problem[];
  readonly links: readonly { readonly java: Range; readonly typescript: Range }[];
  readonly explanations: readonly { readonly java: Range; readonly rule: string }[];
}

export interface Script {
  /** As imports name it: `shop/Basket.js`. */
  readonly path: string;
  /** CommonJS, since modules in memory cannot import each other in a cycle. */
  readonly code: string;
  /** The Java line behind each line of `code`, or 0 for none. */
  readonly javaLines: readonly number[];
}

export interface Program {
  readonly scripts: readonly Script[];
  readonly main: {
    readonly path: string;
    readonly exportName: string;
    readonly methodName: string;
    readonly isStatic: boolean;
    readonly takesArguments: boolean;
    readonly isFragment?: boolean;
  };
}

/** What the compiler's worker answers to each kind of request. */
export interface Answers {
  readonly translate: Translation;
  readonly prepare: { readonly program?: Program; readonly problems: readonly Problem[] };
}

export interface CompilerRequest {
  readonly id: number;
  readonly kind: keyof Answers;
  readonly source: string;
}

export interface CompilerReply {
  readonly id: number;
  readonly answer: Answers[keyof Answers];
}

export interface RunRequest {
  readonly program: Program;
  readonly args: readonly string[];
}

export type RunEvent =
  | { readonly kind: "output"; readonly stream: "out" | "err"; readonly text: string }
  | { readonly kind: "exit"; readonly status: number }
  | { readonly kind: "overflow" };

/** In UTF-16 code units, over both streams. */
export const OUTPUT_LIMIT = 100_000;
