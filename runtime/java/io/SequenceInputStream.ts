import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int } from "../../core/primitives.ts";
import type { Enumeration } from "../util/Enumeration.ts";
import { InputStream } from "./InputStream.ts";
import { IOException } from "./IOException.ts";
import { checkSlice } from "./stream-checks.ts";

export class SequenceInputStream extends InputStream {
  /** Gives undefined after the last stream. */
  private readonly $following: () => InputStream | undefined;
  private $current: InputStream | undefined;

  constructor(streams: Enumeration<InputStream>);
  constructor(first: InputStream, second: InputStream);
  constructor(first: Enumeration<InputStream> | InputStream, second?: InputStream) {
    super();
    const pair = [first as InputStream, second];
    const streams = first as Enumeration<InputStream>;
    this.$following =
      second === undefined ? () => (streams.hasMoreElements() ? streams.nextElement() : undefined) : () => pair.shift();
    this.$advance();
  }

  read(): int {
    return this.$firstResult((stream) => stream.read());
  }

  override read_byteArray_int_int(bytes: Int8Array, offset: int, length: int): int {
    if (this.$current === undefined) return -1;
    checkSlice(offset, length, bytes);
    return length === 0 ? 0 : this.$firstResult((stream) => stream.read_byteArray_int_int(bytes, offset, length) || -1);
  }

  override available(): int {
    return this.$current?.available() ?? 0;
  }

  override close(): void {
    let first: IOException | undefined;
    for (; this.$current !== undefined; this.$advance()) {
      try {
        this.$current.close();
      } catch (failure) {
        if (!(failure instanceof IOException)) throw failure;
        first?.addSuppressed(failure);
        first ??= failure;
      }
    }
    if (first !== undefined) throw first;
  }

  private $firstResult(read: (stream: InputStream) => int): int {
    for (; this.$current !== undefined; this.$advance()) {
      const result = read(this.$current);
      if (result !== -1) return result;
      this.$current.close();
    }
    return -1;
  }

  private $advance(): void {
    const next = this.$following();
    this.$current = next === undefined ? next : nonNull(next);
  }
}
defineClass(SequenceInputStream, "java.io.SequenceInputStream");
