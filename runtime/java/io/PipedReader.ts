import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { PIPE_SIZE, Pipe, checkedPipeSize } from "./pipe.ts";
import type { PipedWriter } from "./PipedWriter.ts";
import { Reader } from "./Reader.ts";
import { checkSlice } from "./stream-checks.ts";

export class PipedReader extends Reader {
  readonly $pipe: Pipe;

  constructor(size?: int);
  constructor(source: PipedWriter, size?: int);
  constructor(first: PipedWriter | int = PIPE_SIZE, size: int = PIPE_SIZE) {
    super();
    const buffer = new Uint16Array(checkedPipeSize(typeof first === "number" ? first : size, "Pipe size <= 0"));
    this.$pipe = new Pipe({ buffer, in: -1, out: 0 });
    if (typeof first !== "number") this.connect(first);
  }

  connect(source: PipedWriter): void {
    source.connect(this);
  }

  override read_void(): int {
    return this.$pipe.take();
  }

  read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    this.$pipe.checkReadable();
    checkSlice(offset, length, chars);
    return length === 0 ? 0 : this.$pipe.takeRest(this.read_void(), chars, offset, length);
  }

  override ready(): boolean {
    this.$pipe.checkReadable();
    return this.$pipe.count() > 0;
  }

  $upstream(): object | null {
    return this.$pipe;
  }

  close(): void {
    this.$pipe.closeReader();
  }
}
defineClass(PipedReader, "java.io.PipedReader");
