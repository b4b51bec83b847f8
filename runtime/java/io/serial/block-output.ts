import type { int } from "../../../core/primitives.ts";
import type { DataOutputStream } from "../DataOutputStream.ts";
import { OutputStream } from "../OutputStream.ts";
import { Tag } from "./protocol.ts";

const BLOCK_SIZE = 1024;

/** Frames primitive data, so that a reader can tell it from objects. */
export class BlockOutput extends OutputStream {
  private readonly raw: DataOutputStream;
  private readonly block = new Int8Array(BLOCK_SIZE);
  private length = 0;

  constructor(raw: DataOutputStream) {
    super();
    this.raw = raw;
  }

  write_int(value: int): void {
    if (this.length === BLOCK_SIZE) this.drain();
    this.block[this.length++] = value;
  }

  drain(): void {
    const { raw, length } = this;
    if (length === 0) return;
    raw.writeByte(length > 0xff ? Tag.longBlock : Tag.block);
    if (length > 0xff) raw.writeInt(length);
    else raw.writeByte(length);
    raw.write_byteArray_int_int(this.block, 0, length);
    this.length = 0;
  }
}
