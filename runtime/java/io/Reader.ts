import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import type { int, long } from "../../core/primitives.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { charAt, getChars, length as lengthOf } from "../lang/char-sequence-functions.ts";
import { charsToString } from "../lang/code-units.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import { JavaObject } from "../lang/Object.ts";
import { Readable } from "../lang/Readable.ts";
import type { CharBuffer } from "../nio/CharBuffer.ts";
import { ArrayList } from "../util/ArrayList.ts";
import { List } from "../util/List.ts";
import { Closeable } from "./Closeable.ts";
import { IOException } from "./IOException.ts";
import { DEFAULT_BUFFER_SIZE, checkOpen, checkSlice, skippable, whileOpen } from "./stream-checks.ts";
import type { Writer } from "./Writer.ts";

export interface Reader extends Closeable {}
export abstract class Reader extends JavaObject implements Readable, Closeable {
  lock: unknown;

  constructor(lock?: unknown) {
    super();
    this.lock = lock === undefined ? this : nonNull(lock);
  }

  static nullReader(): Reader {
    return new NullReader();
  }

  static of(text: CharSequence | string): Reader {
    return new TextReader(nonNull(text));
  }

  abstract read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int;
  abstract close(): void;

  read(target: CharBuffer): int {
    target.$checkWritable();
    const chars = new Uint16Array(target.remaining());
    const count = this.read_charArray_int_int(chars, 0, chars.length);
    if (count > 0) target.put_charArray_int_int(chars, 0, count);
    return count;
  }

  read_void(): int {
    const chars = new Uint16Array(1);
    return this.read_charArray_int_int(chars, 0, 1) === -1 ? -1 : chars[0];
  }

  read_charArray(chars: Uint16Array): int {
    return this.read_charArray_int_int(chars, 0, chars.length);
  }

  readAllAsString(): string {
    let text = "";
    for (let part; (part = this.$readText(DEFAULT_BUFFER_SIZE)) !== null;) text += part;
    return text;
  }

  readAllLines(): List<string> {
    const lines = Reader.prototype.readAllAsString.call(this).split(/\r\n?|\n/);
    if (lines.at(-1) === "") lines.pop();
    const list = new ArrayList<string>();
    for (const line of lines) list.add(line);
    return List.copyOf(list);
  }

  skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip value is negative");
    let skipped = 0n;
    while (skipped < count) {
      const part = this.$readText(skippable(count - skipped, DEFAULT_BUFFER_SIZE));
      if (part === null) break;
      skipped += BigInt(part.length);
    }
    return skipped;
  }

  transferTo(out: Writer): long {
    if (out === null) throw new NullPointerException("out");
    const chunk = new Uint16Array(DEFAULT_BUFFER_SIZE);
    for (let total = 0; ;) {
      const count = this.read_charArray_int_int(chunk, 0, chunk.length);
      if (count < 0) return BigInt(total);
      out.write_charArray_int_int(chunk, 0, count);
      total += count;
    }
  }

  ready(): boolean {
    return false;
  }

  markSupported(): boolean {
    return false;
  }

  mark(_readLimit: int): void {
    throw new IOException("mark() not supported");
  }

  reset(): void {
    throw new IOException("reset() not supported");
  }

  /** One read of up to `length` characters, or null at the end. A reader that holds strings has a shorter way. */
  $readText(length: int): string | null {
    const chars = new Uint16Array(length);
    const count = this.read_charArray_int_int(chars, 0, length);
    return count < 0 ? null : charsToString(chars, 0, count);
  }
}
defineClass(Reader, "java.io.Reader", { implements: [Readable, Closeable] });

class NullReader extends Reader {
  private isOpen = true;

  read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    checkSlice(offset, length, chars);
    checkOpen(this.isOpen);
    return length === 0 ? 0 : -1;
  }

  override ready(): boolean {
    checkOpen(this.isOpen);
    return false;
  }

  close(): void {
    this.isOpen = false;
  }
}
defineClass(NullReader, "java.io.Reader$1");

/** Reads a text that may change. It is here because `Reader.of` needs it, and `StringReader` extends it. */
export class TextReader extends Reader {
  private $text: CharSequence | string | null;
  private $next: int = 0;
  private $mark: int = 0;

  constructor(text: CharSequence | string) {
    super();
    this.$text = text;
  }

  override read_void(): int {
    const text = whileOpen(this.$text);
    return this.$next < lengthOf(text) ? charAt(text, this.$next++) : -1;
  }

  read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    const text = whileOpen(this.$text);
    checkSlice(offset, length, chars);
    const count = Math.min(length, lengthOf(text) - this.$next);
    if (count <= 0) return length === 0 ? 0 : -1;
    getChars(text, this.$next, (this.$next += count), chars, offset);
    return count;
  }

  override skip(count: long): long {
    const left = lengthOf(whileOpen(this.$text)) - this.$next;
    if (left <= 0) return 0n;
    const skipped = Math.max(-this.$next, Math.min(left, Number(count)));
    this.$next += skipped;
    return BigInt(skipped);
  }

  override ready(): boolean {
    whileOpen(this.$text);
    return true;
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    if (readLimit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    whileOpen(this.$text);
    this.$mark = this.$next;
  }

  override reset(): void {
    whileOpen(this.$text);
    this.$next = this.$mark;
  }

  close(): void {
    this.$text = null;
  }
}
defineClass(TextReader, "java.io.Reader$2");
