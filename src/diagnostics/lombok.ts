/** Lombok that cannot be expanded. */
import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

const DELOMBOK = "expand the sources first: java -jar lombok.jar delombok SOURCES -d EXPANDED.";

export const unsupportedAnnotation = (span: Span, name: string): Diagnostic => ({
  code: "JT3101",
  severity: "error",
  span,
  message: `javats does not expand Lombok's @${name}.`,
  hint: `Write out what it generates, or ${DELOMBOK}`,
});

export const unsupportedOption = (span: Span, annotation: string, option: string): Diagnostic => ({
  code: "JT3102",
  severity: "error",
  span,
  message: `javats does not expand @${annotation} with ${option}.`,
  hint: `Check the spelling, do without it, or ${DELOMBOK}`,
});

export const misusedLombok = (span: Span, message: string, hint: string): Diagnostic => ({
  code: "JT3103",
  severity: "error",
  span,
  message,
  hint,
});

export const unsupportedSetting = (span: Span, setting: string): Diagnostic => ({
  code: "JT3104",
  severity: "error",
  span,
  message: `javats does not apply the Lombok setting ${setting}.`,
  hint: `Remove it, or ${DELOMBOK}`,
});
