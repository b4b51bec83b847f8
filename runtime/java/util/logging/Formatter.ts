import { caught } from "../../../core/caught.ts";
import { defineClass } from "../../../core/define.ts";
import { Exception } from "../../lang/Exception.ts";
import { JavaObject } from "../../lang/Object.ts";
import { MessageFormat } from "../../text/MessageFormat.ts";
import { MissingResourceException } from "../MissingResourceException.ts";
import type { Handler } from "./Handler.ts";
import type { LogRecord } from "./LogRecord.ts";

export abstract class LoggingFormatter extends JavaObject {
  abstract format(record: LogRecord): string;

  getHead(_handler: Handler | null): string {
    return "";
  }

  getTail(_handler: Handler | null): string {
    return "";
  }

  formatMessage(record: LogRecord): string | null {
    const pattern = localized(record);
    const parameters = record.getParameters();
    if (pattern === null || !parameters?.length || !/\{\d/.test(pattern)) return pattern;
    try {
      return MessageFormat.format_String_ObjectArray(pattern, parameters);
    } catch (failure) {
      if (caught(failure) instanceof Exception) return pattern;
      throw failure;
    }
  }
}
defineClass(LoggingFormatter, "java.util.logging.Formatter");

function localized(record: LogRecord): string | null {
  const message = record.getMessage();
  try {
    return record.getResourceBundle()?.getString(message as string) ?? message;
  } catch (failure) {
    if (failure instanceof MissingResourceException) return message;
    throw failure;
  }
}
