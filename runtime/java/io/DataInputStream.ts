import { defineClass } from "../../core/define.ts";
import type { byte, char, double, float, int, long, short } from "../../core/primitives.ts";
import { DataInput } from "./DataInput.ts";
import { EOFException } from "./EOFException.ts";
import { FilterInputStream } from "./FilterInputStream.ts";
import type { InputStream } from "./InputStream.ts";
import { decodeModifiedUtf8 } from "./modified-utf8.ts";
import { PushbackInputStream } from "./PushbackInputStream.ts";
import { checkSlice } from "./stream-checks.ts";

export class DataInputStream extends FilterInputStream implements DataInput {
  private readonly $bytes = new Int8Array(8);
  private readonly $view = new DataView(this.$bytes.buffer);

  constructor(source: InputStream | null) {
    super(source);
  }

  static readUTF(input: DataInput): string {
    const bytes = new Int8Array(input.readUnsignedShort());
    input.readFully_byteArray_int_int(bytes, 0, bytes.length);
    return decodeModifiedUtf8(bytes);
  }

  readFully(bytes: Int8Array): void {
    this.readFully_byteArray_int_int(bytes, 0, bytes.length);
  }

  readFully_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    checkSlice(offset, length, bytes);
    for (let total = 0; total < length;) {
      const count = this.in.read_byteArray_int_int(bytes, offset + total, length - total);
      if (count < 0) throw new EOFException();
      total += count;
    }
  }

  $upstream(): object | null {
    return this.in;
  }

  skipBytes(count: int): int {
    let total = 0;
    while (total < count) {
      const skipped = Number(this.in.skip(BigInt(count - total)));
      if (skipped <= 0) break;
      total += skipped;
    }
    return total;
  }

  readBoolean(): boolean {
    return this.readUnsignedByte() !== 0;
  }

  readByte(): byte {
    return (this.readUnsignedByte() << 24) >> 24;
  }

  readUnsignedByte(): int {
    const value = this.in.read();
    if (value < 0) throw new EOFException();
    return value;
  }

  readShort(): short {
    return this.$next(2).getInt16(0);
  }

  readUnsignedShort(): int {
    return this.$next(2).getUint16(0);
  }

  readChar(): char {
    return this.$next(2).getUint16(0);
  }

  readInt(): int {
    return this.$next(4).getInt32(0);
  }

  readLong(): long {
    return this.$next(8).getBigInt64(0);
  }

  readFloat(): float {
    return this.$next(4).getFloat32(0);
  }

  readDouble(): double {
    return this.$next(8).getFloat64(0);
  }

  readLine(): string | null {
    let line = "";
    let next = this.in.read();
    if (next === -1) return null;
    for (; next !== -1 && next !== 0x0a && next !== 0x0d; next = this.in.read()) line += String.fromCharCode(next);
    if (next === 0x0d && (next = this.in.read()) !== 0x0a && next !== -1) {
      const pushback = this.in instanceof PushbackInputStream ? this.in : new PushbackInputStream(this.in);
      pushback.unread_int(next);
      this.in = pushback;
    }
    return line;
  }

  readUTF(): string {
    return DataInputStream.readUTF(this);
  }

  private $next(count: int): DataView {
    this.readFully_byteArray_int_int(this.$bytes, 0, count);
    return this.$view;
  }
}
defineClass(DataInputStream, "java.io.DataInputStream", { implements: [DataInput] });
