import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { JavaObject } from "../lang/Object.ts";
import { Closeable } from "./Closeable.ts";
import { EOFException } from "./EOFException.ts";
import { IOException } from "./IOException.ts";
import type { OutputStream } from "./OutputStream.ts";
import { checkOpen, checkSlice, skippable, withRoom } from "./stream-checks.ts";

const CHUNK_LENGTH = 16384;

export interface InputStream extends Closeable {}
export abstract class InputStream extends JavaObject implements Closeable {
  static nullInputStream(): InputStream {
    return new NullInputStream();
  }

  abstract read(): int;

  read_byteArray(bytes: Int8Array): int {
    return this.read_byteArray_int_int(bytes, 0, bytes.length);
  }

  read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    checkSlice(offset, length, bytes);
    let count = 0;
    try {
      for (; count < length; count++) {
        const next = this.read();
        if (next === -1) return count === 0 ? -1 : count;
        bytes[offset + count] = next;
      }
    } catch (failure) {
      if (count === 0 || !(failure instanceof IOException)) throw failure;
    }
    return count;
  }

  readAllBytes(): Int8Array {
    return this.readNBytes(0x7fffffff);
  }

  readNBytes(length: int): Int8Array {
    if (length < 0) throw new IllegalArgumentException("len < 0");
    let bytes = new Int8Array(0);
    let total = 0;
    do {
      const wanted = Math.min(length - total, CHUNK_LENGTH);
      bytes = withRoom(bytes, total + wanted);
      const count = this.read_byteArray_int_int(bytes, total, wanted);
      if (count < 0) break;
      total += count;
    } while (total < length);
    return bytes.slice(0, total);
  }

  readNBytes_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    checkSlice(offset, length, bytes);
    let total = 0;
    while (total < length) {
      const count = this.read_byteArray_int_int(bytes, offset + total, length - total);
      if (count < 0) break;
      total += count;
    }
    return total;
  }

  skip(count: long): long {
    const scratch = new Int8Array(skippable(count, 2048));
    let skipped = 0n;
    while (skipped < count) {
      const read = this.read_byteArray_int_int(scratch, 0, skippable(count - skipped, scratch.length));
      if (read < 0) break;
      skipped += BigInt(read);
    }
    return skipped;
  }

  skipNBytes(count: long): void {
    for (let left = count; left > 0n;) {
      const skipped = this.skip(left);
      if (skipped < 0n || skipped > left) throw new IOException("Unable to skip exactly");
      if (skipped === 0n && this.read() === -1) throw new EOFException();
      left -= skipped || 1n;
    }
  }

  transferTo(out: OutputStream): long {
    if (out === null) throw new NullPointerException("out");
    const chunk = new Int8Array(CHUNK_LENGTH);
    for (let total = 0; ;) {
      const count = this.read_byteArray_int_int(chunk, 0, chunk.length);
      if (count < 0) return BigInt(total);
      out.write_byteArray_int_int(chunk, 0, count);
      total += count;
    }
  }

  available(): int {
    return 0;
  }

  markSupported(): boolean {
    return false;
  }

  mark(_readLimit: int): void {}

  reset(): void {
    throw new IOException("mark/reset not supported");
  }

  close(): void {}
}
defineClass(InputStream, "java.io.InputStream", { implements: [Closeable] });

class NullInputStream extends InputStream {
  private isOpen = true;

  read(): int {
    checkOpen(this.isOpen);
    return -1;
  }

  override available(): int {
    checkOpen(this.isOpen);
    return 0;
  }

  override close(): void {
    this.isOpen = false;
  }
}
defineClass(NullInputStream, "java.io.InputStream$1");
