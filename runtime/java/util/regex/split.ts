import type { Program } from "./program.ts";

/** The parts of a text between matches, by the rules of `Pattern.split` and `splitWithDelimiters`. */
export function splitText(program: Program, text: string, limit: number, withDelimiters: boolean): string[] {
  const separator =
    limit > 0 || withDelimiters || !program.isPlainSeparator
      ? undefined
      : (program.literal ?? program.nativeFor(text)?.regExp("anywhere"));
  const parts = separator === undefined ? splitByMatches(program, text, limit, withDelimiters) : text.split(separator);
  if (limit === 0 && parts.length > 1) while (parts.at(-1) === "") parts.pop();
  return parts;
}

function splitByMatches(program: Program, text: string, limit: number, withDelimiters: boolean): string[] {
  const parts: string[] = [];
  const find = program.finder(text);
  let start = 0;
  for (let count = 1, match; count !== limit && (match = find()) !== null;) {
    // An empty match at the very start makes no empty first part.
    if (match.end === 0) continue;
    parts.push(text.slice(start, match.start));
    if (withDelimiters) parts.push(text.slice(match.start, match.end));
    start = match.end;
    count++;
  }
  parts.push(text.slice(start));
  return parts;
}
