/** Program text as escaped, lightly coloured HTML. */
import { words } from "../../syntax/scan.ts";
import { visible } from "../wording.ts";

export const escapeHtml = (text: string): string =>
  text.replace(/[^\t\n]+/g, visible).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const KEYWORDS = words(`abstract as assert boolean break byte case catch char class const continue declare default do
  double else enum export extends false final finally float for from function if implements import instanceof int
  interface let long new null override package private protected public readonly record return sealed short static
  super switch synchronized this throw throws true try typeof var void while yield`);

const TOKEN =
  /(\/\/.*|\/\*[^]*?(?:\*\/|$))|("""[^]*?(?:"""|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?!`)(?<!``)(?:[^`\\]|\\[^])*`)|(\d[\w.]*)|[\w$]+|[^]/gu;

/** One string for each line. */
export function colouredLines(source: string): string[] {
  const lines = [""];
  for (const [text, comment, literal, number] of source.replace(/\r\n?/g, "\n").trimEnd().matchAll(TOKEN)) {
    const kind = comment ? "c" : literal ? "s" : number ? "n" : KEYWORDS.has(text) ? "k" : undefined;
    for (const [index, piece] of text.split("\n").entries()) {
      if (index > 0) lines.push("");
      lines[lines.length - 1] += kind ? `<span class="${kind}">${escapeHtml(piece)}</span>` : escapeHtml(piece);
    }
  }
  return lines;
}
