import type { Report } from "../diagnostics/diagnostic.ts";
import { notUtf8 } from "../diagnostics/syntax.ts";
import { refusalOf } from "./refusal.ts";
import type { SourceFile } from "./source.ts";

/** Reads UTF-8 and drops a byte-order mark. Gives no file when it reports an error. */
export function decode(path: string, bytes: Uint8Array, report: Report): SourceFile | undefined {
  const refusal = refusalOf(path, bytes);
  if (refusal) return void report(refusal);
  const file: SourceFile = { path, text: new TextDecoder().decode(bytes) };
  // The decoder writes U+FFFD for bad bytes, but a file may also hold that character, as EF BF BD.
  let byteOffset = startsWith(bytes, 0, [0xef, 0xbb, 0xbf]) ? 3 : 0;
  let measured = 0;
  for (const { index } of file.text.matchAll(/\uFFFD/g)) {
    byteOffset += new TextEncoder().encode(file.text.slice(measured, index)).length;
    measured = index;
    if (!startsWith(bytes, byteOffset, [0xef, 0xbf, 0xbd])) {
      report(notUtf8({ file, start: index, end: index + 1 }, bytes[byteOffset]));
      return undefined;
    }
  }
  return file;
}

function startsWith(bytes: Uint8Array, offset: number, prefix: readonly number[]): boolean {
  return prefix.every((byte, index) => bytes[offset + index] === byte);
}
