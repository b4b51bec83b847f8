import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { copyArray } from "../lang/array-copy.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { FilterInputStream } from "./FilterInputStream.ts";
import type { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";
import { checkSlice, skippable, whileOpen } from "./stream-checks.ts";

export class PushbackInputStream extends FilterInputStream {
  buf: Int8Array;
  pos: int;

  constructor(source: InputStream | null, size: int = 1) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.buf = new Int8Array(size);
    this.pos = size;
  }

  override read(): int {
    const source = whileOpen(this.in);
    return this.pos < this.buf.length ? this.buf[this.pos++] & 0xff : source.read();
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    const source = whileOpen(this.in);
    checkSlice(offset, length, bytes);
    const held = Math.min(length, this.buf.length - this.pos);
    bytes.set(this.buf.subarray(this.pos, (this.pos += held)), offset);
    if (held === length) return held;
    const count = source.read_byteArray_int_int(bytes, offset + held, length - held);
    return count === -1 ? held || -1 : held + count;
  }

  unread_int(value: int): void {
    whileOpen(this.in);
    if (this.pos === 0) throw new IOException("Push back buffer is full");
    this.buf[--this.pos] = value;
  }

  unread_byteArray(bytes: Int8Array): void {
    this.unread_byteArray_int_int(bytes, 0, bytes.length);
  }

  unread_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    whileOpen(this.in);
    if (length > this.pos) throw new IOException("Push back buffer is full");
    copyArray(bytes, offset, this.buf, this.pos - length, length);
    this.pos -= length;
  }

  override available(): int {
    return Math.min(whileOpen(this.in).available() + this.buf.length - this.pos, 0x7fffffff);
  }

  override skip(count: long): long {
    const source = whileOpen(this.in);
    const held = skippable(count, this.buf.length - this.pos);
    this.pos += held;
    return BigInt(held) + (count > held ? source.skip(count - BigInt(held)) : 0n);
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(_readLimit: int): void {}

  override reset(): void {
    throw new IOException("mark/reset not supported");
  }

  override close(): void {
    this.in?.close();
    this.in = null as unknown as InputStream;
  }
}
defineClass(PushbackInputStream, "java.io.PushbackInputStream");
