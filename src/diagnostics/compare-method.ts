/** Why `javats compare --method` could not compare. */
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

function error(code: DiagnosticCode, message: string, hint: string): Diagnostic {
  return { code, severity: "error", message, hint };
}

const CHOOSE_OVERLOAD = "To choose one overload, add its parameter types, as in --method 'Maths.mid(int, int)'.";

export function unknownMethod(name: string, candidates: readonly string[]): Diagnostic {
  const hint = candidates.length > 0 ? `These are static: ${candidates.join(", ")}.` : "The input has none at all.";
  return error("JT5330", `No static method is named ${name}.`, hint);
}

export function ambiguousMethod(name: string, candidates: readonly string[]): Diagnostic {
  return error(
    "JT5331",
    `Several classes have a static method ${name}: ${candidates.join(", ")}.`,
    `Choose one, as in --method ${candidates[0]}.`,
  );
}

export function unsupportedParameter(signature: string, name: string, type: string, isOverloaded: boolean): Diagnostic {
  const hint =
    "It can make primitives, boxes, strings, enums, and arrays and lists of them. Compare a method that builds the " +
    "argument from those.";
  const message = `compare cannot make values of type ${type} for the parameter ${name} of ${signature}.`;
  return error("JT5332", message, isOverloaded ? `${hint} ${CHOOSE_OVERLOAD}` : hint);
}

export function unsupportedResult(signature: string, type: string): Diagnostic {
  return error(
    "JT5333",
    `compare cannot tell whether two results of ${signature} are the same, since they have the type ${type}.`,
    "Give the class a toString method, or compare a method that returns the result as a string.",
  );
}

export function missingCounterpart(path: string, signature: string, isOverloaded: boolean): Diagnostic {
  const hint = "Give it a top-level function, or a class with a static method, of that name.";
  const message = `${path} has no counterpart of ${signature}.`;
  return error("JT5334", message, isOverloaded ? `${hint} ${CHOOSE_OVERLOAD}` : hint);
}

export function sideFailed(side: string, reason: string): Diagnostic {
  return error(
    "JT5335",
    `Cannot load ${side}: ${reason.split("\n")[0].replace(/\.$/, "")}.`,
    "It must load without an error, since its top-level code runs before the first call.",
  );
}

export function nothingCompared(signature: string): Diagnostic {
  return error(
    "JT5336",
    `No call of ${signature} ended within the limits of time, memory and stack.`,
    "If it needs more time, raise --timeout.",
  );
}
