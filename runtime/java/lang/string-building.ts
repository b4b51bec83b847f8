import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import { nonNull } from "../../core/nulls.ts";
import type { char, double, float, int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Appendable } from "./Appendable.ts";
import { length } from "./char-sequence-functions.ts";
import { CharSequence } from "./CharSequence.ts";
import { advanceByCodePoints, codePointFrom, codePointUpTo, countCodePoints } from "./code-points.ts";
import { charsToString, codePointToString, isHighSurrogate, isLowSurrogate } from "./code-units.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";
import { IndexOutOfBoundsException } from "./IndexOutOfBoundsException.ts";
import { NegativeArraySizeException } from "./NegativeArraySizeException.ts";
import { JavaObject } from "./Object.ts";
import { checkIndex, checkRange } from "./string-bounds.ts";
import type { StringBuffer } from "./StringBuffer.ts";
import { StringIndexOutOfBoundsException } from "./StringIndexOutOfBoundsException.ts";

const NO_CHARS = /* @__PURE__ */ new Uint16Array(0);
const SPARE_CAPACITY = 16;
/** A text of this length is copied faster than an array is made for it. */
const SHORT_LENGTH = 64;

export interface AbstractStringBuilder extends CharSequence {}
/**
 * The text is the first `count` of `buffer`, then `tail`. Appending extends the tail, which the engine does without
 * copying; an operation by index first moves the tail into the array, so each costs what it costs in Java.
 */
export abstract class AbstractStringBuilder extends JavaObject implements Appendable {
  private buffer: Uint16Array = NO_CHARS;
  private count: int = 0;
  private tail: string = "";
  /** How much of the tail came one `char` at a time. */
  private looseChars: int = 0;
  /** What `capacity` reports. */
  private reserved: int;

  constructor(initial: int | string | CharSequence = SPARE_CAPACITY) {
    super();
    if (typeof initial === "number") {
      if (initial < 0) throw new NegativeArraySizeException(`${initial}`);
      this.reserved = initial;
    } else {
      this.tail = initial.toString();
      this.reserved = this.tail.length + SPARE_CAPACITY;
    }
  }

  length(): int {
    return this.count + this.tail.length;
  }

  capacity(): int {
    return this.reserved;
  }

  ensureCapacity(minimum: int): void {
    if (minimum > this.reserved) this.reserved = Math.max(minimum, 2 * this.reserved + 2);
  }

  trimToSize(): void {
    this.reserved = this.length();
  }

  setLength(newLength: int): void {
    if (newLength < 0) throw new StringIndexOutOfBoundsException(`String index out of range: ${newLength}`);
    if (newLength >= this.length()) {
      this.$append("\0".repeat(newLength - this.length()));
      return;
    }
    if (this.$isShortString()) {
      this.tail = this.tail.slice(0, newLength);
      return;
    }
    if (newLength > this.count) this.$settle();
    this.tail = "";
    this.count = newLength;
  }

  charAt(index: int): char {
    checkIndex(index, this.length());
    return (index < this.count ? this.buffer : this.$settle())[index];
  }

  setCharAt(index: int, c: char): void {
    checkIndex(index, this.length());
    this.$settle()[index] = c;
  }

  codePointAt(index: int): int {
    return codePointFrom((i) => this.charAt(i), index, this.length());
  }

  codePointBefore(index: int): int {
    return codePointUpTo((i) => this.charAt(i), index, 0);
  }

  codePointCount(begin: int, end: int): int {
    checkRange(begin, end, this.length(), IndexOutOfBoundsException);
    return countCodePoints((i) => this.charAt(i), begin, end);
  }

  offsetByCodePoints(index: int, offset: int): int {
    return advanceByCodePoints((i) => this.charAt(i), 0, this.length(), index, offset);
  }

  getChars(begin: int, end: int, destination: Uint16Array, offset: int): void {
    checkRange(begin, end, this.length());
    checkRange(offset, offset + end - begin, destination.length, IndexOutOfBoundsException);
    destination.set(this.$settle().subarray(begin, end), offset);
  }

  append(value: string | StringBuffer | null): this;
  append(value: boolean | int | long): this;
  append(value: unknown): this;
  append(value: unknown): this {
    return this.$append(stringOf(value));
  }

  append_char(value: char): this {
    if (this.tail === "" && this.count < this.buffer.length) {
      this.buffer[this.count++] = value;
      this.ensureCapacity(this.count);
      return this;
    }
    this.$append(String.fromCharCode(value));
    // Each link in the tail costs as much as many elements of the array.
    if (++this.looseChars > SHORT_LENGTH && 2 * this.looseChars > this.tail.length) this.$settle();
    return this;
  }

  append_float(value: float): this {
    return this.$append(floatToString(value));
  }

  append_double(value: double): this {
    return this.$append(doubleToString(value));
  }

  append_charArray(chars: Uint16Array): this {
    return this.$append(charsToString(chars));
  }

  append_charArray_int_int(chars: Uint16Array, offset: int, count: int): this {
    checkRange(offset, offset + count, chars.length, IndexOutOfBoundsException);
    return this.$append(charsToString(chars, offset, offset + count));
  }

  append_CharSequence(text: CharSequence | string | null): this {
    return this.$append(sliceOf(text));
  }

