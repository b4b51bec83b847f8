import type { Span } from "../syntax/source.ts";
import type { Diagnostic } from "./diagnostic.ts";

export const resourcesOutOfSight = (span: Span): Diagnostic => ({
  code: "JT4540",
  severity: "warning",
  span,
  message: "This looks for a resource, but the input is no folder or jar, so it has none.",
  hint: "Translate the folder or project that holds the file.",
});

export const resourcesTooLarge = (path: string, limit: number): Diagnostic => ({
  code: "JT5530",
  severity: "error",
  message: `With ${path}, the resources exceed the limit of ${limit / 1024 / 1024} MB.`,
  hint: "Keep the sources in src/main/java and only what they need in src/main/resources, or read large data as files.",
});
