import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { Reader } from "./Reader.ts";
import { checkSlice, skippable, whileOpen } from "./stream-checks.ts";

export class CharArrayReader extends Reader {
  /** Null once it is closed. */
  buf: Uint16Array;
  pos: int;
  markedPos: int;
  count: int;

  constructor(chars: Uint16Array);
  constructor(chars: Uint16Array, offset: int, length: int);
  constructor(chars: Uint16Array, offset: int = 0, length: int = chars.length) {
    super();
    if (offset < 0 || offset > chars.length || length < 0 || offset + length > 0x7fffffff)
      throw new IllegalArgumentException();
    this.buf = chars;
    this.pos = this.markedPos = offset;
    this.count = Math.min(offset + length, chars.length);
  }

  override read_void(): int {
    whileOpen(this.buf);
    return this.pos < this.count ? this.buf[this.pos++] : -1;
  }

  read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    whileOpen(this.buf);
    checkSlice(offset, length, chars);
    if (length > 0 && this.pos >= this.count) return -1;
    const count = Math.min(length, this.count - this.pos);
    chars.set(this.buf.subarray(this.pos, (this.pos += count)), offset);
    return count;
  }

  override skip(count: long): long {
    whileOpen(this.buf);
    const skipped = skippable(count, this.count - this.pos);
    this.pos += skipped;
    return BigInt(skipped);
  }

  override ready(): boolean {
    whileOpen(this.buf);
    return this.pos < this.count;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readLimit: int): void {
    whileOpen(this.buf);
    this.markedPos = this.pos;
  }

  override reset(): void {
    whileOpen(this.buf);
    this.pos = this.markedPos;
  }

  close(): void {
    this.buf = null as unknown as Uint16Array;
  }
}
defineClass(CharArrayReader, "java.io.CharArrayReader");
