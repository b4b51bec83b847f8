import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { copyArray } from "../lang/array-copy.ts";
import { FilterOutputStream } from "./FilterOutputStream.ts";
import type { OutputStream } from "./OutputStream.ts";
import { DEFAULT_BUFFER_SIZE, checkedBufferSize } from "./stream-checks.ts";

export class BufferedOutputStream extends FilterOutputStream {
  buf: Int8Array;
  count: int = 0;

  constructor(out: OutputStream | null, size: int = DEFAULT_BUFFER_SIZE) {
    super(out);
    this.buf = new Int8Array(checkedBufferSize(size));
  }

  override write_int(value: int): void {
    if (this.count >= this.buf.length) this.$drain();
    this.buf[this.count++] = value;
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    if (length > this.buf.length - this.count) this.$drain();
    if (length >= this.buf.length) return this.out.write_byteArray_int_int(bytes, offset, length);
    copyArray(bytes, offset, this.buf, this.count, length);
    this.count += length;
  }

  override flush(): void {
    this.$drain();
    this.out.flush();
  }

  private $drain(): void {
    if (this.count > 0) this.out.write_byteArray_int_int(this.buf, 0, this.count);
    this.count = 0;
  }
}
defineClass(BufferedOutputStream, "java.io.BufferedOutputStream");
