import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { copyArray } from "../lang/array-copy.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { FilterInputStream } from "./FilterInputStream.ts";
import type { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";
import { DEFAULT_BUFFER_SIZE, checkedBufferSize, skippable, whileOpen, withRoom } from "./stream-checks.ts";

export class BufferedInputStream extends FilterInputStream {
  /** Null once it is closed. */
  buf: Int8Array;
  count: int = 0;
  pos: int = 0;
  markpos: int = -1;
  marklimit: int = 0;

  constructor(source: InputStream | null, size: int = DEFAULT_BUFFER_SIZE) {
    super(source);
    this.buf = new Int8Array(checkedBufferSize(size));
  }

  override read(): int {
    return this.pos < this.count || this.$fill() ? whileOpen(this.buf)[this.pos++] & 0xff : -1;
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    whileOpen(this.buf);
    if (offset < 0 || length < 0 || offset + length > bytes.length) throw new IndexOutOfBoundsException();
    let total = 0;
    while (total < length && (total === 0 || this.in.available() > 0)) {
      const count = this.$readOnce(bytes, offset + total, length - total);
      if (count <= 0) return total || count;
      total += count;
    }
    return total;
  }

  override skip(count: long): long {
    whileOpen(this.buf);
    if (count <= 0n) return 0n;
    if (this.pos >= this.count) {
      if (this.markpos < 0) return whileOpen(this.in).skip(count);
      this.$fill();
    }
    const skipped = skippable(count, this.count - this.pos);
    this.pos += skipped;
    return BigInt(skipped);
  }

  override available(): int {
    return Math.min(whileOpen(this.in).available() + this.count - this.pos, 0x7fffffff);
  }

  $upstream(): object | null {
    return this.pos < this.count ? null : this.in;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    this.marklimit = readLimit;
    this.markpos = this.pos;
  }

  override reset(): void {
    whileOpen(this.buf);
    if (this.markpos < 0) throw new IOException("Resetting to invalid mark");
    this.pos = this.markpos;
  }

  override close(): void {
    const source = this.in;
    this.buf = null as unknown as Int8Array;
    this.in = null as unknown as InputStream;
    source?.close();
  }

  private $readOnce(bytes: Int8Array, offset: int, length: int): int {
    if (this.pos >= this.count) {
      if (length >= this.buf.length && this.markpos < 0)
        return whileOpen(this.in).read_byteArray_int_int(bytes, offset, length);
      if (!this.$fill()) return -1;
    }
    const count = Math.min(length, this.count - this.pos);
    copyArray(this.buf, this.pos, bytes, offset, count);
    this.pos += count;
    return count;
  }

  private $fill(): boolean {
    const { length } = whileOpen(this.buf);
    if (this.markpos >= 0 && this.pos >= length) this.$makeRoom();
    if (this.markpos < 0) this.pos = 0;
    this.count = this.pos;
    this.count += Math.max(
      0,
      whileOpen(this.in).read_byteArray_int_int(this.buf, this.pos, this.buf.length - this.pos),
    );
    return this.pos < this.count;
  }

  /** Keeps what was read since the mark, as far as its limit asks. */
  private $makeRoom(): void {
    if (this.markpos > 0) {
      this.buf.copyWithin(0, this.markpos, this.pos);
      this.pos -= this.markpos;
      this.markpos = 0;
    } else if (this.buf.length >= this.marklimit) {
      this.markpos = -1;
    } else {
      this.buf = withRoom(this.buf, this.pos + 1).slice(0, this.marklimit);
    }
  }
}
defineClass(BufferedInputStream, "java.io.BufferedInputStream");
