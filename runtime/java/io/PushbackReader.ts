import { defineClass } from "../../core/define.ts";
import type { char, int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { FilterReader } from "./FilterReader.ts";
import { IOException } from "./IOException.ts";
import type { Reader } from "./Reader.ts";
import { checkSlice, skippable, whileOpen } from "./stream-checks.ts";

export class PushbackReader extends FilterReader {
  /** What was pushed back, with the next character last. Null once it is closed. */
  private $held: char[] | null = [];
  private readonly $size: int;

  constructor(source: Reader, size: int = 1) {
    super(source);
    if (size <= 0) throw new IllegalArgumentException("size <= 0");
    this.$size = size;
  }

  override read_void(): int {
    return whileOpen(this.$held).pop() ?? this.in.read_void();
  }

  override read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    const held = whileOpen(this.$held);
    checkSlice(offset, length, chars);
    const early = Math.min(length, held.length);
    chars.set(held.splice(held.length - early).toReversed(), offset);
    if (early === length) return early;
    const count = this.in.read_charArray_int_int(chars, offset + early, length - early);
    return count === -1 ? early || -1 : early + count;
  }

  unread_int(c: int): void {
    this.$roomFor(1).push(c & 0xffff);
  }

  unread_charArray(chars: Uint16Array): void {
    this.unread_charArray_int_int(chars, 0, chars.length);
  }

  unread_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    const held = this.$roomFor(length);
    checkSlice(offset, length, chars);
    for (let i = offset + length - 1; i >= offset; i--) held.push(chars[i]);
  }

  override skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip value is negative");
    const held = whileOpen(this.$held);
    const early = skippable(count, held.length);
    held.length -= early;
    return BigInt(early) + (count > early ? this.in.skip(count - BigInt(early)) : 0n);
  }

  override ready(): boolean {
    return whileOpen(this.$held).length > 0 || this.in.ready();
  }

  override markSupported(): boolean {
    return false;
  }

  override mark(_readLimit: int): void {
    this.reset();
  }

  override reset(): void {
    throw new IOException("mark/reset not supported");
  }

  override close(): void {
    this.in.close();
    this.$held = null;
  }

  private $roomFor(count: int): char[] {
    const held = whileOpen(this.$held);
    if (held.length + count > this.$size) throw new IOException("Pushback buffer overflow");
    return held;
  }
}
defineClass(PushbackReader, "java.io.PushbackReader");
