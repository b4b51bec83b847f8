import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { StandardStream } from "../../host/host.ts";
import { flushOutput, writeStandard } from "../../host/output.ts";
import { OutputStream } from "./OutputStream.ts";
import { checkSlice } from "./stream-checks.ts";

/** The stream under `System.out` or `System.err`. It also takes text, which saves encoding each piece. */
export class StandardOutput extends OutputStream {
  private readonly stream: StandardStream;

  constructor(stream: StandardStream) {
    super();
    this.stream = stream;
  }

  $writeText(text: string): void {
    writeStandard(this.stream, text);
  }

  write_int(byte: int): void {
    writeStandard(this.stream, byte & 0x80 ? Uint8Array.of(byte) : String.fromCharCode(byte & 0x7f));
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    checkSlice(offset, length, bytes);
    writeStandard(this.stream, new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length));
  }

  override flush(): void {
    flushOutput();
  }
}
defineClass(StandardOutput, "java.io.BufferedOutputStream");
