import type { Diagnostic, DiagnosticCode } from "../diagnostics/diagnostic.ts";

function error(code: DiagnosticCode, message: string, hint: string): Diagnostic {
  return { code, severity: "error", message, hint };
}

/** What the system said, without its code, call and path: "permission denied". */
export function reasonOf(cause: unknown): string {
  const message = cause instanceof Error ? cause.message : String(cause);
  return /^E[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

export function errorCodeOf(cause: unknown): unknown {
  return cause instanceof Error && "code" in cause ? cause.code : undefined;
}

export function internalError(cause: unknown): Diagnostic {
  const reason = (cause instanceof Error ? cause.message : String(cause)).split("\n")[0];
  return error("JT5000", `internal error: ${reason} (a bug in javats; JAVATS_DEBUG=1 shows where)`, "");
}

export function wrongUsage(message: string): Diagnostic {
  return error("JT5001", message, "Run javats --help for the commands and their options.");
}

export function unreadablePath(path: string, cause: unknown): Diagnostic {
  return errorCodeOf(cause) === "ENOENT"
    ? error("JT5002", `${path} does not exist.`, "Give a .java file, a folder, or - for standard input.")
    : error("JT5003", `Cannot read ${path}: ${reasonOf(cause)}.`, "Check the path and its permissions.");
}

export function noSources(path: string, hasTests: boolean = false): Diagnostic {
  if (hasTests) return error("JT5004", `${path} holds only tests.`, "To translate them, give their folder.");
  return error("JT5004", `${path} holds no .java file.`, "Give the folder that holds the Java sources.");
}

export function notSource(path: string): Diagnostic {
  return error("JT5005", `${path} is not Java source.`, "Give .java files, a folder of them, or a sources jar.");
}

export function noMain(): Diagnostic {
  return error("JT5006", "No class has a main method.", "Add one, or translate a library with javats build.");
}

export function unknownMain(name: string, candidates: readonly string[]): Diagnostic {
  return error("JT5007", `No class named ${name} has a main method.`, `These have one: ${candidates.join(", ")}.`);
}

export function ambiguousMain(candidates: readonly string[]): Diagnostic {
  return error(
    "JT5008",
    `Several classes have a main method: ${candidates.join(", ")}.`,
    `Choose one, as in --main ${candidates[0]}.`,
  );
}

export function unwritablePath(path: string, cause: unknown): Diagnostic {
  return error("JT5009", `Cannot write ${path}: ${reasonOf(cause)}.`, "Check the folder and its permissions.");
}

export function clashingOutput(modulePath: string, first: string, second: string): Diagnostic {
  return error(
    "JT5010",
    `${first} and ${second} would both become ${modulePath}.`,
    "Rename one of the files, or translate them separately.",
  );
}

export function compilerOutOfMemory(): Diagnostic {
  return error("JT5011", "The compiler ran out of memory.", "Raise the limit: NODE_OPTIONS=--max-old-space-size=8192.");
}

export function badFormatOptions(modulePath: string, cause: unknown): Diagnostic {
  // Prettier colours its messages, and follows them with an excerpt of the file.
  const reason = reasonOf(cause)
    .replace(/\p{Cc}\[[\d;]*m/gu, "")
    .split("\n\n")[0]
    .replace(/\s+/g, " ")
    .replace(/[.:]$/, "");
  return error(
    "JT5012",
    `The prettier configuration for ${modulePath} is not valid: ${reason}.`,
    "Correct it, or skip formatting with --no-format.",
  );
}
