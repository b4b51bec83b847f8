import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { host } from "../../host/index.ts";
import { flushOutput } from "../../host/output.ts";
import { InputStream } from "./InputStream.ts";

/** The stream under `System.in`. A prompt must show before the program waits, or polls, for its answer. */
export class StandardInput extends InputStream {
  read(): int {
    const bytes = new Int8Array(1);
    return this.read_byteArray(bytes) < 0 ? -1 : bytes[0] & 0xff;
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    flushOutput();
    return host.read(new Uint8Array(bytes.buffer, bytes.byteOffset + offset, length)) || -1;
  }

  override available(): int {
    flushOutput();
    return Math.min(host.available(), 0x7fffffff);
  }
}
defineClass(StandardInput, "java.io.FileInputStream");