  append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): this {
    return this.$append(sliceOf(text, start, end));
  }

  appendCodePoint(codePoint: int): this {
    return this.$append(codePointToString(codePoint));
  }

  repeat(unit: int | CharSequence | string | null, count: int): this {
    if (count < 0) throw new IllegalArgumentException(`count is negative: ${count}`);
    if (count === 0) return this;
    return this.$append((typeof unit === "number" ? codePointToString(unit) : sliceOf(unit)).repeat(count));
  }

  insert(offset: int, value: string | null): this;
  insert(offset: int, value: boolean | int | long): this;
  insert(offset: int, value: unknown): this;
  insert(offset: int, value: unknown): this {
    const text = stringOf(value);
    checkRange(offset, this.length(), this.length());
    return this.$splice(offset, offset, text);
  }

  insert_int_char(offset: int, value: char): this {
    return this.insert(offset, String.fromCharCode(value));
  }

  insert_int_float(offset: int, value: float): this {
    return this.insert(offset, floatToString(value));
  }

  insert_int_double(offset: int, value: double): this {
    return this.insert(offset, doubleToString(value));
  }

  insert_int_charArray(offset: int, chars: Uint16Array): this {
    return this.insert(offset, charsToString(chars));
  }

  insert_int_charArray_int_int(offset: int, chars: Uint16Array, start: int, count: int): this {
    checkRange(start, start + count, chars.length);
    return this.insert(offset, charsToString(chars, start, start + count));
  }

  insert_int_CharSequence(offset: int, text: CharSequence | string | null): this {
    return this.insert(offset, sliceOf(text));
  }

  insert_int_CharSequence_int_int(offset: int, text: CharSequence | string | null, start: int, end: int): this {
    return this.insert(offset, sliceOf(text, start, end));
  }

  delete(start: int, end: int): this {
    return this.replace(start, end, "");
  }

  deleteCharAt(index: int): this {
    checkIndex(index, this.length());
    return this.$splice(index, index + 1, "");
  }

  replace(start: int, end: int, text: string): this {
    const limit = Math.min(end, this.length());
    checkRange(start, limit, this.length());
    return this.$splice(start, limit, text);
  }

  reverse(): this {
    const chars = this.$settle();
    for (let left = 0, right = this.count - 1; left < right; left++, right--) swap(chars, left, right);
    // Surrogate pairs keep their order.
    for (let i = 0; i + 1 < this.count; i++) {
      if (isLowSurrogate(chars[i]) && isHighSurrogate(chars[i + 1])) swap(chars, i, ++i);
    }
    return this;
  }

  indexOf(text: string, from: int = 0): int {
    if (this.count === 0) return this.tail.indexOf(nonNull(text), from);
    const last = this.length() - text.length;
    const chars = this.$settle();
    for (let i = Math.min(Math.max(from, 0), this.count); i <= last; i++) if (occursAt(chars, i, text)) return i;
    return -1;
  }

  lastIndexOf(text: string, from: int = this.length()): int {
    const last = Math.min(from, this.length() - text.length);
    if (this.count === 0) return last < 0 ? -1 : this.tail.lastIndexOf(text, last);
    const chars = this.$settle();
    for (let i = last; i >= 0; i--) if (occursAt(chars, i, text)) return i;
    return -1;
  }

  substring(start: int, end: int = this.length()): string {
    checkRange(start, end, this.length());
    return this.$isShortString() ? this.tail.slice(start, end) : charsToString(this.$settle(), start, end);
  }

  subSequence(start: int, end: int): CharSequence | string {
    return this.substring(start, end);
  }

  override toString(): string {
    return this.count === 0 ? this.tail : charsToString(this.buffer, 0, this.count) + this.tail;
  }

  private $append(text: string): this {
    this.tail += text;
    this.ensureCapacity(this.length());
    return this;
  }

  private $isShortString(): boolean {
    return this.buffer === NO_CHARS && this.tail.length <= SHORT_LENGTH;
  }

  /** Moves the tail into the array, and returns the array. */
  private $settle(): Uint16Array {
    const { tail } = this;
    if (tail !== "") {
      this.tail = "";
      this.looseChars = 0;
      this.$splice(this.count, this.count, tail);
    }
    return this.buffer;
  }

  private $splice(start: int, end: int, text: string): this {
    this.$settle();
    const newCount = this.count + text.length - (end - start);
    if (newCount > this.buffer.length) {
      const grown = new Uint16Array(Math.max(newCount, 2 * this.buffer.length, SPARE_CAPACITY));
      if (this.count > 0) grown.set(this.buffer);
      this.buffer = grown;
    }
    const chars = this.buffer;
    if (end < this.count) chars.copyWithin(start + text.length, end, this.count);
    for (let i = 0; i < text.length; i++) chars[start + i] = text.charCodeAt(i);
    this.count = newCount;
    this.ensureCapacity(newCount);
    return this;
  }
}
defineClass(AbstractStringBuilder, "java.lang.AbstractStringBuilder", { implements: [Appendable, CharSequence] });

function occursAt(chars: Uint16Array, start: int, text: string): boolean {
  for (let i = 0; i < text.length; i++) if (chars[start + i] !== text.charCodeAt(i)) return false;
  return true;
}

function swap(chars: Uint16Array, i: int, j: int): void {
  const kept = chars[i];
  chars[i] = chars[j];
  chars[j] = kept;
}

/** Reads a sequence through `charAt`, since a user's class need not have a `toString`. */
function sliceOf(sequence: CharSequence | string | null, start: int = 0, end?: int): string {
  const source = sequence ?? "null";
  const limit = end ?? length(source);
  checkRange(start, limit, length(source), IndexOutOfBoundsException);
  if (typeof source === "string") return source.slice(start, limit);
  if (source instanceof AbstractStringBuilder && limit - start === source.length()) return source.toString();
  let text = "";
  for (let i = start; i < limit; i++) text += String.fromCharCode(source.charAt(i));
  return text;
}
