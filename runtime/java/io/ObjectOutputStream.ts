import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { double, float, int, long } from "../../core/primitives.ts";
import { DataOutputStream } from "./DataOutputStream.ts";
import { ObjectOutput } from "./ObjectOutput.ts";
import { OutputStream } from "./OutputStream.ts";
import { GraphWriter } from "./serial/graph-writer.ts";
import { MAGIC, VERSION } from "./serial/protocol.ts";

export class ObjectOutputStream extends OutputStream implements ObjectOutput {
  private readonly $target: OutputStream;
  private readonly $writer: GraphWriter;
  private readonly $data: DataOutputStream;

  constructor(target: OutputStream) {
    super();
    this.$target = nonNull(target);
    this.$writer = new GraphWriter(target, this);
    this.$data = new DataOutputStream(this.$writer.blocks);
    this.writeStreamHeader();
  }

  writeStreamHeader(): void {
    this.$writer.raw.writeShort(MAGIC);
    this.$writer.raw.writeShort(VERSION);
  }

  writeObject(value: unknown): void {
    this.$writer.write(value, true);
  }

  writeUnshared(value: unknown): void {
    this.$writer.write(value, false);
  }

  defaultWriteObject(): void {
    this.$writer.writeCurrentFields();
  }

  reset(): void {
    this.$writer.reset();
  }

  write_int(value: int): void {
    this.$data.write_int(value);
  }

  writeBoolean(value: boolean): void {
    this.$data.writeBoolean(value);
  }

  writeByte(value: int): void {
    this.$data.writeByte(value);
  }

  writeShort(value: int): void {
    this.$data.writeShort(value);
  }

  writeChar(value: int): void {
    this.$data.writeChar(value);
  }

  writeInt(value: int): void {
    this.$data.writeInt(value);
  }

  writeLong(value: long): void {
    this.$data.writeLong(value);
  }

  writeFloat(value: float): void {
    this.$data.writeFloat(value);
  }

  writeDouble(value: double): void {
    this.$data.writeDouble(value);
  }

  writeBytes(value: string): void {
    this.$data.writeBytes(value);
  }

  writeChars(value: string): void {
    this.$data.writeChars(value);
  }

  writeUTF(value: string): void {
    this.$data.writeUTF(value);
  }

  drain(): void {
    this.$writer.blocks.drain();
  }

  override flush(): void {
    this.drain();
    this.$target.flush();
  }

  override close(): void {
    this.flush();
    this.$target.close();
  }
}
defineClass(ObjectOutputStream, "java.io.ObjectOutputStream", { implements: [ObjectOutput] });
