// What `PrintStream` and its kin write to when they are given a file. It spares their bundles `File`.
import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import type { OpenFile } from "../../host/files.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { chosenCodec } from "../nio/charset/codecs.ts";
import { openNamed, throwIo, tryHost } from "./file-failures.ts";
import type { JavaFile } from "./File.ts";
import { IOException } from "./IOException.ts";
import { OutputStream } from "./OutputStream.ts";
import { checkSlice } from "./stream-checks.ts";

class FileSink extends OutputStream {
  private file: OpenFile | null;

  constructor(path: string) {
    super();
    this.file = openNamed(path, { write: true, create: true, truncate: true });
  }

  write_int(value: int): void {
    this.write_byteArray(Int8Array.of(value));
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    checkSlice(offset, length, bytes);
    const { file } = this;
    if (file === null) throw new IOException("Stream Closed");
    tryHost(() => file.write(bytes.subarray(offset, offset + length)), throwIo);
  }

  override close(): void {
    const { file } = this;
    this.file = null;
    tryHost(() => file?.close(), throwIo);
  }
}
defineClass(FileSink, "java.io.FileOutputStream");

export function isFileName(target: unknown): target is string | JavaFile {
  return typeof target === "string" || (target !== null && "$path" in (target as object));
}

/** A charset that is not supported leaves the file as it was. */
export function sinkTo(file: string | JavaFile, charset?: string | Charset): OutputStream {
  chosenCodec(charset);
  return new FileSink(typeof file === "string" ? file.replace(/(?<=[^/])\/+$|(?<=.\/)\/+/g, "") : file.$path);
}
