// The decoder and encoder of a built-in charset.
import { defineClass } from "../../../core/define.ts";
import type { char, int } from "../../../core/primitives.ts";
import { isHighSurrogate, isLowSurrogate } from "../../lang/code-units.ts";
import type { ByteBuffer } from "../ByteBuffer.ts";
import type { CharBuffer } from "../CharBuffer.ts";
import type { Charset } from "./Charset.ts";
import { CharsetDecoder } from "./CharsetDecoder.ts";
import { CharsetEncoder } from "./CharsetEncoder.ts";
import { BYTE_ORDER_MARK, type Codec, INCOMPLETE, MALFORMED, ReadState, UNMAPPABLE } from "./codec.ts";
import { codecNamed } from "./codecs.ts";
import { CoderResult } from "./CoderResult.ts";
import { TableCodec } from "./single-byte-codec.ts";
import { utf8 } from "./utf8.ts";

export class CodecDecoder extends CharsetDecoder {
  private readonly codec: Codec;
  private state = new ReadState();

  constructor(charset: Charset, codec: Codec) {
    const [average, maximum] = codec.recorded?.charsPerByte ?? [1 / codec.unit, 1];
    super(charset, Math.fround(average), maximum);
    this.codec = codec;
  }

  decodeLoop(input: ByteBuffer, output: CharBuffer): CoderResult {
    const { codec, state } = this;
    const bytes = input.$bytes(0, input.$limit);
    for (; input.hasRemaining(); input.$position += state.length) {
      const result = codec.read(bytes, input.$position, bytes.length, state);
      if (result === INCOMPLETE) break;
      if (result === BYTE_ORDER_MARK) continue;
      if (result < 0 && this.overflowsFirst(input, output.remaining())) return CoderResult.OVERFLOW;
      if (result === MALFORMED) return CoderResult.malformedForLength(state.length);
      if (result === UNMAPPABLE) return CoderResult.unmappableForLength(state.length);
      if (output.remaining() < (result > 0xffff ? 2 : 1)) return CoderResult.OVERFLOW;
      if (result > 0xffff) output.put_String(String.fromCodePoint(result));
      else output.put_char(result);
    }
    return CoderResult.UNDERFLOW;
  }

  override implReset(): void {
    this.state = new ReadState();
  }

  /** Whether the JVM reports a lack of room rather than the bad input that comes next. */
  private overflowsFirst(input: ByteBuffer, room: int): boolean {
    if (this.codec !== utf8) return this.codec.unit === 1 && room === 0;
    const lead = input.get_int(input.$position) & 0xff;
    const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    const failsAtLastByte = lead >= 0xc2 && this.state.length >= length - 1;
    return failsAtLastByte && room < (length === 4 ? 2 : 1);
  }
}
defineClass(CodecDecoder, "sun.nio.cs.Decoder");

export class CodecEncoder extends CharsetEncoder {
  private readonly codec: Codec;
  private readonly scratch = new Int8Array(4);
  private needsMark: boolean;

  constructor(charset: Charset, codec: Codec) {
    const [average, maximum] =
      codec.recorded?.bytesPerChar ??
      (codec === utf8 ? [1.1, 3] : [codec.unit, codec.unit * (codec.writesMark ? 2 : 1)]);
    super(charset, Math.fround(average), maximum, codec.replacement());
    this.codec = codec;
    this.needsMark = codec.writesMark;
  }

  encodeLoop(input: CharBuffer, output: ByteBuffer): CoderResult {
    if (this.needsMark && input.hasRemaining()) {
      if (!this.emit(this.codec.write(0xfeff, this.scratch, 0), output)) return CoderResult.OVERFLOW;
      this.needsMark = false;
    }
    const checksRoomFirst = this.codec instanceof TableCodec || this.codec.name === "ISO-8859-1";
    while (input.hasRemaining()) {
      if (checksRoomFirst && !output.hasRemaining()) return CoderResult.OVERFLOW;
      let codePoint = input.charAt(0);
      if (isLowSurrogate(codePoint)) return CoderResult.malformedForLength(1);
      if (isHighSurrogate(codePoint)) {
        if (input.remaining() === 1) break;
        if (!isLowSurrogate(input.charAt(1))) return CoderResult.malformedForLength(1);
        codePoint = ((codePoint - 0xd7c0) << 10) | (input.charAt(1) & 0x3ff);
      }
      const length = codePoint > 0xffff ? 2 : 1;
      const count = this.codec.write(codePoint, this.scratch, 0);
      if (count === 0) return CoderResult.unmappableForLength(length);
      if (!this.emit(count, output)) return CoderResult.OVERFLOW;
      input.$position += length;
    }
    return CoderResult.UNDERFLOW;
  }

  override canEncode_char(c: char): boolean {
    return !isHighSurrogate(c) && !isLowSurrogate(c) && this.codec.write(c, this.scratch, 0) > 0;
  }

  /** The charset's own is legal even where it does not decode. The superclass's constructor asks, before `codec` is set. */
  override isLegalReplacement(replacement: Int8Array): boolean {
    const own = codecNamed(this.charset().name()).replacement();
    return own.join() === replacement.join() || super.isLegalReplacement(replacement);
  }

  override implReset(): void {
    this.needsMark = this.codec.writesMark;
  }

  private emit(count: int, output: ByteBuffer): boolean {
    if (output.remaining() < count) return false;
    for (let i = 0; i < count; i++) output.put_byte(this.scratch[i]);
    return true;
  }
}
defineClass(CodecEncoder, "sun.nio.cs.Encoder");
