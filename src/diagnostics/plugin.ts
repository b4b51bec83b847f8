import type { Diagnostic } from "./diagnostic.ts";

export const notInUnit = (file: string, sources: readonly string[]): Diagnostic => ({
  code: "JT5180",
  severity: "error",
  message: `${file} is imported, but no module comes of it when ${sources.join(", ")} is translated.`,
  hint: 'Check that it declares a class, and that "sources", "exclude" and "tests" let it in.',
});

export const typesNotWritten = (folder: string, reason: string): Diagnostic => ({
  code: "JT5181",
  severity: "warning",
  message: `Cannot write the declarations to ${folder}: ${reason}.`,
  hint: "Check the folder's permissions, or give the plugin the option types: false.",
});
