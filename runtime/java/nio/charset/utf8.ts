import type { int } from "../../../core/primitives.ts";
import { encodeUtf8 } from "../../lang/code-units.ts";
import { Codec, INCOMPLETE, MALFORMED, type ReadState } from "./codec.ts";

class Utf8Codec extends Codec {
  private platformDecoder: InstanceType<typeof TextDecoder> | undefined;

  read(bytes: Int8Array, start: int, end: int, state: ReadState): int {
    const lead = bytes[start] & 0xff;
    if (lead < 0x80) return state.found(lead, 1);
    if (lead < 0xc2 || lead > 0xf4) return state.found(MALFORMED, 1);
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    let codePoint = lead & (0x7f >> length);
    for (let i = 1; i < length; i++) {
      if (start + i === end) return INCOMPLETE;
      const next = bytes[start + i] & 0xff;
      const isOutOfRange = lead === 0xe0 ? next < 0xa0 : lead === 0xf0 ? next < 0x90 : lead === 0xf4 && next > 0x8f;
      if (next >> 6 !== 2 || (i === 1 && isOutOfRange)) return state.found(MALFORMED, i);
      codePoint = (codePoint << 6) | (next & 0x3f);
    }
    return state.found(codePoint >> 11 === 0x1b ? MALFORMED : codePoint, length);
  }

  write(codePoint: int, bytes: Int8Array, start: int): int {
    const length = codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
    bytes[start] = length === 1 ? codePoint : (0xff00 >> length) | (codePoint >> (6 * (length - 1)));
    for (let i = 1; i < length; i++) bytes[start + i] = 0x80 | ((codePoint >> (6 * (length - 1 - i))) & 0x3f);
    return length;
  }

  protected override decodePart(bytes: Int8Array, state: ReadState): [text: string, end: int] {
    this.platformDecoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
    const text = this.platformDecoder.decode(bytes);
    // The platform counts malformed bytes in another way than the JVM.
    return text.includes("\ufffd") ? super.decodePart(bytes, state) : [text, bytes.length];
  }

  protected override encodePart(text: string): Int8Array {
    // A call to the platform costs as much as some dozens of characters.
    if (text.length > 64) return encodeUtf8(text);
    const bytes = new Int8Array(text.length);
    for (let i = 0; i < text.length; i++) {
      if (text.charCodeAt(i) >= 0x80) return encodeUtf8(text);
      bytes[i] = text.charCodeAt(i);
    }
    return bytes;
  }
}

export const utf8: Codec = /* @__PURE__ */ new Utf8Codec("UTF-8 UTF8 UTF8 unicode-1-1-utf-8");
