import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { FileChannel } from "../nio/channels/FileChannel.ts";
import type { JavaFile } from "./File.ts";
import { type FileDescriptor, descriptorOf } from "./FileDescriptor.ts";
import { OutputStream } from "./OutputStream.ts";

export class FileOutputStream extends OutputStream {
  private readonly $descriptor: FileDescriptor;
  private $channel: FileChannel | undefined;

  constructor(target: string | JavaFile | FileDescriptor, append: boolean = false) {
    super();
    this.$descriptor = descriptorOf(target, { write: true, create: true, append, truncate: !append });
  }

  write_int(value: int): void {
    this.$descriptor.$write(Int8Array.of(value), 0, 1);
  }

  override write_byteArray(bytes: Int8Array): void {
    this.$descriptor.$write(bytes, 0, bytes.length);
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    this.$descriptor.$write(bytes, offset, length);
  }

  getChannel(): FileChannel {
    return (this.$channel ??= new FileChannel(this.$descriptor, {
      write: true,
      append: this.$descriptor.$position === undefined,
    }));
  }

  getFD(): FileDescriptor {
    return this.$descriptor;
  }

  override close(): void {
    this.$descriptor.$close();
  }
}
defineClass(FileOutputStream, "java.io.FileOutputStream");
