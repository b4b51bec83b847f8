/** Bytes that are not worth decoding. */
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { binaryFile, fileTooLarge } from "../diagnostics/limits.ts";
import { MAX_FILE_BYTES } from "./limits.ts";

export function refusalOf(path: string, bytes: Uint8Array): Diagnostic | undefined {
  if (isBinary(bytes.subarray(0, 8192))) return binaryFile(path);
  return bytes.length > MAX_FILE_BYTES ? fileTooLarge(path, MAX_FILE_BYTES) : undefined;
}

/** Text has white space, a final Ctrl-Z, and the escapes and shifts of ISO 2022. */
const isControl = (unit: number): boolean => unit < 9 || (unit > 15 && unit < 32 && unit !== 26 && unit !== 27);

/**
 * Java allows any character in a comment or string, so it takes many controls: random bytes have one in eleven. Read as
 * bytes, UTF-16 has them too, but then most of its pairs are ASCII beside a zero.
 */
function isBinary(head: Uint8Array): boolean {
  if (head.filter(isControl).length < Math.max(4, head.length / 20)) return false;
  const hasMark = (head[0] === 0xff && head[1] === 0xfe) || (head[0] === 0xfe && head[1] === 0xff);
  if (head[0] === 0 && head[1] === 0 && head[2] === 0xfe && head[3] === 0xff) return false;
  const isWideText = (low: number): boolean => {
    let [ascii, controls] = [0, 0];
    for (let at = 0; at + 1 < head.length; at += 2) {
      if (head[at + 1 - low] !== 0) continue;
      if (isControl(head[at + low])) controls++;
      else ascii++;
    }
    return ascii > head.length / 10 && controls < ascii / 20;
  };
  return !hasMark && !isWideText(0) && !isWideText(1);
}
