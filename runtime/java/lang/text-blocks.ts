// The line-by-line operations of `String`.
import type { int } from "../../core/primitives.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { isJavaWhitespace } from "./unicode.ts";

export function stripStart(text: string): string {
  let start = 0;
  while (start < text.length && isJavaWhitespace(text.charCodeAt(start))) start++;
  return text.slice(start);
}

export function stripEnd(text: string): string {
  let end = text.length;
  while (end > 0 && isJavaWhitespace(text.charCodeAt(end - 1))) end--;
  return text.slice(0, end);
}

const LINE_TERMINATOR = /\r\n?|\n/;

function indentationOf(line: string): int {
  return line.length - stripStart(line).length;
}

export function splitLines(text: string): string[] {
  const parts = text.split(LINE_TERMINATOR);
  if (parts.at(-1) === "") parts.pop();
  return parts;
}

export function shiftLines(text: string, count: int): string {
  const lines = splitLines(text);
  const shift = (line: string): string =>
    count >= 0 ? " ".repeat(count) + line : line.slice(Math.min(-count, indentationOf(line)));
  return lines.map((line) => `${shift(line)}\n`).join("");
}

/** Removes incidental white space (JLS §3.10.6). The last line counts even if it is blank. */
export function removeIndentation(text: string): string {
  const lines = text.split(LINE_TERMINATOR);
  const significant = lines.filter((line, i) => stripStart(line) !== "" || i === lines.length - 1);
  const common = significant.reduce((least, line) => Math.min(least, indentationOf(line)), Infinity);
  return lines.map((line) => stripEnd(line.slice(common))).join("\n");
}

const escapes: Readonly<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  s: " ",
  t: "\t",
  "'": "'",
  '"': '"',
  "\\": "\\",
  "\n": "",
  "\r": "",
  "\r\n": "",
};

export function interpretEscapes(text: string): string {
  return text.replace(/\\([0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|.|$)/gs, (_, escape: string) => {
    if (/^[0-7]/.test(escape)) return String.fromCharCode(parseInt(escape, 8));
    if (Object.hasOwn(escapes, escape)) return escapes[escape];
    const letter = escape || "\0";
    const code = letter.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0");
    throw new IllegalArgumentException(`Invalid escape sequence: \\${letter} \\\\u${code}`);
  });
}
