import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { type Pipe, whileConnected } from "./pipe.ts";
import type { PipedReader } from "./PipedReader.ts";
import { checkSlice } from "./stream-checks.ts";
import { Writer } from "./Writer.ts";

export class PipedWriter extends Writer {
  private $pipe: Pipe | null = null;

  constructor(sink?: PipedReader) {
    super();
    if (sink !== undefined) this.connect(sink);
  }

  connect(sink: PipedReader): void {
    sink.$pipe.connect(this.$pipe !== null);
    this.$pipe = sink.$pipe;
  }

  override write_int(c: int): void {
    whileConnected(this.$pipe).put(c);
  }

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    const pipe = whileConnected(this.$pipe);
    checkSlice(offset, length, chars);
    for (let i = 0; i < length; i++) pipe.put(chars[offset + i]);
  }

  flush(): void {
    this.$pipe?.checkWritable();
  }

  close(): void {
    this.$pipe?.closeWriter();
  }
}
defineClass(PipedWriter, "java.io.PipedWriter");
