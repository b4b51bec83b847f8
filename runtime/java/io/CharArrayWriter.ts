import { defineClass } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import { copyArray } from "../lang/array-copy.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { getChars } from "../lang/char-sequence-functions.ts";
import { charsToString } from "../lang/code-units.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { checkSlice, textSlice, withRoom } from "./stream-checks.ts";
import { Writer } from "./Writer.ts";

export class CharArrayWriter extends Writer {
  buf: Uint16Array;
  count: int = 0;

  constructor(initialSize: int = 32) {
    super();
    if (initialSize < 0) throw new IllegalArgumentException(`Negative initial size: ${initialSize}`);
    this.buf = new Uint16Array(initialSize);
  }

  override write_int(c: int): void {
    this.buf = withRoom(this.buf, this.count + 1);
    this.buf[this.count++] = c;
  }

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    checkSlice(offset, length, chars);
    this.buf = withRoom(this.buf, this.count + length);
    copyArray(chars, offset, this.buf, this.count, length);
    this.count += length;
  }

  override write_String_int_int(text: string, offset: int, length: int): void {
    const part = textSlice(text, offset, length);
    this.buf = withRoom(this.buf, this.count + length);
    getChars(part, 0, length, this.buf, this.count);
    this.count += length;
  }

  override append_char(c: char): CharArrayWriter {
    super.append_char(c);
    return this;
  }

  override append_CharSequence(text: CharSequence | string | null): CharArrayWriter {
    super.append_CharSequence(text);
    return this;
  }

  override append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): CharArrayWriter {
    super.append_CharSequence_int_int(text, start, end);
    return this;
  }

  writeTo(out: Writer): void {
    out.write_charArray_int_int(this.buf, 0, this.count);
  }

  reset(): void {
    this.count = 0;
  }

  size(): int {
    return this.count;
  }

  toCharArray(): Uint16Array {
    return this.buf.slice(0, this.count);
  }

  override toString(): string {
    return charsToString(this.buf, 0, this.count);
  }

  flush(): void {}

  close(): void {}
}
defineClass(CharArrayWriter, "java.io.CharArrayWriter");
