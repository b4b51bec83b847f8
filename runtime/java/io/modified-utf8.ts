// The encoding of `DataOutput.writeUTF`: UTF-8 applied to each `char`, with two bytes for the null character.
import type { int } from "../../core/primitives.ts";
import { charsToString } from "../lang/code-units.ts";
import { utf8 } from "../nio/charset/utf8.ts";
import { UTFDataFormatException } from "./UTFDataFormatException.ts";

const MAX_LENGTH = 0xffff;

/** The bytes of the text, after two that count them. */
export function encodeModifiedUtf8(text: string): Int8Array {
  const bytes = new Int8Array(2 + 3 * text.length);
  let end = 2;
  for (let i = 0; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c === 0) bytes.set([0xc0, 0x80], end);
    end += c === 0 ? 2 : utf8.write(c, bytes, end);
  }
  const length = end - 2;
  if (length > MAX_LENGTH) {
    throw new UTFDataFormatException(
      `encoded string (${text.slice(0, 8)}...${text.slice(-8)}) too long: ${length} bytes`,
    );
  }
  bytes.set([length >> 8, length]);
  return bytes.subarray(0, end);
}

export function decodeModifiedUtf8(bytes: Int8Array): string {
  const chars = new Uint16Array(bytes.length);
  let count = 0;
  for (let start = 0; start < bytes.length;) {
    const lead = bytes[start] & 0xff;
    const length = lead < 0x80 ? 1 : lead >> 5 === 6 ? 2 : lead >> 4 === 14 ? 3 : 0;
    if (length === 0) throw malformedAround(start);
    if (start + length > bytes.length) throw new UTFDataFormatException("malformed input: partial character at end");
    let c = length === 1 ? lead : lead & (0x7f >> length);
    for (let i = 1; i < length; i++) {
      if ((bytes[start + i] & 0xc0) !== 0x80) throw malformedAround(start + 2);
      c = (c << 6) | (bytes[start + i] & 0x3f);
    }
    chars[count++] = c;
    start += length;
  }
  return charsToString(chars, 0, count);
}

function malformedAround(index: int): UTFDataFormatException {
  return new UTFDataFormatException(`malformed input around byte ${index}`);
}
