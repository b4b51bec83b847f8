/** Faults of javats.config.json, and of what it asks for. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic, DiagnosticCode } from "./diagnostic.ts";

function error(code: DiagnosticCode, span: Span | undefined, message: string, hint: string): Diagnostic {
  return { code, severity: "error", span, message, hint };
}

export function unreadableConfiguration(path: string, reason: string): Diagnostic {
  return error(
    "JT5100",
    undefined,
    `Cannot read the configuration ${path}: ${reason}.`,
    "Check the path, or write one with javats init.",
  );
}

const BACKSLASH = ["this string has a backslash that is no escape", "In a path, write / or \\\\."] as const;
const JSON_FAULTS: Readonly<Record<string, readonly [fault: string, hint: string] | undefined>> = {
  InvalidEscapeCharacter: BACKSLASH,
  InvalidUnicode: BACKSLASH,
  InvalidSymbol: ["this is no JSON value", "Put keys and strings in double quotes."],
  PropertyNameExpected: ["expected a key", "Put keys in double quotes."],
  ValueExpected: ["expected a value", "Add one, or remove the key."],
  ColonExpected: ["expected ':'", "Put one between a key and its value."],
  CommaExpected: ["expected ','", "Add one after the value before this."],
  CloseBraceExpected: ["expected '}'", "Close each object."],
  CloseBracketExpected: ["expected ']'", "Close each list."],
  EndOfFileExpected: ["expected the end of the file", "The file holds one object."],
  UnexpectedEndOfComment: ["this comment has no end", "Close it with */."],
  UnexpectedEndOfString: ["this string has no end", "Close it on the same line. In a path, write / or \\\\."],
};

export function invalidJson(span: Span, kind: string): Diagnostic {
  const [fault, hint] = JSON_FAULTS[kind] ?? ["this value cannot be read", "Correct it."];
  return error("JT5101", span, `The configuration is not valid JSON: ${fault}.`, hint);
}

export function unknownKey(span: Span, key: string, meant: string | undefined, keys: readonly string[]): Diagnostic {
  const hint = meant ? `Did you mean "${meant}"?` : `The keys are ${keys.join(", ")}.`;
  return error("JT5102", span, `The key "${key}" is unknown.`, hint);
}

export function invalidValue(span: Span, name: string, expected: string, meant?: string): Diagnostic {
  const hint = meant ? `Did you mean "${meant}"?` : "docs/configuration.md describes each key.";
  return error("JT5103", span, `${name} must be ${expected}.`, hint);
}

export function repeatedKey(span: Span, key: string): Diagnostic {
  return error("JT5104", span, `The key "${key}" is given twice.`, "Remove one of the two.");
}

export function missingKey(span: Span, name: string, key: string): Diagnostic {
  return error("JT5105", span, `${name} lacks the key "${key}".`, "Add it.");
}

export function newerConfiguration(span: Span, version: number, known: number): Diagnostic {
  return error(
    "JT5106",
    span,
    `The configuration has version ${version}, and this javats reads up to version ${known}.`,
    "Install a newer javats.",
  );
}

export function configurationExists(path: string): Diagnostic {
  return error("JT5107", undefined, `${path} exists already.`, "To replace it, add --force.");
}

export function nothingToConfigure(folder: string): Diagnostic {
  return error(
    "JT5108",
    undefined,
    `${folder === "." ? "This folder" : folder} holds no Java sources, other than tests.`,
    "Run javats init in the folder of the Java project.",
  );
}

export function allExcluded(paths: readonly string[]): Diagnostic {
  return error(
    "JT5109",
    undefined,
    `Every Java file of ${paths.join(", ")} is excluded.`,
    'Narrow the globs of "exclude".',
  );
}

export function barrelClash(path: string, sourcePath: string): Diagnostic {
  return error(
    "JT5110",
    undefined,
    `The barrel and ${sourcePath} would both become ${path}.`,
    'Give the barrel another name, as in "barrel": "all.ts".',
  );
}

export function noTypeScriptToImport(): Diagnostic {
  return error(
    "JT5111",
    undefined,
    'The import style "ts" does not go with the language "javascript".',
    'Choose the style "js" or "none", since no .ts file is written.',
  );
}
