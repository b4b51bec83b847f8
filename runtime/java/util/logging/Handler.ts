import { caught } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import { Exception } from "../../lang/Exception.ts";
import { JavaObject } from "../../lang/Object.ts";
import { System } from "../../lang/System.ts";
import { codecNamed } from "../../nio/charset/codecs.ts";
import { ErrorManager } from "./ErrorManager.ts";
import { Filter, type FilterLike } from "./Filter.ts";
import type { LoggingFormatter } from "./Formatter.ts";
import { Level } from "./Level.ts";
import type { LogRecord } from "./LogRecord.ts";

export abstract class Handler extends JavaObject {
  $level: Level = Level.ALL;
  $formatter: LoggingFormatter | null = null;
  private $filter: Filter | null = null;
  private $encoding: string | null = null;
  private $errorManager: ErrorManager = new ErrorManager();

  abstract publish(record: LogRecord): void;

  abstract flush(): void;

  abstract close(): void;

  isLoggable(record: LogRecord | null): boolean {
    return (
      record !== null && this.getLevel().$admits(record.getLevel()) && (this.getFilter()?.isLoggable(record) ?? true)
    );
  }

  getLevel(): Level {
    return this.$level;
  }

  setLevel(level: Level): void {
    this.$level = nonNull(level);
  }

  getFilter(): Filter | null {
    return this.$filter;
  }

  setFilter(filter: FilterLike | null): void {
    this.$filter = filter && Filter.lambda(filter);
  }

  getErrorManager(): ErrorManager {
    return this.$errorManager;
  }

  setErrorManager(errorManager: ErrorManager): void {
    this.$errorManager = nonNull(errorManager);
  }

  getFormatter(): LoggingFormatter | null {
    return this.$formatter;
  }

  setFormatter(formatter: LoggingFormatter): void {
    this.$formatter = nonNull(formatter);
  }

  getEncoding(): string | null {
    return this.$encoding;
  }

  setEncoding(encoding: string | null): void {
    if (encoding !== null) codecNamed(encoding);
    this.$encoding = encoding;
  }

  reportError(message: string | null, exception: Exception | null, code: int): void {
    try {
      this.$errorManager.error(message, exception, code);
    } catch (thrown) {
      const failure = caught(thrown);
      if (!(failure instanceof Exception)) throw thrown;
      System.err.println("Handler.reportError caught:");
      failure.printStackTrace();
    }
  }
}
defineClass(Handler, "java.util.logging.Handler");
