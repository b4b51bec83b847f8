import type { Diagnostic } from "../diagnostics/diagnostic.ts";

/** Carries a file's first syntax error out to `parse`. */
export class SyntaxFailure extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

export function fail(diagnostic: Diagnostic): never {
  throw new SyntaxFailure(diagnostic);
}

/** V8 and JavaScriptCore throw a RangeError, SpiderMonkey an InternalError. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /call stack size|too much recursion/i.test(error.message);
}
