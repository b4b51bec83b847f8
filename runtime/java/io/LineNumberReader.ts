import { defineClass } from "../../core/define.ts";
import type { int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { BufferedReader } from "./BufferedReader.ts";
import { Reader } from "./Reader.ts";

const LINE_FEED = 0x0a;
const CARRIAGE_RETURN = 0x0d;

export class LineNumberReader extends BufferedReader {
  private $line: int = 0;
  /** The end of the input ends a line that has begun. */
  private $isInLine = false;
  /** A line feed after a carriage return is no line of its own. */
  private $followsReturn = false;
  private $marked: [line: int, followsReturn: boolean] = [0, false];

  constructor(source: Reader, size?: int) {
    super(source, size);
  }

  getLineNumber(): int {
    return this.$line;
  }

  setLineNumber(line: int): void {
    this.$line = line;
  }

  override read_void(): int {
    let c = super.read_void();
    if (this.$followsReturn && c === LINE_FEED) c = super.read_void();
    this.$followsReturn = false;
    this.$count(c);
    return c === CARRIAGE_RETURN ? LINE_FEED : c;
  }

  override read_charArray_int_int(chars: Uint16Array, offset: int, length: int): int {
    const count = super.read_charArray_int_int(chars, offset, length);
    if (count === -1) this.$count(-1);
    for (let i = 0; i < count; i++) this.$count(chars[offset + i]);
    return count;
  }

  override readLine(): string | null {
    this.$skipsLineFeed ||= this.$followsReturn;
    this.$followsReturn = false;
    const line = super.readLine();
    if (line !== null || this.$isInLine) this.$line++;
    this.$isInLine = false;
    return line;
  }

  override skip(count: long): long {
    if (count < 0n) throw new IllegalArgumentException("skip() value is negative");
    const skipped = Reader.prototype.skip.call(this, count);
    if (skipped > 0n) this.$isInLine = false;
    return skipped;
  }

  override mark(readLimit: int): void {
    super.mark(this.$followsReturn ? (readLimit + 1) | 0 : readLimit);
    this.$marked = [this.$line, this.$followsReturn];
  }

  override reset(): void {
    super.reset();
    [this.$line, this.$followsReturn] = this.$marked;
  }

  private $count(c: int): void {
    const endsLine = c === LINE_FEED ? !this.$followsReturn : c === CARRIAGE_RETURN || (c === -1 && this.$isInLine);
    if (endsLine) this.$line++;
    this.$isInLine = c !== LINE_FEED && c !== CARRIAGE_RETURN && c !== -1;
    this.$followsReturn = c === CARRIAGE_RETURN;
  }
}
defineClass(LineNumberReader, "java.io.LineNumberReader");
