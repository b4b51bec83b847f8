import { byteAt } from "../../core/array-access.ts";
import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { copyArray } from "../lang/array-copy.ts";
import { InputStream } from "./InputStream.ts";
import type { OutputStream } from "./OutputStream.ts";
import { checkSlice, skippable } from "./stream-checks.ts";

export class ByteArrayInputStream extends InputStream {
  buf: Int8Array;
  pos: int;
  _mark: int;
  count: int;

  constructor(bytes: Int8Array);
  constructor(bytes: Int8Array, offset: int, length: int);
  constructor(bytes: Int8Array, offset: int = 0, length: int = bytes.length) {
    super();
    this.buf = bytes;
    this.pos = this._mark = offset;
    this.count = Math.min((offset + length) | 0, bytes.length);
  }

  read(): int {
    return this.pos < this.count ? byteAt(this.buf, this.pos++) & 0xff : -1;
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    checkSlice(offset, length, bytes);
    if (this.pos >= this.count) return -1;
    const count = Math.min(length, this.count - this.pos);
    copyArray(this.buf, this.pos, bytes, offset, count);
    this.pos += count;
    return count;
  }

  override readAllBytes(): Int8Array {
    const bytes = this.buf.slice(this.pos, this.count);
    this.pos = this.count;
    return bytes;
  }

  override transferTo(out: OutputStream): long {
    const bytes = this.buf.slice(this.pos, this.count);
    if (bytes.length > 0) out.write_byteArray_int_int(bytes, 0, bytes.length);
    this.pos += bytes.length;
    return BigInt(bytes.length);
  }

  override skip(count: long): long {
    const skipped = skippable(count, this.count - this.pos);
    this.pos += skipped;
    return BigInt(skipped);
  }

  override available(): int {
    return this.count - this.pos;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(_readLimit: int): void {
    this._mark = this.pos;
  }

  override reset(): void {
    this.pos = this._mark;
  }
}
defineClass(ByteArrayInputStream, "java.io.ByteArrayInputStream");
