import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int, long } from "../../../core/primitives.ts";
import type { FileDescriptor } from "../../io/FileDescriptor.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "../../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../../lang/Object.ts";
import { checkCount } from "../../lang/string-bounds.ts";
import type { JavaSet } from "../../util/Set.ts";
import { ByteBuffer } from "../ByteBuffer.ts";
import type { FileAttribute } from "../file/attribute/FileAttribute.ts";
import { initialBits } from "../file/attribute/PosixFilePermissions.ts";
import { channelMode, openPath } from "../file/open-path.ts";
import type { OpenOption } from "../file/OpenOption.ts";
import type { Path } from "../file/Path.ts";
import { takeRemaining } from "../remaining-bytes.ts";
import type { OpenMode } from "../../../host/files.ts";
import { ClosedChannelException } from "./ClosedChannelException.ts";
import { GatheringByteChannel } from "./GatheringByteChannel.ts";
import { NonReadableChannelException } from "./NonReadableChannelException.ts";
import { NonWritableChannelException } from "./NonWritableChannelException.ts";
import type { ReadableByteChannel } from "./ReadableByteChannel.ts";
import { ScatteringByteChannel } from "./ScatteringByteChannel.ts";
import { SeekableByteChannel } from "./SeekableByteChannel.ts";
import type { WritableByteChannel } from "./WritableByteChannel.ts";

const TRANSFER_SIZE = 65_536;

export interface FileChannel extends SeekableByteChannel {}
/** It shares its descriptor, and so its position, with the stream that it came from. */
export class FileChannel
  extends JavaObject
  implements SeekableByteChannel, GatheringByteChannel, ScatteringByteChannel
{
  private readonly $descriptor: FileDescriptor;
  private readonly $mode: OpenMode;

  constructor(descriptor: FileDescriptor, mode: OpenMode) {
    super();
    this.$descriptor = descriptor;
    this.$mode = mode;
  }

  static open(path: Path, ...options: OpenOption[]): FileChannel {
    const mode = channelMode(options);
    return new FileChannel(openPath(path, options, mode), mode);
  }

  static open_Path_Set_FileAttributeArray(
    path: Path,
    options: JavaSet<OpenOption>,
    attributes: FileAttribute<unknown>[],
  ): FileChannel {
    const mode = { ...channelMode([...options]), permissions: initialBits(attributes) };
    return new FileChannel(openPath(path, [...options], mode), mode);
  }

  isOpen(): boolean {
    return this.$descriptor.valid();
  }

  close(): void {
    this.$descriptor.$close();
  }

  size(): long {
    return BigInt(this.$open().$size());
  }

  position(): long {
    return BigInt(this.$open().$position ?? this.$descriptor.$size());
  }

  position_long(position: long): FileChannel {
    const descriptor = this.$open();
    if (position < 0n) throw new IllegalArgumentException();
    if (!this.$mode.append) descriptor.$seek(Number(position));
    return this;
  }

  truncate(size: long): FileChannel {
    this.$open();
    if (size < 0n) throw new IllegalArgumentException("Negative size");
    const descriptor = this.$writable();
    if (size < this.size()) descriptor.$use((file) => file.truncate(Number(size)));
    return this.position() > size ? this.position_long(size) : this;
  }

  force(_withMetadata: boolean): void {
    this.$open().$use((file) => file.sync());
  }

  read(target: ByteBuffer): int {
    const descriptor = this.$readable();
    if (target.isReadOnly()) throw new IllegalArgumentException("Read-only buffer");
    const bytes = new Int8Array(target.remaining());
    const count = descriptor.$read(bytes, 0, bytes.length);
    if (count > 0) target.put_byteArray_int_int(bytes, 0, count);
    return count;
  }

  read_ByteBuffer_long(target: ByteBuffer, position: long): int {
    return this.$at(position, () => this.read(target));
  }

  read_ByteBufferArray(targets: ByteBuffer[]): long {
    return this.read_ByteBufferArray_int_int(targets, 0, targets.length);
  }

  read_ByteBufferArray_int_int(targets: ByteBuffer[], offset: int, length: int): long {
    checkCount(offset, length, targets.length, IndexOutOfBoundsException);
    this.$readable();
    let total = 0;
    for (const target of targets.slice(offset, offset + length)) {
      const count = this.read(target);
      if (count < 0) return BigInt(total || -1);
      total += count;
      if (target.hasRemaining()) break;
    }
    return BigInt(total);
  }

  write(source: ByteBuffer): int {
    const descriptor = this.$writable();
    const bytes = takeRemaining(source);
    descriptor.$write(bytes, 0, bytes.length);
    return bytes.length;
  }

  write_ByteBuffer_long(source: ByteBuffer, position: long): int {
    return this.$at(position, () => this.write(source));
  }

  write_ByteBufferArray(sources: ByteBuffer[]): long {
    return this.write_ByteBufferArray_int_int(sources, 0, sources.length);
  }

  write_ByteBufferArray_int_int(sources: ByteBuffer[], offset: int, length: int): long {
    checkCount(offset, length, sources.length, IndexOutOfBoundsException);
    this.$writable();
    return BigInt(sources.slice(offset, offset + length).reduce((total, source) => total + this.write(source), 0));
  }

  transferTo(position: long, count: long, target: WritableByteChannel): long {
    this.$readable();
    checkTransfer(position, count, target);
    return transfer(
      count,
      (buffer, done) => this.read_ByteBuffer_long(buffer, position + done),
      (buffer) => target.write(buffer),
    );
  }

  transferFrom(source: ReadableByteChannel, position: long, count: long): long {
    this.$writable();
    checkTransfer(position, count, source);
    return transfer(
      count,
      (buffer) => source.read(buffer),
      (buffer, done) => this.write_ByteBuffer_long(buffer, position + done),
    );
  }

  private $at(position: long, operation: () => int): int {
    if (position < 0n) throw new IllegalArgumentException("Negative position");
    const before = this.$descriptor.$position;
    this.$descriptor.$position = Number(position);
    try {
      return operation();
    } finally {
      this.$descriptor.$position = before;
    }
  }

  private $open(): FileDescriptor {
    if (!this.isOpen()) throw new ClosedChannelException();
    return this.$descriptor;
  }

  private $readable(): FileDescriptor {
    const descriptor = this.$open();
    if (!this.$mode.read) throw new NonReadableChannelException();
    return descriptor;
  }

  private $writable(): FileDescriptor {
    const descriptor = this.$open();
    if (!this.$mode.write) throw new NonWritableChannelException();
    return descriptor;
  }
}
defineClass(FileChannel, "java.nio.channels.FileChannel", {
  implements: [SeekableByteChannel, GatheringByteChannel, ScatteringByteChannel],
});

function checkTransfer(position: long, count: long, other: ReadableByteChannel | WritableByteChannel): void {
  if (!nonNull(other).isOpen()) throw new ClosedChannelException();
  if (position < 0n || count < 0n) throw new IllegalArgumentException();
}

type Step = (buffer: ByteBuffer, done: long) => int;

function transfer(count: long, read: Step, write: Step): long {
  let done = 0n;
  while (done < count) {
    const buffer = ByteBuffer.allocate(Math.min(TRANSFER_SIZE, Number(count - done)));
    if (read(buffer, done) <= 0) break;
    done += BigInt(write(buffer.flip(), done));
    if (buffer.hasRemaining()) break;
  }
  return done;
}
