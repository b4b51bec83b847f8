import { defineClass } from "../../core/define.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { doubleBits, floatBits } from "../lang/floating-point.ts";
import { DataOutput } from "./DataOutput.ts";
import { FilterOutputStream } from "./FilterOutputStream.ts";
import { encodeModifiedUtf8 } from "./modified-utf8.ts";
import type { OutputStream } from "./OutputStream.ts";

export class DataOutputStream extends FilterOutputStream implements DataOutput {
  written: int = 0;
  private readonly $bytes = new Int8Array(8);
  private readonly $view = new DataView(this.$bytes.buffer);

  constructor(out: OutputStream | null) {
    super(out);
  }

  override write_int(value: int): void {
    this.writeByte(value);
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    this.$send(bytes, offset, length);
  }

  writeBoolean(value: boolean): void {
    this.writeByte(value ? 1 : 0);
  }

  writeByte(value: int): void {
    this.out.write_int(value);
    this.$count(1);
  }

  writeShort(value: int): void {
    this.$view.setInt16(0, value);
    this.$send(this.$bytes, 0, 2);
  }

  writeChar(value: int): void {
    this.writeShort(value);
  }

  writeInt(value: int): void {
    this.$view.setInt32(0, value);
    this.$send(this.$bytes, 0, 4);
  }

  writeLong(value: long): void {
    this.$view.setBigInt64(0, value);
    this.$send(this.$bytes, 0, 8);
  }

  writeFloat(value: float): void {
    this.writeInt(Number.isNaN(value) ? 0x7fc00000 : floatBits(value));
  }

  writeDouble(value: double): void {
    this.writeLong(Number.isNaN(value) ? 0x7ff8000000000000n : doubleBits(value));
  }

  writeBytes(text: string): void {
    for (let i = 0; i < text.length; i++) this.writeByte((text.charCodeAt(i) << 24) >> 24);
  }

  writeChars(text: string): void {
    for (let i = 0; i < text.length; i++) this.writeChar(text.charCodeAt(i));
  }

  writeUTF(text: string): void {
    const bytes = encodeModifiedUtf8(text);
    this.write_byteArray_int_int(bytes, 0, bytes.length);
  }

  size(): int {
    return this.written;
  }

  private $send(bytes: Int8Array, offset: int, length: int): void {
    this.out.write_byteArray_int_int(bytes, offset, length);
    this.$count(length);
  }

  private $count(length: int): void {
    this.written = Math.min(this.written + length, 0x7fffffff);
  }
}
defineClass(DataOutputStream, "java.io.DataOutputStream", { implements: [DataOutput] });
