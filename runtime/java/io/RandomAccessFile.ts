import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { byte, char, double, float, int, long, short } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { FileChannel } from "../nio/channels/FileChannel.ts";
import { Closeable } from "./Closeable.ts";
import { DataInput } from "./DataInput.ts";
import { DataInputStream } from "./DataInputStream.ts";
import { DataOutput } from "./DataOutput.ts";
import { DataOutputStream } from "./DataOutputStream.ts";
import { throwIo } from "./file-failures.ts";
import type { JavaFile } from "./File.ts";
import { type FileDescriptor, descriptorOf } from "./FileDescriptor.ts";
import { FileInputStream } from "./FileInputStream.ts";
import { FileOutputStream } from "./FileOutputStream.ts";
import { IOException } from "./IOException.ts";

export interface RandomAccessFile extends Closeable {}
export class RandomAccessFile extends JavaObject implements DataOutput, DataInput, Closeable {
  private readonly $descriptor: FileDescriptor;
  private $channel: FileChannel | undefined;
  private readonly $isWritable: boolean;
  private readonly $in: DataInputStream;
  private readonly $out: DataOutputStream;

  constructor(file: string | JavaFile, mode: string) {
    super();
    if (!/^r(?:w[sd]?)?$/.test(nonNull(mode))) {
      throw new IllegalArgumentException(`Illegal mode "${mode}" must be one of "r", "rw", "rws", or "rwd"`);
    }
    const write = mode !== "r";
    this.$isWritable = write;
    this.$descriptor = descriptorOf(file, { read: true, write, create: write, sync: mode.length === 3 });
    this.$in = new DataInputStream(new FileInputStream(this.$descriptor));
    this.$out = new DataOutputStream(new FileOutputStream(this.$descriptor));
  }

  getChannel(): FileChannel {
    return (this.$channel ??= new FileChannel(this.$descriptor, { read: true, write: this.$isWritable }));
  }

  getFD(): FileDescriptor {
    return this.$descriptor;
  }

  getFilePointer(): long {
    return this.$descriptor.$use(() => BigInt(this.$descriptor.$position ?? 0));
  }

  seek(position: long): void {
    if (position < 0n) throw new IOException("Negative seek offset");
    this.$descriptor.$seek(Number(position));
  }

  length(): long {
    return BigInt(this.$descriptor.$size());
  }

  setLength(length: long): void {
    if (length < 0n) throwIo("EINVAL");
    this.$descriptor.$use((file) => file.truncate(Number(length)));
    if (this.getFilePointer() > length) this.seek(length);
  }

  skipBytes(count: int): int {
    if (count <= 0) return 0;
    const start = this.getFilePointer();
    const skipped = Math.min(count, Number(this.length() - start));
    this.seek(start + BigInt(skipped));
    return skipped;
  }

  readLine(): string | null {
    let next = this.read();
    if (next === -1) return null;
    let line = "";
    for (; next !== -1 && next !== 0x0a && next !== 0x0d; next = this.read()) line += String.fromCharCode(next);
    const end = this.getFilePointer();
    if (next === 0x0d && this.read() !== 0x0a) this.seek(end);
    return line;
  }

  close(): void {
    this.$descriptor.$close();
  }

  read(): int {
    return this.$in.read();
  }

  read_byteArray(bytes: Int8Array): int {
    return this.$in.read_byteArray(bytes);
  }

  read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    return this.$in.read_byteArray_int_int(bytes, offset, length);
  }

  readFully(bytes: Int8Array): void {
    this.$in.readFully(bytes);
  }

  readFully_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    this.$in.readFully_byteArray_int_int(bytes, offset, length);
  }

  readBoolean(): boolean {
    return this.$in.readBoolean();
  }

  readByte(): byte {
    return this.$in.readByte();
  }

  readUnsignedByte(): int {
    return this.$in.readUnsignedByte();
  }

  readShort(): short {
    return this.$in.readShort();
  }

  readUnsignedShort(): int {
    return this.$in.readUnsignedShort();
  }

  readChar(): char {
    return this.$in.readChar();
  }

  readInt(): int {
    return this.$in.readInt();
  }

  readLong(): long {
    return this.$in.readLong();
  }

  readFloat(): float {
    return this.$in.readFloat();
  }

  readDouble(): double {
    return this.$in.readDouble();
  }

  readUTF(): string {
    return this.$in.readUTF();
  }

  write_int(value: int): void {
    this.$out.write_int(value);
  }

  write_byteArray(bytes: Int8Array): void {
    this.$out.write_byteArray(bytes);
  }

  write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    this.$out.write_byteArray_int_int(bytes, offset, length);
  }

  writeBoolean(value: boolean): void {
    this.$out.writeBoolean(value);
  }

  writeByte(value: int): void {
    this.$out.writeByte(value);
  }

  writeShort(value: int): void {
    this.$out.writeShort(value);
  }

  writeChar(value: int): void {
    this.$out.writeChar(value);
  }

  writeInt(value: int): void {
    this.$out.writeInt(value);
  }

  writeLong(value: long): void {
    this.$out.writeLong(value);
  }

  writeFloat(value: float): void {
    this.$out.writeFloat(value);
  }

  writeDouble(value: double): void {
    this.$out.writeDouble(value);
  }

  writeBytes(value: string): void {
    this.$out.writeBytes(value);
  }

  writeChars(value: string): void {
    this.$out.writeChars(value);
  }

  writeUTF(value: string): void {
    this.$out.writeUTF(value);
  }
}
defineClass(RandomAccessFile, "java.io.RandomAccessFile", { implements: [DataOutput, DataInput, Closeable] });
