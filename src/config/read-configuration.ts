import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { invalidJson, invalidValue, newerConfiguration } from "../diagnostics/configuration.ts";
import type { Report } from "../diagnostics/diagnostic.ts";
import type { SourceFile } from "../syntax/source.ts";
import { CONFIGURATION, FORMAT_VERSION } from "./keys.ts";
import { spanOf, type ValueOf } from "./shapes.ts";

export type Configuration = ValueOf<typeof CONFIGURATION>;

/** JSON with comments and trailing commas. What it gives is whole only if nothing was reported. */
export function readConfiguration(file: SourceFile, report: Report): Configuration | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(file.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors.length > 0) {
    const [{ error, offset, length }] = errors;
    return void report(invalidJson({ file, start: offset, end: offset + length }, printParseErrorCode(error)));
  }
  if (root === undefined) return {};
  const reading = { file, report };
  if (root.type !== "object") return void report(invalidValue(spanOf(root, reading), "The configuration", "an object"));
  // A newer format's keys would only be noise.
  const version = findNodeAtLocation(root, ["version"]);
  if (version && Number.isInteger(version.value) && version.value > FORMAT_VERSION) {
    return void report(newerConfiguration(spanOf(version, reading), version.value, FORMAT_VERSION));
  }
  return CONFIGURATION.read(root, "", reading);
}
