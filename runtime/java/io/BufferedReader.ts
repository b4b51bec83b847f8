import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { getChars } from "../lang/char-sequence-functions.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { lazyStream, type Stream } from "../util/stream/Stream.ts";
import { IOException } from "./IOException.ts";
import { Reader } from "./Reader.ts";
import { DEFAULT_BUFFER_SIZE, checkSlice, checkedBufferSize, skippable, whileOpen } from "./stream-checks.ts";
import { UncheckedIOException } from "./UncheckedIOException.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;
const UNMARKED = -1;
const INVALIDATED = -2;

export class BufferedReader extends Reader {
  private $source: Reader | null;
  private $size: int;
  /** The buffer, which is unread from `$next` on. */
  private $text = "";
  private $next: int = 0;
  private $mark: int = UNMARKED;
  private $readLimit: int = 0;
  /** A line has just ended with a carriage return, so a line feed would be part of that end. */
  protected $skipsLineFeed = false;
  private $markSkipsLineFeed = false;

  constructor(source: Reader, size: int = DEFAULT_BUFFER_SIZE) {
    super(source);
    this.$source = source;
    this.$size = checkedBufferSize(size);
  }

  override read_void(): int {
    return this.$hasMore() ? this.$text.charCodeAt(this.$next++) : -1;
  }

  read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    const source = whileOpen(this.$source);
    checkSlice(offset, length, chars);
    let total = 0;
    while (total < length && (total === 0 || source.ready())) {
      const count = this.$readOnce(source, chars, offset + total, length - total);
      if (count <= 0) return total || count;
      total += count;
    }
    return total;
  }

  readLine(): string | null {
    let line: string | null = null;
    while (this.$hasMore()) {
      const text = this.$text;
      let end = this.$next;
      let c = 0;
      while (end < text.length && (c = text.charCodeAt(end)) !== LINE_FEED && c !== CARRIAGE_RETURN) end++;
      line = (line ?? "") + text.slice(this.$next, end);
      this.$next = end;
      if (end < text.length) {
        this.$next++;
        this.$skipsLineFeed = c === CARRIAGE_RETURN;
        break;
      }
    }
    return line;
  }

  lines(): Stream<string> {
    return lazyStream(this.$lines());
  }

  override skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip value is negative");
    whileOpen(this.$source);
    let left = count;
    while (left > 0n && this.$hasMore()) {
      const skipped = skippable(left, this.$text.length - this.$next);
      this.$next += skipped;
      left -= BigInt(skipped);
    }
    return count - left;
  }

  override ready(): boolean {
    const source = whileOpen(this.$source);
    if (this.$skipsLineFeed) {
      if (this.$next === this.$text.length && source.ready()) this.$fill();
      if (this.$next < this.$text.length) this.$finishLineEnd();
    }
    return this.$next < this.$text.length || source.ready();
  }

  override markSupported(): boolean {
    return true;
  }

  override mark(readLimit: int): void {
    if (readLimit < 0) throw new IllegalArgumentException("Read-ahead limit < 0");
    whileOpen(this.$source);
    this.$readLimit = readLimit;
    this.$mark = this.$next;
    this.$markSkipsLineFeed = this.$skipsLineFeed;
  }

  override reset(): void {
    whileOpen(this.$source);
    if (this.$mark < 0) throw new IOException(this.$mark === INVALIDATED ? "Mark invalid" : "Stream not marked");
    this.$next = this.$mark;
    this.$skipsLineFeed = this.$markSkipsLineFeed;
  }

  close(): void {
    const source = this.$source;
    this.$source = null;
    this.$text = "";
    this.$next = 0;
    source?.close();
  }

  $upstream(): object | null {
    return this.$next < this.$text.length ? null : this.$source;
  }

  private *$lines(): Generator<string> {
    try {
      for (let line; (line = this.readLine()) !== null;) yield line;
    } catch (failure) {
      throw failure instanceof IOException ? new UncheckedIOException(failure) : failure;
    }
  }

  private $readOnce(source: Reader, chars: Uint16Array, offset: int, length: int): int {
    const canBypass = length >= this.$size && this.$mark < 0 && !this.$skipsLineFeed;
    if (canBypass && this.$next === this.$text.length) return source.read_charArray_int_int(chars, offset, length);
    if (!this.$hasMore()) return -1;
    const count = Math.min(length, this.$text.length - this.$next);
    getChars(this.$text, this.$next, (this.$next += count), chars, offset);
    return count;
  }

  private $hasMore(): boolean {
    for (;;) {
      if (this.$next === this.$text.length && !this.$fill()) return false;
      if (!this.$skipsLineFeed) return true;
      this.$finishLineEnd();
    }
  }

  private $finishLineEnd(): void {
    if (this.$text.charCodeAt(this.$next) === LINE_FEED) this.$next++;
    this.$skipsLineFeed = false;
  }

  private $fill(): boolean {
    const source = whileOpen(this.$source);
    if (this.$mark >= 0 && this.$next - this.$mark >= this.$readLimit) this.$mark = INVALIDATED;
    this.$text = this.$mark < 0 ? "" : this.$text.slice(this.$mark);
    this.$next = this.$text.length;
    if (this.$mark >= 0) {
      this.$mark = 0;
      this.$size = Math.max(this.$size, this.$readLimit);
    }
    let addition: string | null = "";
    while (addition === "") addition = source.$readText(this.$size - this.$next);
    this.$text += addition ?? "";
    return addition !== null;
  }
}
defineClass(BufferedReader, "java.io.BufferedReader");
