import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { OpenFile, OpenMode } from "../../host/files.ts";
import type { StandardStream } from "../../host/host.ts";
import { host } from "../../host/index.ts";
import { flushOutput, writeStandard } from "../../host/output.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { JavaObject } from "../lang/Object.ts";
import { hostSucceeds, openNamed, throwIo, tryHost } from "./file-failures.ts";
import type { JavaFile } from "./File.ts";
import { FileNotFoundException } from "./FileNotFoundException.ts";
import { IOException } from "./IOException.ts";
import { statusOrNull, tidyPath } from "./path-syntax.ts";
import { SyncFailedException } from "./SyncFailedException.ts";

export class FileDescriptor extends JavaObject {
  static readonly in: FileDescriptor = FileDescriptor.$of(standardFile("in"));
  static readonly out: FileDescriptor = FileDescriptor.$of(standardFile("out"));
  static readonly err: FileDescriptor = FileDescriptor.$of(standardFile("err"));

  /** Null once it is closed. */
  private file: OpenFile | null = null;
  /** The host cannot seek, so the position is kept here. Undefined where the host's own is used. */
  $position: number | undefined;
  $closedFailure = (): IOException => new IOException("Stream Closed");

  static $of(file: OpenFile, appends = false): FileDescriptor {
    const descriptor = new FileDescriptor();
    descriptor.file = file;
    descriptor.$position = appends || file.size() === undefined ? undefined : 0;
    return descriptor;
  }

  valid(): boolean {
    return this.file !== null;
  }

  sync(): void {
    const { file } = this;
    if (file === null || !hostSucceeds(() => file.sync())) throw new SyncFailedException("sync failed");
  }

  $use<T>(operation: (file: OpenFile) => T): T {
    const { file } = this;
    if (file === null) throw this.$closedFailure();
    return tryHost(() => operation(file), throwIo);
  }

  $readByte(): int {
    const one = new Int8Array(1);
    return this.$read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  $read(bytes: Int8Array, offset: int, length: int): int {
    if (!hasWork(bytes, offset, length)) return 0;
    const count = this.$use((file) => file.read(bytes.subarray(offset, offset + length), this.$position));
    if (this.$position !== undefined) this.$position += count;
    return count || -1;
  }

  $write(bytes: Int8Array, offset: int, length: int): void {
    if (!hasWork(bytes, offset, length)) return;
    this.$use((file) => file.write(bytes.subarray(offset, offset + length), this.$position));
    if (this.$position !== undefined) this.$position += length;
  }

  $size(): number {
    return this.$use((file) => file.size()) ?? 0;
  }

  $seek(position: number): void {
    this.$use(() => undefined);
    if (position < 0) throwIo("EINVAL");
    this.$position = position;
  }

  $close(): void {
    const { file } = this;
    this.file = null;
    tryHost(() => file?.close(), throwIo);
  }
}
defineClass(FileDescriptor, "java.io.FileDescriptor");

function hasWork(bytes: Int8Array, offset: int, length: int): boolean {
  if (offset < 0 || length < 0 || offset + length > bytes.length) throw new IndexOutOfBoundsException();
  return length > 0;
}

function standardFile(stream: StandardStream | "in"): OpenFile {
  const unsigned = (bytes: Int8Array): Uint8Array => new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    read(bytes) {
      flushOutput();
      return stream === "in" ? host.read(unsigned(bytes)) : throwIo("EBADF");
    },
    write: (bytes) => (stream === "in" ? throwIo("EBADF") : writeStandard(stream, unsigned(bytes))),
    size: () => undefined,
    truncate: () => throwIo("EINVAL"),
    sync: flushOutput,
    close: flushOutput,
  };
}

export function descriptorOf(source: string | JavaFile | FileDescriptor, mode: OpenMode): FileDescriptor {
  if (source instanceof FileDescriptor) return source;
  const path = typeof source === "string" ? tidyPath(source) : source.getPath();
  if (path !== "" && statusOrNull(path)?.kind === "directory")
    throw new FileNotFoundException(`${path} (Is a directory)`);
  return FileDescriptor.$of(openNamed(path, mode), mode.append);
}
