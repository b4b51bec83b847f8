import type { LocatedDiagnostic, Location } from "./locate.ts";

/** A longer line is cut around the blamed text. */
const FRAME_WIDTH = 160;

/** `FILE:LINE:COLUMN: error JT1234: message`, then a code frame and the hint. */
export function formatDiagnostic({ code, severity, message, hint, location }: LocatedDiagnostic): string {
  const place = location ? `${location.file}:${location.line}:${location.column}` : "javats";
  const lines = [`${place}: ${severity} ${code}: ${message}`];
  if (location) lines.push(...codeFrame(location));
  if (hint !== "") lines.push(`  hint: ${hint}`);
  return lines.map(withoutControls).join("\n");
}

function codeFrame({ line, column, endLine, endColumn, lineText }: Location): string[] {
  const start = column - 1;
  const from = lineText.length > FRAME_WIDTH ? Math.max(0, start - FRAME_WIDTH / 2) : 0;
  const to = Math.min(lineText.length, from + FRAME_WIDTH);
  const end = endLine === line ? Math.min(endColumn - 1, to) : to;
  const before = (from > 0 ? "..." : "") + lineText.slice(from, start);
  const shown = before + lineText.slice(start, to) + (to < lineText.length ? "..." : "");
  // Tabs stay tabs, so the mark lines up at any tab width.
  const mark = before.replace(/[^\t]/gu, " ") + (lineText.slice(start, end).trimEnd().replace(/./gsu, "^") || "^");
  return [`  ${line} | ${shown}`, `  ${" ".repeat(String(line).length)} | ${mark}`];
}

/** The text comes from the user's file, and must not steer their terminal. */
function withoutControls(text: string): string {
  return text.replace(/(?![\t\n])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}
