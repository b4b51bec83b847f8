import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { InputStream } from "./InputStream.ts";
import { Pipe, checkedPipeSize } from "./pipe.ts";
import { PIPE_SIZE } from "./pipe.ts";
import type { PipedOutputStream } from "./PipedOutputStream.ts";
import { checkSlice } from "./stream-checks.ts";

export class PipedInputStream extends InputStream {
  static readonly PIPE_SIZE: int = PIPE_SIZE;

  buffer: Int8Array;
  in: int = -1;
  out: int = 0;
  readonly $pipe: Pipe = new Pipe(this);

  constructor(size?: int);
  constructor(source: PipedOutputStream, size?: int);
  constructor(first: PipedOutputStream | int = PIPE_SIZE, size: int = PIPE_SIZE) {
    super();
    this.buffer = new Int8Array(checkedPipeSize(typeof first === "number" ? first : size, "Pipe Size <= 0"));
    if (typeof first !== "number") this.connect(first);
  }

  connect(source: PipedOutputStream): void {
    source.connect(this);
  }

  receive(value: int): void {
    this.$pipe.put(value);
  }

  read(): int {
    return this.$pipe.take();
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    checkSlice(offset, length, bytes);
    return length === 0 ? 0 : this.$pipe.takeRest(this.read(), bytes, offset, length);
  }

  override available(): int {
    return this.$pipe.count();
  }

  $upstream(): object | null {
    return this.$pipe;
  }

  override close(): void {
    this.$pipe.closeReader();
  }
}
defineClass(PipedInputStream, "java.io.PipedInputStream");
