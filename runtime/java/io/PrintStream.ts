import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { char, double, float, int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import { Appendable } from "../lang/Appendable.ts";
import { subSequence } from "../lang/char-sequence-functions.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import { charsToString, isHighSurrogate, withoutLoneSurrogates } from "../lang/code-units.ts";
import { NullPointerException } from "../lang/NullPointerException.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import type { Encodes, Encoding } from "../nio/charset/codec.ts";
import { chosenCodec } from "../nio/charset/codecs.ts";
import { utf8 } from "../nio/charset/utf8.ts";
import { writeFormatted } from "../util/format-string.ts";
import type { Locale } from "../util/Locale.ts";
import { Closeable } from "./Closeable.ts";
import type { JavaFile } from "./File.ts";
import { isFileName, sinkTo } from "./file-sink.ts";
import { FilterOutputStream } from "./FilterOutputStream.ts";
import { IOException } from "./IOException.ts";
import type { OutputStream } from "./OutputStream.ts";
import { StandardOutput } from "./standard-output.ts";

export class PrintStream extends FilterOutputStream implements Appendable, Closeable {
  readonly $charset: Encodes;
  private readonly $autoFlush: boolean;
  private $hasError = false;
  private readonly $encode: Encoding;
  /** The first half of a surrogate pair, which waits for its second. */
  private $heldBack = "";

  constructor(out: OutputStream, autoFlush?: boolean);
  constructor(out: OutputStream, autoFlush: boolean, charset: string | Charset);
  constructor(file: string | JavaFile, charset?: string | Charset);
  constructor(target: OutputStream | string | JavaFile, second?: boolean | string | Charset, third?: string | Charset) {
    const charset = typeof second === "boolean" ? third : second;
    const out = isFileName(target) ? sinkTo(target, charset) : target;
    super(out);
    if (out === null) throw new NullPointerException("Null output stream");
    this.$autoFlush = second === true;
    this.$charset = charset === undefined ? charsetOf(out) : chosenCodec(charset);
    this.$encode = this.$charset.$encoding();
  }

  print(value: string | null): void;
  print(value: boolean | int | long): void;
  print(value: unknown): void;
  print(value: unknown): void {
    this.$writeText(stringOf(value));
  }

  print_char(value: char): void {
    this.$writeText(String.fromCharCode(value));
  }

  print_float(value: float): void {
    this.$writeText(floatToString(value));
  }

  print_double(value: double): void {
    this.$writeText(doubleToString(value));
  }

  print_charArray(value: Uint16Array): void {
    this.$writeText(charsToString(value));
  }

  println(value?: string | null): void;
  println(value: boolean | int | long): void;
  println(value: unknown): void;
  println(value: unknown = ""): void {
    this.$writeText(`${stringOf(value)}\n`);
  }

  println_char(value: char): void {
    this.println(String.fromCharCode(value));
  }

  println_float(value: float): void {
    this.println(floatToString(value));
  }

  println_double(value: double): void {
    this.println(doubleToString(value));
  }

  println_charArray(value: Uint16Array): void {
    this.println(charsToString(value));
  }

  printf(format: string, ...args: unknown[]): PrintStream {
    return this.format(format, ...args);
  }

  format(format: string, ...args: unknown[]): PrintStream {
    writeFormatted((text) => this.$writeText(text), format, args);
    return this;
  }

  printf_Locale_String_ObjectArray(locale: Locale | null, format: string, ...args: unknown[]): PrintStream {
    return this.format_Locale_String_ObjectArray(locale, format, ...args);
  }

  format_Locale_String_ObjectArray(locale: Locale | null, format: string, ...args: unknown[]): PrintStream {
    writeFormatted((text) => this.$writeText(text), format, args, locale);
    return this;
  }

  append_char(c: char): PrintStream {
    this.print_char(c);
    return this;
  }

  append_CharSequence(text: CharSequence | string | null): PrintStream {
    this.print(text);
    return this;
  }

  append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): PrintStream {
    return this.append_CharSequence(subSequence(text ?? "null", start, end));
  }

  override write_int(byte: int): void {
    this.$attempt(() => this.out.write_int(byte), byte === 0x0a);
  }

  override write_byteArray_int_int(bytes: Int8Array, offset: int, length: int): void {
    this.$attempt(() => this.out.write_byteArray_int_int(bytes, offset, length), true);
  }

  writeBytes(bytes: Int8Array): void {
    this.write_byteArray_int_int(bytes, 0, bytes.length);
  }

  override flush(): void {
    this.$attempt(() => this.out.flush(), false);
  }

  override close(): void {
    if (this.$isClosed) return;
    this.flush();
    this.$attempt(() => this.out.close(), false);
    this.$isClosed = true;
  }

  checkError(): boolean {
    if (!this.$isClosed) this.flush();
    return this.$hasError;
  }

  setError(): void {
    this.$hasError = true;
  }

  clearError(): void {
    this.$hasError = false;
  }

  private $writeText(addition: string): void {
    let text = this.$heldBack + addition;
    this.$heldBack = isHighSurrogate(text.charCodeAt(text.length - 1)) ? text.slice(-1) : "";
    text = text.slice(0, text.length - this.$heldBack.length);
    if (this.constructor === PrintStream && this.out instanceof StandardOutput && !this.$isClosed) {
      this.out.$writeText(withoutLoneSurrogates(text));
    } else if (text !== "") {
      const bytes = this.$encode(text, false);
      this.write_byteArray_int_int(bytes, 0, bytes.length);
    }
  }

  /** A print stream never throws `IOException`; it remembers that there was one. */
  private $attempt(operation: () => void, mayFlush: boolean): void {
    if (this.$isClosed) return this.setError();
    try {
      operation();
      if (mayFlush && this.$autoFlush) this.out.flush();
    } catch (failure) {
      if (!(failure instanceof IOException)) throw failure;
      this.$hasError = true;
    }
  }
}
defineClass(PrintStream, "java.io.PrintStream", { implements: [Appendable, Closeable] });

/** What is put over a print stream writes in its charset, unless it is given another. */
export function charsetOf(out: OutputStream): Encodes {
  return out instanceof PrintStream ? out.$charset : utf8;
}
