import { defineClass } from "../../core/define.ts";
import { nonNull } from "../../core/nulls.ts";
import { BufferedWriter } from "../io/BufferedWriter.ts";
import { Closeable } from "../io/Closeable.ts";
import type { JavaFile } from "../io/File.ts";
import { sinkTo } from "../io/file-sink.ts";
import { Flushable } from "../io/Flushable.ts";
import { IOException } from "../io/IOException.ts";
import type { OutputStream } from "../io/OutputStream.ts";
import { OutputStreamWriter } from "../io/OutputStreamWriter.ts";
import type { PrintStream } from "../io/PrintStream.ts";
import type { Appendable } from "../lang/Appendable.ts";
import { JavaObject } from "../lang/Object.ts";
import { StringBuilder } from "../lang/StringBuilder.ts";
import type { Charset } from "../nio/charset/Charset.ts";
import { writeFormatted } from "./format-string.ts";
import { FormatterClosedException } from "./FormatterClosedException.ts";
import { formatLocale, type Locale } from "./Locale.ts";

export interface Formatter extends Closeable {}
export class Formatter extends JavaObject {
  /** Null once closed. */
  private destination: Appendable | null;
  private readonly ownLocale: Locale | null;
  private lastFailure: IOException | null = null;

  constructor(destination: Appendable | null = null, locale: Locale | null = formatLocale()) {
    super();
    this.destination = destination ?? new StringBuilder();
    this.ownLocale = locale;
  }

  static new_Locale(locale: Locale | null): Formatter {
    return new Formatter(null, locale);
  }

  static new_PrintStream(stream: PrintStream): Formatter {
    return new Formatter(nonNull(stream));
  }

  static new_OutputStream(stream: OutputStream): Formatter {
    return new Formatter(new BufferedWriter(new OutputStreamWriter(stream)));
  }

  static new_OutputStream_String(stream: OutputStream, charset: string): Formatter {
    return Formatter.new_OutputStream_String_Locale(stream, charset, formatLocale());
  }

  static new_OutputStream_String_Locale(stream: OutputStream, charset: string, locale: Locale | null): Formatter {
    return new Formatter(new BufferedWriter(new OutputStreamWriter(stream, charset)), locale);
  }

  static new_OutputStream_Charset_Locale(stream: OutputStream, charset: Charset, locale: Locale | null): Formatter {
    return new Formatter(new BufferedWriter(new OutputStreamWriter(stream, charset)), locale);
  }

  static new_String(file: string): Formatter {
    return Formatter.new_OutputStream(sinkTo(file));
  }

  static new_String_String(file: string, charset: string): Formatter {
    return Formatter.new_OutputStream_String(sinkTo(file, charset), charset);
  }

  static new_String_String_Locale(file: string, charset: string, locale: Locale | null): Formatter {
    return Formatter.new_OutputStream_String_Locale(sinkTo(file, charset), charset, locale);
  }

  static new_String_Charset_Locale(file: string, charset: Charset, locale: Locale | null): Formatter {
    return Formatter.new_OutputStream_Charset_Locale(sinkTo(file, charset), charset, locale);
  }

  static new_File(file: JavaFile): Formatter {
    return Formatter.new_OutputStream(sinkTo(file));
  }

  static new_File_String(file: JavaFile, charset: string): Formatter {
    return Formatter.new_OutputStream_String(sinkTo(file, charset), charset);
  }

  static new_File_String_Locale(file: JavaFile, charset: string, locale: Locale | null): Formatter {
    return Formatter.new_OutputStream_String_Locale(sinkTo(file, charset), charset, locale);
  }

  static new_File_Charset_Locale(file: JavaFile, charset: Charset, locale: Locale | null): Formatter {
    return Formatter.new_OutputStream_Charset_Locale(sinkTo(file, charset), charset, locale);
  }

  format(format: string, ...args: unknown[]): Formatter {
    return this.format_String_ObjectArray(format, args);
  }

  format_String_ObjectArray(format: string, args: unknown[] | null): Formatter {
    return this.format_Locale_String_ObjectArray(this.ownLocale, format, args);
  }

  format_Locale_String_ObjectArray(locale: Locale | null, format: string, args: unknown[] | null): Formatter {
    const destination = this.out();
    writeFormatted((text) => this.keepFailure(() => destination.append_CharSequence(text)), format, args, locale);
    return this;
  }

  locale(): Locale | null {
    this.out();
    return this.ownLocale;
  }

  out(): Appendable {
    if (this.destination === null) throw new FormatterClosedException();
    return this.destination;
  }

  ioException(): IOException | null {
    return this.lastFailure;
  }

  flush(): void {
    const destination: unknown = this.out();
    if (destination instanceof Flushable) this.keepFailure(() => destination.flush());
  }

  close(): void {
    const destination: unknown = this.destination;
    this.destination = null;
    if (destination instanceof Closeable) this.keepFailure(() => destination.close());
  }

  override toString(): string {
    return this.out().toString();
  }

  private keepFailure(action: () => void): void {
    try {
      action();
    } catch (thrown) {
      if (!(thrown instanceof IOException)) throw thrown;
      this.lastFailure = thrown;
    }
  }
}
defineClass(Formatter, "java.util.Formatter", { implements: [Closeable, Flushable] });
