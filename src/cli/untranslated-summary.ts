import type { UntranslatedPart } from "../project/compilation.ts";

/** What `--keep-going` left out, a line each. Empty if that is nothing. */
export function summarizeUntranslated(parts: readonly UntranslatedPart[]): string {
  if (parts.length === 0) return "";
  const rows = parts.map(({ name, diagnostic: { code, message } }) => `  ${name}: ${code} ${message}\n`);
  return `\nNot translated, in whole or in part (${parts.length}):\n${rows.join("")}`;
}
