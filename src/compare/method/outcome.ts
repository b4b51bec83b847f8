/** What one call came to, and whether two agree. */
import type { Value } from "./values.ts";

/** Values are as `show` writes them. */
export type Ending =
  | { readonly kind: "returned"; readonly value?: string }
  /** `isJava` is false for an error of JavaScript's own. */
  | { readonly kind: "threw"; readonly exception: string; readonly message: string | null; readonly isJava: boolean };

export type Outcome =
  | (Ending & { readonly argumentsAfter: readonly string[]; readonly printed: string })
  | { readonly kind: "exited"; readonly status: number }
  | { readonly kind: "stopped"; readonly limit: "time" | "memory" | "stack" | "size" };

/** A process that calls one of the methods, again and again. */
export interface Side {
  /** Resolves once calls can begin, so that starting counts towards no call's time. */
  start(): Promise<void>;
  call(method: number, input: readonly Value[]): Promise<Outcome>;
  /** It can be started again, and has then lost its state. */
  stop(): Promise<void>;
}

/** A side could not be loaded. */
export class StartFailure extends Error {
  readonly side: string;

  constructor(side: string, reason: string) {
    super(reason);
    this.side = side;
  }
}

/** The most characters in one outcome. */
export const SIZE_LIMIT = 1_000_000;
export const START_LIMIT_MS = 60_000;

export const LIMIT_ERRORS: ReadonlyMap<string, Outcome> = new Map([
  ["java.lang.OutOfMemoryError", { kind: "stopped", limit: "memory" }],
  ["java.lang.StackOverflowError", { kind: "stopped", limit: "stack" }],
]);

/** The JVM words these itself; see docs/semantics.md. */
const OWN_WORDING = ["java.lang.NullPointerException", "java.lang.ClassCastException"];

export type Aspect = "result" | "exception" | "arguments" | "output" | "ending";

/** With `anyErrorMatches`, an error that is not Java's stands for whatever exception the JVM threw. */
export function differenceOf(java: Outcome, other: Outcome, anyErrorMatches: boolean): Aspect | undefined {
  if (!("printed" in java) || !("printed" in other))
    return java.kind === "exited" && other.kind === "exited" && java.status === other.status ? undefined : "ending";
  if (java.kind === "returned" && other.kind === "returned") {
    if (java.value !== other.value) return "result";
  } else if (java.kind === "returned" || other.kind === "returned") return "exception";
  else if (other.isJava || !anyErrorMatches) {
    if (java.exception !== other.exception) return "exception";
    if (java.message !== other.message && !OWN_WORDING.includes(java.exception)) return "exception";
  }
  if (java.argumentsAfter.some((text, index) => text !== other.argumentsAfter[index])) return "arguments";
  return java.printed === other.printed ? undefined : "output";
}

/** Resolves to undefined if the time runs out first. */
export async function within<T>(milliseconds: number, promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), Math.min(milliseconds, 2 ** 31 - 1));
  });
  try {
    return await Promise.race([promise, late]);
  } finally {
    clearTimeout(timer);
  }
}
