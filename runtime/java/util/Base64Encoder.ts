import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { FilterOutputStream } from "../io/FilterOutputStream.ts";
import { IOException } from "../io/IOException.ts";
import type { OutputStream } from "../io/OutputStream.ts";
import { ArrayIndexOutOfBoundsException } from "../lang/ArrayIndexOutOfBoundsException.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { checkCount } from "../lang/string-bounds.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";
import { widenBytes } from "../nio/charset/codec.ts";
import { takeRemaining } from "../nio/remaining-bytes.ts";
import { type Alphabet, PAD } from "./base64-alphabets.ts";

interface Lines {
  /** A multiple of 4. */
  readonly length: int;
  readonly separator: readonly number[];
}

export class Base64Encoder extends JavaObject {
  private readonly alphabet: Alphabet;
  private readonly pads: boolean;
  private readonly lines: Lines | undefined;

  constructor(alphabet: Alphabet, pads: boolean, lines?: Lines) {
    super();
    this.alphabet = alphabet;
    this.pads = pads;
    this.lines = lines;
  }

  encode(source: Int8Array): Int8Array;
  encode(source: Int8Array, target: Int8Array): int;
  encode(source: ByteBuffer): ByteBuffer;
  encode(source: Int8Array | ByteBuffer, target?: Int8Array): Int8Array | int | ByteBuffer {
    if (source instanceof ByteBuffer) return ByteBuffer.wrap(this.encode(takeRemaining(source)));
    const encoded = this.$encodeFrom(0, source);
    if (target === undefined) return encoded;
    if (target.length < encoded.length) {
      throw new IllegalArgumentException("Output byte array is too small for encoding all input bytes");
    }
    target.set(encoded);
    return encoded.length;
  }

  encodeToString(source: Int8Array): string {
    const encoded = this.encode(source);
    return widenBytes(encoded, 0, 0, encoded.length);
  }

  wrap(target: OutputStream): OutputStream {
    return new EncodingStream(nonNull(target), this);
  }

  withoutPadding(): Base64Encoder {
    return this.pads ? new Base64Encoder(this.alphabet, false, this.lines) : this;
  }

  /** Encodes the bytes that follow `position` others, which is a multiple of 3. */
  $encodeFrom(position: number, source: Int8Array): Int8Array {
    const { alphabet, lines } = this;
    const bytesInLine = lines ? (lines.length / 4) * 3 : Infinity;
    const separator = lines?.separator ?? [];
    const breaks = Math.ceil(source.length / bytesInLine);
    const target = new Int8Array(Math.ceil(source.length / 3) * 4 + breaks * separator.length);
    let end = 0;
    for (let i = 0; i < source.length; i += 3) {
      if (lines && position + i > 0 && (position + i) % bytesInLine === 0) {
        for (const code of separator) target[end++] = code;
      }
      const count = Math.min(3, source.length - i);
      let bits = 0;
      for (let j = 0; j < count; j++) bits |= (source[i + j] & 0xff) << (16 - 8 * j);
      for (let j = 0; j < 4; j++) {
        if (j <= count) target[end++] = alphabet.codeOf((bits >> (18 - 6 * j)) & 0x3f);
        else if (this.pads) target[end++] = PAD;
      }
    }
    return end === target.length ? target : target.slice(0, end);
  }
}
defineClass(Base64Encoder, "java.util.Base64$Encoder");

class EncodingStream extends FilterOutputStream {
  private readonly target: OutputStream;
  private readonly encoder: Base64Encoder;
  private position = 0;
  /** Fewer than three bytes. */
  private pending = new Int8Array(0);
  private isFinished = false;

  constructor(target: OutputStream, encoder: Base64Encoder) {
    super(target);
    this.target = target;
    this.encoder = encoder;
  }

  override write_int(value: int): void {
    this.write_byteArray(Int8Array.of(value));
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    if (this.isFinished) throw new IOException("Stream is closed");
    checkCount(offset, length, bytes.length, ArrayIndexOutOfBoundsException);
    const all = new Int8Array(this.pending.length + length);
    all.set(this.pending);
    all.set(bytes.subarray(offset, offset + length), this.pending.length);
    const whole = all.length - (all.length % 3);
    this.pending = all.slice(whole);
    this.send(all.subarray(0, whole));
  }

  override close(): void {
    if (this.isFinished) return;
    this.isFinished = true;
    this.send(this.pending);
    this.target.close();
  }

  private send(bytes: Int8Array): void {
    if (bytes.length === 0) return;
    const encoded = this.encoder.$encodeFrom(this.position, bytes);
    this.position += bytes.length;
    this.target.write_byteArray_int_int(encoded, 0, encoded.length);
  }
}
defineClass(EncodingStream, "java.util.Base64$EncOutputStream");
