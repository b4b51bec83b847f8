import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { host } from "../../host/index.ts";
import { FileChannel } from "../nio/channels/FileChannel.ts";
import type { JavaFile } from "./File.ts";
import { FileDescriptor, descriptorOf } from "./FileDescriptor.ts";
import { InputStream } from "./InputStream.ts";

export class FileInputStream extends InputStream {
  private readonly $descriptor: FileDescriptor;
  private $channel: FileChannel | undefined;

  constructor(source: string | JavaFile | FileDescriptor) {
    super();
    this.$descriptor = descriptorOf(source, { read: true });
  }

  read(): int {
    return this.$descriptor.$readByte();
  }

  override read_byteArray(bytes: Int8Array): int {
    return this.$descriptor.$read(bytes, 0, bytes.length);
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    return this.$descriptor.$read(bytes, offset, length);
  }

  override skip(count: long): long {
    const position = this.$descriptor.$position;
    if (position === undefined) return super.skip(count);
    this.$descriptor.$seek(position + Number(count));
    return count;
  }

  override available(): int {
    const left = this.$descriptor.$size() - (this.$descriptor.$position ?? 0);
    return this.$descriptor === FileDescriptor.in ? host.available() : Math.max(0, Math.min(left, 0x7fffffff));
  }

  getChannel(): FileChannel {
    return (this.$channel ??= new FileChannel(this.$descriptor, { read: true }));
  }

  getFD(): FileDescriptor {
    return this.$descriptor;
  }

  override close(): void {
    this.$descriptor.$close();
  }
}
defineClass(FileInputStream, "java.io.FileInputStream");
