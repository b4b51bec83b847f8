/** What `javats test` reports beyond the tests' own failures. */
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

function error(code: DiagnosticCode, message: string, hint: string): Diagnostic {
  return { code, severity: "error", message, hint };
}

export function noTests(paths: readonly string[]): Diagnostic {
  return error(
    "JT5500",
    `No tests were found in ${paths.join(", ")}.`,
    "Give a Maven or Gradle project, or a folder with JUnit tests.",
  );
}

export function noMatchingTests(filters: readonly string[]): Diagnostic {
  return error(
    "JT5501",
    `No test matches ${filters.join(",")}.`,
    "A filter is CLASS, CLASS#METHOD or #METHOD, where * stands for any text.",
  );
}

export function testTimedOut(seconds: number): Diagnostic {
  return error("JT5502", `The test did not end within ${seconds} s.`, "If it is only slow, raise --timeout.");
}

export function testOutOfMemory(): Diagnostic {
  return error("JT5503", "The test ran out of memory.", "Raise the limit: NODE_OPTIONS=--max-old-space-size=8192.");
}

export function testCalledExit(status: number): Diagnostic {
  return error("JT5504", `The test called System.exit(${status}).`, "Throw an exception or return instead.");
}

export function testCrashed(reason: string): Diagnostic {
  return error(
    "JT5505",
    `The test's process stopped: ${reason.split("\n")[0].replace(/\.$/, "")}.`,
    "Run the test alone, with --filter.",
  );
}
