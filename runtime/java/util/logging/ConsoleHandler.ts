import { defineClass } from "../../../core/define.ts";
import { System } from "../../lang/System.ts";
import type { LogRecord } from "./LogRecord.ts";
import { SimpleFormatter } from "./SimpleFormatter.ts";
import { StreamHandler } from "./StreamHandler.ts";

export class ConsoleHandler extends StreamHandler {
  constructor() {
    super(System.err, new SimpleFormatter());
  }

  override publish(record: LogRecord | null): void {
    super.publish(record);
    this.flush();
  }

  /** Leaves `System.err` open. */
  override close(): void {
    this.flush();
  }
}
defineClass(ConsoleHandler, "java.util.logging.ConsoleHandler");
