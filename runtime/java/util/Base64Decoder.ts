import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { InputStream } from "../io/InputStream.ts";
import { IOException } from "../io/IOException.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../lang/Object.ts";
import { checkCount } from "../lang/string-bounds.ts";
import { ByteBuffer } from "../nio/ByteBuffer.ts";
import { takeRemaining } from "../nio/remaining-bytes.ts";
import { type Alphabet, PAD } from "./base64-alphabets.ts";

export class Base64Decoder extends JavaObject {
  private readonly alphabet: Alphabet;
  /** MIME passes over all that is no digit. */
  private readonly isLenient: boolean;

  constructor(alphabet: Alphabet, isLenient: boolean) {
    super();
    this.alphabet = alphabet;
    this.isLenient = isLenient;
  }

  decode(source: Int8Array | string): Int8Array;
  decode(source: Int8Array, target: Int8Array): int;
  decode(source: ByteBuffer): ByteBuffer;
  decode(source: Int8Array | string | ByteBuffer, target?: Int8Array): Int8Array | int | ByteBuffer {
    if (source instanceof ByteBuffer) {
      const decoded = this.decodeAll(takeRemaining(source.duplicate()));
      source.position_int(source.limit());
      return ByteBuffer.wrap(decoded);
    }
    const decoded = this.decodeAll(typeof source === "string" ? latin1Bytes(source) : source);
    if (target === undefined) return decoded;
    if (target.length < decoded.length) {
      throw new IllegalArgumentException("Output byte array is too small for decoding all input bytes");
    }
    target.set(decoded);
    return decoded.length;
  }

  wrap(source: InputStream): InputStream {
    return new DecodingStream(nonNull(source), this.alphabet, this.isLenient);
  }

  private decodeAll(source: Int8Array): Int8Array {
    const { alphabet, isLenient } = this;
    if (source.length === 1 && !isLenient) fail("Input byte[] should at least have 2 bytes for base64 bytes");
    const target = new Int8Array(Math.floor((source.length * 3) / 4));
    let [position, end, digits, bits] = [0, 0, 0, 0];
    while (position < source.length) {
      const code = source[position++];
      const value = alphabet.valueOf(code);
      if (value >= 0) {
        bits = (bits << 6) | value;
        if (digits > 0) target[end++] = bits >> (6 - 2 * digits);
        digits = (digits + 1) & 3;
      } else if (code === PAD) {
        if (digits === 0 || (digits === 2 && source[position++] !== PAD)) {
          fail("Input byte array has wrong 4-byte ending unit");
        }
        break;
      } else if (!isLenient) {
        fail(`Illegal base64 character ${code.toString(16)}`);
      }
    }
    if (digits === 1) fail("Last unit does not have enough valid bits");
    for (; position < source.length; position++) {
      if (isLenient && alphabet.valueOf(source[position]) < 0) continue;
      fail(`Input byte array has incorrect ending byte at ${isLenient ? position + 1 : position}`);
    }
    return end === target.length ? target : target.slice(0, end);
  }
}
defineClass(Base64Decoder, "java.util.Base64$Decoder");

const QUESTION_MARK = 0x3f;

const latin1Bytes = (text: string): Int8Array =>
  Int8Array.from(text, (character) => (character > "\xff" ? QUESTION_MARK : character.charCodeAt(0)));

function fail(message: string): never {
  throw new IllegalArgumentException(message);
}

class DecodingStream extends InputStream {
  private readonly source: InputStream;
  private readonly alphabet: Alphabet;
  private readonly isLenient: boolean;
  /** The bytes of the last group of four digits that are yet to be read. */
  private readonly ready: int[] = [];
  private state: "open" | "ended" | "closed" = "open";

  constructor(source: InputStream, alphabet: Alphabet, isLenient: boolean) {
    super();
    this.source = source;
    this.alphabet = alphabet;
    this.isLenient = isLenient;
  }

  read(): int {
    this.ensureOpen();
    if (this.ready.length === 0 && this.state === "open") this.decodeGroup();
    return this.ready.shift() ?? -1;
  }

  /** The inherited method would swallow a failure after the first byte. */
  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    this.ensureOpen();
    checkCount(offset, length, bytes.length, IndexOutOfBoundsException);
    for (let count = 0; count < length; count++) {
      const next = this.read();
      if (next < 0) return count === 0 ? -1 : count;
      bytes[offset + count] = next;
    }
    return length;
  }

  override available(): int {
    this.ensureOpen();
    return this.source.available();
  }

  override close(): void {
    if (this.state === "closed") return;
    this.state = "closed";
    this.source.close();
  }

  private ensureOpen(): void {
    if (this.state === "closed") throw new IOException("Stream is closed");
  }

  private decodeGroup(): void {
    let bits = 0;
    for (let digits = 0; digits < 4;) {
      const code = this.source.read();
      if (code < 0 || code === PAD) return this.finish(digits, code === PAD);
      const value = this.alphabet.valueOf(code);
      if (value >= 0) {
        bits = (bits << 6) | value;
        if (digits > 0) this.ready.push((bits >> (6 - 2 * digits)) & 0xff);
        digits++;
      } else if (!this.isLenient) {
        throw new IOException(`Illegal base64 character 0x${code.toString(16)}`);
      }
    }
  }

  private finish(digits: number, isPadded: boolean): void {
    this.state = "ended";
    if (isPadded && (digits < 2 || (digits === 2 && this.source.read() !== PAD))) {
      throw new IOException(`Illegal base64 ending sequence:${24 - 6 * digits}`);
    }
    if (digits === 1) throw new IOException("Base64 stream has one un-decoded dangling byte.");
  }
}
defineClass(DecodingStream, "java.util.Base64$DecInputStream");
