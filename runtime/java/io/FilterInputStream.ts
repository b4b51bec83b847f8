import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { InputStream } from "./InputStream.ts";

export class FilterInputStream extends InputStream {
  in: InputStream;

  constructor(source: InputStream | null) {
    super();
    this.in = source as InputStream;
  }

  read(): int {
    return this.in.read();
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    return this.in.read_byteArray_int_int(bytes, offset, length);
  }

  override skip(count: long): long {
    return this.in.skip(count);
  }

  override available(): int {
    return this.in.available();
  }

  override markSupported(): boolean {
    return this.in.markSupported();
  }

  override mark(readLimit: int): void {
    this.in.mark(readLimit);
  }

  override reset(): void {
    this.in.reset();
  }

  override close(): void {
    this.in.close();
  }
}
defineClass(FilterInputStream, "java.io.FilterInputStream");
