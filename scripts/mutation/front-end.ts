/** Runs bytes through parsing, checking and lowering, and tells how far they came. */
import { runInNewContext } from "node:vm";
import { check } from "../../src/check/check.ts";
import type { ClassPath } from "../../src/check/symbols.ts";
import type { Diagnostic, Report } from "../../src/diagnostics/diagnostic.ts";
import { hasErrors, locateDiagnostics, type LocatedDiagnostic } from "../../src/diagnostics/locate.ts";
import { formatDiagnostic } from "../../src/diagnostics/render.ts";
import type { RuntimeLibrary } from "../../src/jdk/runtime-library.ts";
import { expandLombok } from "../../src/lombok/expand.ts";
import { lower } from "../../src/lower/lower.ts";
import { decode } from "../../src/syntax/decode.ts";
import { parse } from "../../src/syntax/parse.ts";

export interface Libraries {
  readonly jdk: ClassPath;
  readonly runtime: RuntimeLibrary;
}

export interface Outcome {
  /** The stage that reported an error, if any did. */
  readonly verdict: "syntax" | "check" | "lowering" | "accepted";
  readonly diagnostics: readonly LocatedDiagnostic[];
}

const HANG_MILLISECONDS = 30_000;

/** Throws where the compiler does, and where it does not end. */
export function runFrontEnd(bytes: Uint8Array, libraries: Libraries): Outcome {
  const diagnostics: Diagnostic[] = [];
  const run = (): Outcome["verdict"] => runStages(bytes, libraries, diagnostics);
  const verdict: Outcome["verdict"] = runInNewContext("run()", { run }, { timeout: HANG_MILLISECONDS });
  const located = locateDiagnostics(diagnostics);
  located.forEach(formatDiagnostic);
  return { verdict, diagnostics: located };
}

function runStages(bytes: Uint8Array, { jdk, runtime }: Libraries, diagnostics: Diagnostic[]): Outcome["verdict"] {
  const report: Report = (diagnostic) => void diagnostics.push(diagnostic);
  const file = decode("Main.java", bytes, report);
  const unit = file && parse(file, report);
  if (hasErrors(diagnostics)) return "syntax";
  if (!unit) throw new Error("The parser gave neither a tree nor an error.");
  const units = expandLombok([unit], report);
  if (hasErrors(diagnostics)) return "check";
  const program = check(units, jdk, report);
  if (hasErrors(diagnostics)) return "check";
  lower(program, runtime, report);
  return hasErrors(diagnostics) ? "lowering" : "accepted";
}
