import { defineClass } from "../../core/define.ts";
import { doubleToString, floatToString } from "../../core/float-text.ts";
import type { char, double, float, int, long } from "../../core/primitives.ts";
import { stringOf } from "../../core/string-conversion.ts";
import type { CharSequence } from "../lang/CharSequence.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { writeFormatted } from "../util/format-string.ts";
import type { Locale } from "../util/Locale.ts";
import { BufferedWriter } from "./BufferedWriter.ts";
import type { JavaFile } from "./File.ts";
import { isFileName, sinkTo } from "./file-sink.ts";
import { IOException } from "./IOException.ts";
import type { OutputStream } from "./OutputStream.ts";
import { OutputStreamWriter } from "./OutputStreamWriter.ts";
import { PrintStream } from "./PrintStream.ts";
import { whileOpen } from "./stream-checks.ts";
import { Writer } from "./Writer.ts";

export class PrintWriter extends Writer {
  /** Null once it is closed. */
  out: Writer;
  private readonly $autoFlush: boolean;
  /** A print stream underneath keeps its errors to itself, so it has to be asked. */
  private readonly $stream: OutputStream | null;
  private $hasError = false;

  constructor(target: Writer | OutputStream, autoFlush?: boolean);
  constructor(target: OutputStream, autoFlush: boolean, charset: Charset);
  constructor(file: string | JavaFile, charset?: string | Charset);
  constructor(first: Writer | OutputStream | string | JavaFile, second?: boolean | string | Charset, third?: Charset) {
    const charset = typeof second === "boolean" ? third : second;
    const target = isFileName(first) ? sinkTo(first, charset) : first;
    const out = target instanceof Writer ? target : new BufferedWriter(new OutputStreamWriter(target, charset));
    super(out);
    this.out = out;
    this.$autoFlush = second === true;
    this.$stream = target instanceof Writer ? null : target;
  }

  override write_int(c: int): void {
    this.$attempt((out) => out.write_int(c));
  }

  write_charArray_int_int(chars: Uint16Array, offset: int, length: int): void {
    this.$attempt((out) => out.write_charArray_int_int(chars, offset, length));
  }

  override write_String_int_int(text: string, offset: int, length: int): void {
    this.$attempt((out) => out.write_String_int_int(text, offset, length));
  }

  print(value: string | null): void;
  print(value: boolean | int | long): void;
  print(value: unknown): void;
  print(value: unknown): void {
    this.write_String(stringOf(value));
  }

  print_char(value: char): void {
    this.write_int(value);
  }

  print_float(value: float): void {
    this.write_String(floatToString(value));
  }

  print_double(value: double): void {
    this.write_String(doubleToString(value));
  }

  print_charArray(value: Uint16Array): void {
    this.write_charArray(value);
  }

  println(value?: string | null): void;
  println(value: boolean | int | long): void;
  println(value: unknown): void;
  println(value?: unknown): void {
    if (value !== undefined) this.print(value);
    this.$attempt((out) => {
      out.write_String("\n");
      if (this.$autoFlush) out.flush();
    });
  }

  println_char(value: char): void {
    this.print_char(value);
    this.println();
  }

  println_float(value: float): void {
    this.print_float(value);
    this.println();
  }

  println_double(value: double): void {
    this.print_double(value);
    this.println();
  }

  println_charArray(value: Uint16Array): void {
    this.print_charArray(value);
    this.println();
  }

  override append_char(c: char): PrintWriter {
    super.append_char(c);
    return this;
  }

  override append_CharSequence(text: CharSequence | string | null): PrintWriter {
    super.append_CharSequence(text);
    return this;
  }

  override append_CharSequence_int_int(text: CharSequence | string | null, start: int, end: int): PrintWriter {
    super.append_CharSequence_int_int(text, start, end);
    return this;
  }

  printf(format: string, ...args: unknown[]): PrintWriter {
    return this.format(format, ...args);
  }

  format(format: string, ...args: unknown[]): PrintWriter {
    return this.$format(format, args);
  }

  printf_Locale_String_ObjectArray(locale: Locale | null, format: string, ...args: unknown[]): PrintWriter {
    return this.format_Locale_String_ObjectArray(locale, format, ...args);
  }

  format_Locale_String_ObjectArray(locale: Locale | null, format: string, ...args: unknown[]): PrintWriter {
    return this.$format(format, args, locale);
  }

  flush(): void {
    this.$attempt((out) => out.flush());
  }

  close(): void {
    if (this.out === null) return;
    this.$attempt((out) => {
      out.close();
      this.out = null as unknown as Writer;
    });
  }

  checkError(): boolean {
    if (this.out !== null) this.flush();
    if (this.out instanceof PrintWriter) return this.out.checkError();
    return this.$stream instanceof PrintStream ? this.$stream.checkError() : this.$hasError;
  }

  setError(): void {
    this.$hasError = true;
  }

  clearError(): void {
    this.$hasError = false;
  }

  private $format(format: string, args: unknown[], locale?: Locale | null): PrintWriter {
    this.$attempt((out) => {
      writeFormatted((text) => this.append_CharSequence(text), format, args, locale);
      if (this.$autoFlush) out.flush();
    });
    return this;
  }

  /** A print writer never throws `IOException`; it remembers that there was one. */
  private $attempt(operation: (out: Writer) => void): void {
    try {
      operation(whileOpen(this.out));
    } catch (failure) {
      if (!(failure instanceof IOException)) throw failure;
      this.$hasError = true;
    }
  }
}
defineClass(PrintWriter, "java.io.PrintWriter");
