import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../lang/Object.ts";
import { checkCount } from "../lang/string-bounds.ts";
import { Closeable } from "./Closeable.ts";
import { Flushable } from "./Flushable.ts";
import { IOException } from "./IOException.ts";

export interface OutputStream extends Closeable {}
export abstract class OutputStream extends JavaObject implements Closeable, Flushable {
  static nullOutputStream(): OutputStream {
    return new NullOutputStream();
  }

  abstract write_int(byte: int): void;

  write_byteArray(bytes: Int8Array): void {
    this.write_byteArray_int_int(bytes, 0, bytes.length);
  }

  write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    checkCount(offset, length, nonNull(bytes).length, IndexOutOfBoundsException);
    for (let i = 0; i < length; i++) this.write_int(bytes[offset + i]);
  }

  flush(): void {}

  close(): void {}
}
defineClass(OutputStream, "java.io.OutputStream", { implements: [Closeable, Flushable] });

class NullOutputStream extends OutputStream {
  private isClosed = false;

  write_int(): void {
    if (this.isClosed) throw new IOException("Stream closed");
  }

  override close(): void {
    this.isClosed = true;
  }
}
defineClass(NullOutputStream, "java.io.OutputStream$1");
