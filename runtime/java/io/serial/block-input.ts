import type { int } from "../../../core/primitives.ts";
import { DataInputStream } from "../DataInputStream.ts";
import { InputStream } from "../InputStream.ts";
import { PushbackInputStream } from "../PushbackInputStream.ts";
import { StreamCorruptedException } from "../StreamCorruptedException.ts";
import { Tag } from "./protocol.ts";

/** Reads primitive data, and ends where an object or the end of a class's data comes. */
export class BlockInput extends InputStream {
  readonly raw: DataInputStream;
  /** Set while the data belongs to a class that wrote only its fields. */
  isClosedOff = false;
  private readonly source: PushbackInputStream;
  private readonly onReset: () => void;
  private left = 0;

  constructor(source: InputStream, onReset: () => void) {
    super();
    this.source = new PushbackInputStream(source);
    this.raw = new DataInputStream(this.source);
    this.onReset = onReset;
  }

  read(): int {
    if (this.remaining() === 0) return -1;
    this.left--;
    const value = this.source.read();
    if (value < 0) throw new StreamCorruptedException("unexpected EOF in middle of data block");
    return value;
  }

  override available(): int {
    return this.left > 0 || this.source.available() > 0 ? Math.min(this.remaining(), this.source.available()) : 0;
  }

  peek(): int {
    const tag = this.source.read();
    if (tag >= 0) this.source.unread_int(tag);
    return tag;
  }

  /** The bytes that are left in this block, or else in the one that starts here. */
  remaining(): int {
    while (this.left === 0 && !this.isClosedOff) {
      const tag = this.peek();
      if (tag !== Tag.block && tag !== Tag.longBlock && tag !== Tag.reset) break;
      this.source.read();
      if (tag === Tag.reset) this.onReset();
      else this.left = tag === Tag.block ? this.raw.readUnsignedByte() : this.raw.readInt();
      if (this.left < 0) throw new StreamCorruptedException(`illegal block data header length: ${this.left}`);
    }
    return this.left;
  }
}
