import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { Reader } from "./Reader.ts";

export abstract class FilterReader extends Reader {
  in: Reader;

  constructor(source: Reader) {
    super(source);
    this.in = source;
  }

  override read_void(): int {
    return this.in.read_void();
  }

  read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    return this.in.read_charArray_int_int(chars, offset, length);
  }

  override skip(count: long): long {
    return this.in.skip(count);
  }

  override ready(): boolean {
    return this.in.ready();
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

  close(): void {
    this.in.close();
  }
}
defineClass(FilterReader, "java.io.FilterReader");
