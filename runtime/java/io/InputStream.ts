import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../lang/Object.ts";
import { checkCount } from "../lang/string-bounds.ts";
import { Closeable } from "./Closeable.ts";

export abstract class InputStream extends JavaObject implements Closeable {
  abstract read(): int;

  read_byteArray(bytes: Int8Array): int {
    return this.read_byteArray_int_int(bytes, 0, bytes.length);
  }

  read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    checkCount(offset, length, bytes.length, IndexOutOfBoundsException);
    for (let count = 0; count < length; count++) {
      const next = this.read();
      if (next < 0) return count === 0 ? -1 : count;
      bytes[offset + count] = next;
    }
    return length;
  }

  available(): int {
    return 0;
  }

  close(): void {}
}
defineClass(InputStream, "java.io.InputStream", { implements: [Closeable] });
