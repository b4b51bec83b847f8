import { defineClass } from "../../../core/define.ts";
import type { char, float, int } from "../../../core/primitives.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import type { Charset } from "./Charset.ts";
import type { Encoding } from "./codec.ts";
import { Coder, checkReplacement } from "./coder.ts";
import type { CoderResult } from "./CoderResult.ts";
import { CodingErrorAction } from "./CodingErrorAction.ts";

export abstract class CharsetEncoder extends Coder<CharBuffer, ByteBuffer> {
  declare private $replacement: Int8Array;

  constructor(
    charset: Charset,
    averageBytesPerChar: float,
    maxBytesPerChar: float,
    replacement: Int8Array = Int8Array.of(0x3f),
  ) {
    super(charset, averageBytesPerChar, maxBytesPerChar, "BytesPerChar");
    this.replaceWith(replacement);
  }

  abstract encodeLoop(input: CharBuffer, output: ByteBuffer): CoderResult;

  averageBytesPerChar(): float {
    return this.$average;
  }

  maxBytesPerChar(): float {
    return this.$maximum;
  }

  replacement(): Int8Array {
    return this.$replacement.slice();
  }

  replaceWith(replacement: Int8Array): CharsetEncoder {
    checkReplacement(replacement, this.$maximum);
    if (!this.isLegalReplacement(replacement)) throw new IllegalArgumentException("Illegal replacement");
    this.$replacement = replacement.slice();
    this.implReplaceWith(this.$replacement);
    return this;
  }

  implReplaceWith(_replacement: Int8Array): void {}

  isLegalReplacement(replacement: Int8Array): boolean {
    const decoder = this.charset().newDecoder();
    decoder.onMalformedInput(CodingErrorAction.REPORT).onUnmappableCharacter(CodingErrorAction.REPORT);
    const output = CharBuffer.allocate(Math.trunc(replacement.length * decoder.maxCharsPerByte()));
    return !decoder.decode_ByteBuffer_CharBuffer_boolean(ByteBuffer.wrap(replacement), output, true).isError();
  }

  encode(input: CharBuffer): ByteBuffer {
    return this.$whole(input);
  }

  encode_CharBuffer_ByteBuffer_boolean(input: CharBuffer, output: ByteBuffer, endOfInput: boolean): CoderResult {
    return this.$step(input, output, endOfInput);
  }

  canEncode_char(c: char): boolean {
    return this.$canEncode(String.fromCharCode(c));
  }

  canEncode_CharSequence(text: CharSequence | string): boolean {
    return this.$canEncode(text.toString());
  }

  $encoding(): Encoding {
    let held = "";
    return (addition, isLast) => {
      const input = CharBuffer.wrap_CharSequence(held + addition);
      const [output, result] = this.$drain(input, isLast);
      held = result.isError() ? "" : input.toString();
      return result.isError() ? result.throwException() : output.array().slice(0, output.limit());
    };
  }

  protected $loop(input: CharBuffer, output: ByteBuffer): CoderResult {
    return this.encodeLoop(input, output);
  }

  protected $allocate(capacity: int): ByteBuffer {
    return ByteBuffer.allocate(capacity);
  }

  protected $append(output: ByteBuffer, filled: ByteBuffer): void {
    output.put_ByteBuffer(filled);
  }

  protected $replace(output: ByteBuffer): boolean {
    if (output.remaining() < this.$replacement.length) return false;
    output.put_byteArray(this.$replacement);
    return true;
  }

  private $canEncode(text: string): boolean {
    if (this.$stage === "FLUSHED") this.reset();
    else if (this.$stage !== "RESET") throw this.$outOfOrder("CODING");
    const onMalformed = this.malformedInputAction();
    const onUnmappable = this.unmappableCharacterAction();
    try {
      this.onMalformedInput(CodingErrorAction.REPORT).onUnmappableCharacter(CodingErrorAction.REPORT);
      return !this.$drain(CharBuffer.wrap_CharSequence(text), true)[1].isError();
    } finally {
      this.onMalformedInput(onMalformed).onUnmappableCharacter(onUnmappable).reset();
    }
  }
}
defineClass(CharsetEncoder, "java.nio.charset.CharsetEncoder");
