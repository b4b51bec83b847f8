import { caught } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { OutputStream } from "../../io/OutputStream.ts";
import { OutputStreamWriter } from "../../io/OutputStreamWriter.ts";
import type { Writer } from "../../io/Writer.ts";
import { Exception } from "../../lang/Exception.ts";
import { ErrorManager } from "./ErrorManager.ts";
import type { LoggingFormatter } from "./Formatter.ts";
import { Handler } from "./Handler.ts";
import { Level } from "./Level.ts";
import type { LogRecord } from "./LogRecord.ts";
import { SimpleFormatter } from "./SimpleFormatter.ts";

export class StreamHandler extends Handler {
  private $stream: OutputStream | null = null;
  private $writer: Writer | null = null;
  private $hasHead = false;

  constructor();
  constructor(stream: OutputStream, formatter: LoggingFormatter);
  constructor(stream?: OutputStream, formatter: LoggingFormatter = new SimpleFormatter()) {
    super();
    this.$level = Level.INFO;
    this.$formatter = nonNull(formatter);
    if (stream !== undefined) this.setOutputStream(stream);
  }

  setOutputStream(stream: OutputStream): void {
    nonNull(stream);
    this.$finish();
    this.$stream = stream;
    this.$hasHead = false;
    this.$writer = new OutputStreamWriter(stream, this.getEncoding() ?? undefined);
  }

  override setEncoding(encoding: string | null): void {
    super.setEncoding(encoding);
    if (this.$stream === null) return;
    this.flush();
    this.$writer = new OutputStreamWriter(this.$stream, encoding ?? undefined);
  }

  override isLoggable(record: LogRecord | null): boolean {
    return this.$writer !== null && super.isLoggable(record);
  }

  publish(record: LogRecord | null): void {
    if (!this.isLoggable(record)) return;
    this.$reporting(ErrorManager.FORMAT_FAILURE, () => {
      const text = this.getFormatter()!.format(record!);
      this.$reporting(ErrorManager.WRITE_FAILURE, () => this.$headedWriter()?.write_String(text));
    });
  }

  flush(): void {
    this.$reporting(ErrorManager.FLUSH_FAILURE, () => this.$writer?.flush());
  }

  close(): void {
    this.$finish();
  }

  private $finish(): void {
    this.$reporting(ErrorManager.CLOSE_FAILURE, () => {
      const writer = this.$headedWriter();
      if (writer === null) return;
      writer.write_String(this.getFormatter()!.getTail(this));
      writer.flush();
      writer.close();
    });
    this.$writer = this.$stream = null;
  }

  /** The writer, once the formatter's head has been written to it. */
  private $headedWriter(): Writer | null {
    if (this.$writer !== null && !this.$hasHead) {
      this.$writer.write_String(this.getFormatter()!.getHead(this));
      this.$hasHead = true;
    }
    return this.$writer;
  }

  private $reporting(code: int, action: () => void): void {
    try {
      action();
    } catch (thrown) {
      const failure = caught(thrown);
      if (!(failure instanceof Exception)) throw thrown;
      this.reportError(null, failure, code);
    }
  }
}
defineClass(StreamHandler, "java.util.logging.StreamHandler");
