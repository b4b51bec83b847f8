import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { copyArray } from "../lang/array-copy.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { decodeWhole, widenBytes } from "../nio/charset/codec.ts";
import { codecNamed } from "../nio/charset/codecs.ts";
import { utf8 } from "../nio/charset/utf8.ts";
import { OutputStream } from "./OutputStream.ts";
import { checkSlice, withRoom } from "./stream-checks.ts";

export class ByteArrayOutputStream extends OutputStream {
  buf: Int8Array;
  count: int = 0;

  constructor(size: int = 32) {
    super();
    if (size < 0) throw new IllegalArgumentException(`Negative initial size: ${size}`);
    this.buf = new Int8Array(size);
  }

  write_int(value: int): void {
    if (this.count >= this.buf.length) this.buf = withRoom(this.buf, this.count + 1);
    this.buf[this.count++] = value;
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    checkSlice(offset, length, bytes);
    this.buf = withRoom(this.buf, this.count + length);
    copyArray(bytes, offset, this.buf, this.count, length);
    this.count += length;
  }

  writeBytes(bytes: Int8Array): void {
    this.write_byteArray_int_int(bytes, 0, bytes.length);
  }

  writeTo(out: OutputStream): void {
    out.write_byteArray_int_int(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  size(): int {
    return this.count;
  }

  toByteArray(): Int8Array {
    return this.buf.slice(0, this.count);
  }

  override toString(): string {
    return decodeWhole(utf8, this.buf, 0, this.count);
  }

  toString_String(charsetName: string): string {
    return decodeWhole(codecNamed(charsetName), this.buf, 0, this.count);
  }

  toString_Charset(charset: Charset): string {
    return decodeWhole(charset, this.buf, 0, this.count);
  }

  toString_int(highByte: int): string {
    return widenBytes(this.buf, highByte, 0, this.count);
  }
}
defineClass(ByteArrayOutputStream, "java.io.ByteArrayOutputStream");
