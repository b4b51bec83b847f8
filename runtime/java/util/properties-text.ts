// The text format of Properties.
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";

const ESCAPED: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };
const ESCAPES: Readonly<Record<string, string>> = { "\t": "t", "\n": "n", "\r": "r", "\f": "f" };

/** Gives the entries one by one, so that those before a malformed one are kept. */
export function* parseEntries(text: string): Generator<[key: string, value: string]> {
  for (const line of logicalLines(text)) {
    const [head, key] = /^((?:[^\\=: \t\f]|\\.)*)[ \t\f]*[=:]?[ \t\f]*/s.exec(line)!;
    yield [unescaped(key), unescaped(line.slice(head.length))];
  }
}

function* logicalLines(text: string): Generator<string> {
  let line = "";
  for (const match of text.matchAll(/[ \t\f]*([^\r\n]*)(\r\n?|\n|$)/g)) {
    const [whole, body, terminator] = match;
    if (line === "" && /^[#!]/.test(body)) continue;
    const continues = endsInEscape(body);
    line += continues ? body.slice(0, -1) : body;
    // The JVM takes a lone backslash just before the end of the input for an entry with an empty key.
    const isComplete = continues ? match.index + whole.length === text.length && terminator !== "\r\n" : line !== "";
    if (!isComplete) continue;
    yield line;
    line = "";
  }
}

function endsInEscape(text: string): boolean {
  let count = 0;
  while (text[text.length - 1 - count] === "\\") count++;
  return count % 2 === 1;
}

function unescaped(text: string): string {
  return text.replace(/\\(u[\da-fA-F]{4}|.)/gs, (_, escape: string) => {
    if (escape === "u") throw new IllegalArgumentException("Malformed \\uxxxx encoding.");
    return escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPED[escape] ?? escape);
  });
}

export function entryLine(key: string, value: string, asciiOnly: boolean): string {
  const line = `${key.replace(/[ \\=:#!\t\n\r\f]/g, escaped)}=${value.replace(/^ |[\\=:#!\t\n\r\f]/g, escaped)}`;
  return `${asciiOnly ? line.replace(/[^ -~]/g, unicodeEscape) : line}\n`;
}

export function commentLines(comment: string): string {
  const lines = comment.replace(/[\u0100-\uffff]/g, unicodeEscape).split(/\r\n?|\n/);
  return lines.map((line, index) => (index > 0 && /^[#!]/.test(line) ? `${line}\n` : `#${line}\n`)).join("");
}

function escaped(character: string): string {
  return `\\${ESCAPES[character] ?? character}`;
}

function unicodeEscape(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
}
