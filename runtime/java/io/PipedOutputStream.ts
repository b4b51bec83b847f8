import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { OutputStream } from "./OutputStream.ts";
import { whileConnected } from "./pipe.ts";
import type { PipedInputStream } from "./PipedInputStream.ts";
import { checkSlice } from "./stream-checks.ts";

export class PipedOutputStream extends OutputStream {
  private $sink: PipedInputStream | null = null;

  constructor(sink?: PipedInputStream) {
    super();
    if (sink !== undefined) this.connect(sink);
  }

  connect(sink: PipedInputStream): void {
    sink.$pipe.connect(this.$sink !== null);
    this.$sink = sink;
  }

  write_int(value: int): void {
    whileConnected(this.$sink).receive(value);
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    const sink = whileConnected(this.$sink);
    checkSlice(offset, length, bytes);
    for (let i = 0; i < length; i++) sink.$pipe.put(bytes[offset + i]);
  }

  override close(): void {
    this.$sink?.$pipe.closeWriter();
  }
}
defineClass(PipedOutputStream, "java.io.PipedOutputStream");
