import { badUnicodeEscape } from "../diagnostics/syntax.ts";
import { fail } from "./failure.ts";
import type { SourceFile } from "./source.ts";

export interface TranslatedText {
  readonly text: string;
  /** Maps an offset in `text` to the offset in the file. */
  readonly originalOffset: (offset: number) => number;
}

/** Replaces each Unicode escape by its character, which Java does before it reads any token (JLS §3.3). */
export function translateUnicodeEscapes(file: SourceFile): TranslatedText {
  const original = file.text;
  if (!original.includes("\\u")) return { text: original, originalOffset: (offset) => offset };

  const escape = /\\u+([0-9a-fA-F]{4})/y;
  const offsets = new Uint32Array(original.length + 1);
  let text = "";
  let copied = 0;
  let length = 0;
  let backslashes = 0;
  let followsEscape = false;
  for (let offset = 0; offset < original.length;) {
    offsets[length++] = offset;
    let character = original[offset];
    followsEscape = character === "\\" && original[offset + 1] === "u" && (followsEscape || backslashes % 2 === 0);
    if (followsEscape) {
      escape.lastIndex = offset;
      const match = escape.exec(original) ?? fail(badUnicodeEscape({ file, start: offset, end: offset + 2 }));
      character = String.fromCharCode(parseInt(match[1], 16));
      text += original.slice(copied, offset) + character;
      copied = offset = escape.lastIndex;
    } else {
      offset++;
    }
    backslashes = character === "\\" ? backslashes + 1 : 0;
  }
  offsets[length] = original.length;
  return { text: text + original.slice(copied), originalOffset: (offset) => offsets[offset] };
}
