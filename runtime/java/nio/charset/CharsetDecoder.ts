import { defineClass } from "../../../core/define.ts";
import type { float, int } from "../../../core/primitives.ts";
import { UnsupportedOperationException } from "../../lang/UnsupportedOperationException.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import { CharBuffer } from "../CharBuffer.ts";
import type { Charset } from "./Charset.ts";
import { type Decoding, joinBytes } from "./codec.ts";
import { Coder, checkReplacement } from "./coder.ts";
import type { CoderResult } from "./CoderResult.ts";

export abstract class CharsetDecoder extends Coder<ByteBuffer, CharBuffer> {
  private $replacement = "\ufffd";

  constructor(charset: Charset, averageCharsPerByte: float, maxCharsPerByte: float) {
    super(charset, averageCharsPerByte, maxCharsPerByte, "CharsPerByte");
    this.replaceWith(this.$replacement);
  }

  abstract decodeLoop(input: ByteBuffer, output: CharBuffer): CoderResult;

  averageCharsPerByte(): float {
    return this.$average;
  }

  maxCharsPerByte(): float {
    return this.$maximum;
  }

  replacement(): string {
    return this.$replacement;
  }

  replaceWith(replacement: string): CharsetDecoder {
    checkReplacement(replacement, this.$maximum);
    this.$replacement = replacement;
    this.implReplaceWith(replacement);
    return this;
  }

  implReplaceWith(_replacement: string): void {}

  decode(input: ByteBuffer): CharBuffer {
    return this.$whole(input);
  }

  decode_ByteBuffer_CharBuffer_boolean(input: ByteBuffer, output: CharBuffer, endOfInput: boolean): CoderResult {
    return this.$step(input, output, endOfInput);
  }

  isAutoDetecting(): boolean {
    return false;
  }

  isCharsetDetected(): boolean {
    throw new UnsupportedOperationException();
  }

  detectedCharset(): Charset {
    throw new UnsupportedOperationException();
  }

  $decoding(): Decoding {
    let held: Int8Array = new Int8Array(0);
    return (addition, isLast, wanted) => {
      const input = ByteBuffer.wrap(joinBytes(held, addition));
      const [output, result] = isLast ? this.$drain(input, true) : this.$decodeUpTo(input, wanted);
      held = input.array().slice(input.position());
      if (isLast) this.reset();
      return result.isError() ? result.throwException() : output.toString();
    };
  }

  private $decodeUpTo(input: ByteBuffer, wanted: int): [output: CharBuffer, result: CoderResult] {
    // A surrogate pair must always fit.
    const output = CharBuffer.allocate(Math.max(2, Math.min(wanted, Math.ceil(input.remaining() * this.$maximum))));
    const result = this.$step(input, output, false);
    return [output.flip(), result];
  }

  protected $loop(input: ByteBuffer, output: CharBuffer): CoderResult {
    return this.decodeLoop(input, output);
  }

  protected $allocate(capacity: int): CharBuffer {
    return CharBuffer.allocate(capacity);
  }

  protected $append(output: CharBuffer, filled: CharBuffer): void {
    output.put_CharBuffer(filled);
  }

  protected $replace(output: CharBuffer): boolean {
    if (output.remaining() < this.$replacement.length) return false;
    output.put_String(this.$replacement);
    return true;
  }
}
defineClass(CharsetDecoder, "java.nio.charset.CharsetDecoder");
