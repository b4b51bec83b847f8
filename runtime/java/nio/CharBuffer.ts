import { defineClass } from "../../core/define.ts";
import type { char, int } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Appendable } from "../lang/Appendable.ts";
import { charAt, length as lengthOf, subSequence } from "../lang/char-sequence-functions.ts";
import { CharSequence } from "../lang/CharSequence.ts";
import { stringToChars } from "../lang/code-units.ts";
import { charsToString } from "../lang/code-units.ts";
import { Comparable } from "../lang/Comparable.ts";
import { IndexOutOfBoundsException } from "../lang/IndexOutOfBoundsException.ts";
import { Readable } from "../lang/Readable.ts";
import { checkCount, checkRange } from "../lang/string-bounds.ts";
import { lazyIntStream, type IntStream } from "../util/stream/IntStream.ts";
import type { ByteOrder } from "./ByteOrder.ts";
import { type BufferStorage, TypedBuffer, checkedCapacity, storageOf } from "./typed-buffer.ts";

export interface CharBuffer extends CharSequence {}
export class CharBuffer
  extends TypedBuffer<char, Uint16Array>
  implements Comparable<CharBuffer>, Appendable, CharSequence, Readable
{
  protected constructor(storage: BufferStorage<Uint16Array>, isLittleEndian: boolean) {
    super(storage, 2, isLittleEndian);
  }

  static allocate(capacity: int): CharBuffer {
    return CharBuffer.wrap(new Uint16Array(checkedCapacity(capacity)));
  }

  static wrap(array: Uint16Array): CharBuffer;
  static wrap(array: Uint16Array, offset: int, length: int): CharBuffer;
  static wrap(array: Uint16Array, offset: int = 0, length: int = array.length): CharBuffer {
    return new CharBuffer(storageOf(array), true).$select(offset, length);
  }

  static wrap_CharSequence(text: CharSequence | string): CharBuffer {
    return new StringCharBuffer(text, 0, lengthOf(text));
  }

  static wrap_CharSequence_int_int(text: CharSequence | string, start: int, end: int): CharBuffer {
    return CharBuffer.wrap_CharSequence(text).$select(start, end - start);
  }

  static $viewing(storage: BufferStorage<never>, isLittleEndian: boolean): CharBuffer {
    return new CharBuffer(storage, isLittleEndian);
  }

  get_charArray(target: Uint16Array): CharBuffer {
    return this.$getArray(null, target, 0, target.length);
  }

  get_charArray_int_int(target: Uint16Array, offset: int, length: int): CharBuffer {
    return this.$getArray(null, target, offset, length);
  }

  get_int_charArray(index: int, target: Uint16Array): CharBuffer {
    return this.$getArray(index, target, 0, target.length);
  }

  get_int_charArray_int_int(index: int, target: Uint16Array, offset: int, length: int): CharBuffer {
    return this.$getArray(index, target, offset, length);
  }

  put_char(value: char): CharBuffer {
    return this.$put(this.$reserve(1), value);
  }

  put_int_char(index: int, value: char): CharBuffer {
    return this.$put(this.$writable(index, 1), value);
  }

  put_charArray(source: Uint16Array): CharBuffer {
    return this.$putArray(null, source, 0, source.length);
  }

  put_charArray_int_int(source: Uint16Array, offset: int, length: int): CharBuffer {
    return this.$putArray(null, source, offset, length);
  }

  put_int_charArray(index: int, source: Uint16Array): CharBuffer {
    return this.$putArray(index, source, 0, source.length);
  }

  put_int_charArray_int_int(index: int, source: Uint16Array, offset: int, length: int): CharBuffer {
    return this.$putArray(index, source, offset, length);
  }

  put_CharBuffer(source: CharBuffer): CharBuffer {
    return this.$putBuffer(source);
  }

  put_int_CharBuffer_int_int(index: int, source: CharBuffer, offset: int, length: int): CharBuffer {
    return this.$putBufferAt(index, source, offset, length);
  }

  order(): ByteOrder {
    return this.$order();
  }

  put_String(text: string): CharBuffer {
    return this.put_String_int_int(text, 0, text.length);
  }

  put_String_int_int(text: string, start: int, end: int): CharBuffer {
    this.$checkWritableEarly();
    checkCount(start, end - start, text.length, IndexOutOfBoundsException);
    const index = this.$reserve(end - start);
    for (let i = start; i < end; i++) this.$store(index + i - start, text.charCodeAt(i));
    return this;
  }

  append_char(c: char): CharBuffer {
    return this.put_char(c);
  }

  append_CharSequence(text: CharSequence | string | null): CharBuffer {
    return this.put_String(stringOf(text));
  }

  append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): CharBuffer {
    this.$checkWritableEarly();
    if (this.$storage.array !== null || this.isDirect())
      checkRange(start, end, lengthOf(text ?? "null"), IndexOutOfBoundsException);
    return this.append_CharSequence(subSequence(text ?? "null", start, end));
  }

  read(target: CharBuffer): int {
    if (!this.hasRemaining()) return -1;
    const count = Math.min(this.remaining(), target.remaining());
    if (count > 0) target.put_CharBuffer(target === this ? this : this.slice_int_int(this.$position, count));
    this.$position += count;
    return count;
  }

  length(): int {
    return this.remaining();
  }

  isEmpty(): boolean {
    return !this.hasRemaining();
  }

  charAt(index: int): char {
    if (index < 0 || index >= this.remaining()) throw new IndexOutOfBoundsException();
    return this.$load(this.$position + index);
  }

  getChars(begin: int, end: int, target: Uint16Array, offset: int): void {
    checkRange(begin, end, this.remaining(), IndexOutOfBoundsException);
    this.$getArray(this.$position + begin, target, offset, end - begin);
  }

  subSequence(start: int, end: int): CharBuffer {
    checkRange(start, end, this.remaining(), IndexOutOfBoundsException);
    return this.duplicate()
      .clear()
      .$select(this.$position + start, end - start);
  }

  chars(): IntStream {
    return lazyIntStream(stringToChars(this.toString()));
  }

  override toString(): string {
    const chars = new Uint16Array(this.remaining());
    this.get_int_charArray(this.$position, chars);
    return charsToString(chars);
  }

  $load(index: int): char {
    return this.$view.getUint16(index * 2, this.$isLittleEndian);
  }

  $store(index: int, value: char): void {
    this.$view.setUint16(index * 2, value, this.$isLittleEndian);
  }

  protected $over(storage: BufferStorage<Uint16Array>): CharBuffer {
    return new CharBuffer(storage, this.$isLittleEndian);
  }

  protected $kind(): string {
    return "Char";
  }
}
defineClass(CharBuffer, "java.nio.CharBuffer", { implements: [Comparable, Appendable, CharSequence, Readable] });

/** Reads through to its text, which may change. */
class StringCharBuffer extends CharBuffer {
  private readonly text: CharSequence | string;
  private readonly start: int;

  constructor(text: CharSequence | string, start: int, capacity: int) {
    super({ view: new DataView(new ArrayBuffer(0)), array: null, isDirect: false, isReadOnly: true }, true);
    this.text = text;
    this.start = start;
    this.$capacity = this.$limit = capacity;
  }

  override slice_int_int(index: int, length: int): this {
    checkCount(index, length, this.$limit, IndexOutOfBoundsException);
    return new StringCharBuffer(this.text, this.start + index, length) as this;
  }

  override subSequence(start: int, end: int): CharBuffer {
    if (start < 0 || start > end || end > this.remaining()) throw new IndexOutOfBoundsException();
    return super.subSequence(start, end);
  }

  override $load(index: int): char {
    return charAt(this.text, this.start + index);
  }

  protected override $over(): CharBuffer {
    return new StringCharBuffer(this.text, this.start, this.$capacity);
  }
}
defineClass(StringCharBuffer, "java.nio.StringCharBuffer");
