import { defineClass } from "../../../core/define.ts";
import { PrintWriter } from "../../io/PrintWriter.ts";
import { StringWriter } from "../../io/StringWriter.ts";
import { IllegalArgumentException } from "../../lang/IllegalArgumentException.ts";
import { systemProperties } from "../../lang/system-properties.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { ZonedDateTime } from "../../time/ZonedDateTime.ts";
import { ZoneId } from "../../time/ZoneId.ts";
import { formatString } from "../format-string.ts";
import { LoggingFormatter } from "./Formatter.ts";
import type { LogRecord } from "./LogRecord.ts";

const DEFAULT_FORMAT = "%1$tb %1$td, %1$tY %1$tl:%1$tM:%1$tS %1$Tp %2$s%n%4$s: %5$s%6$s%n";

export class SimpleFormatter extends LoggingFormatter {
  private readonly $format: string = configuredFormat();

  format(record: LogRecord): string {
    const className = record.getSourceClassName();
    const methodName = record.getSourceMethodName();
    const source =
      className === null ? record.getLoggerName() : methodName === null ? className : `${className} ${methodName}`;
    return formatString(this.$format, [
      ZonedDateTime.ofInstant(record.getInstant(), ZoneId.systemDefault()),
      source,
      record.getLoggerName(),
      record.getLevel().getLocalizedName(),
      this.formatMessage(record),
      traceText(record.getThrown()),
    ]);
  }
}
defineClass(SimpleFormatter, "java.util.logging.SimpleFormatter");

/** The format in the system property, if it is a valid one. */
function configuredFormat(): string {
  const format = systemProperties().get("java.util.logging.SimpleFormatter.format");
  if (format === undefined) return DEFAULT_FORMAT;
  try {
    formatString(format, [ZonedDateTime.now(), "", "", "", "", ""]);
    return format;
  } catch (failure) {
    if (failure instanceof IllegalArgumentException) return DEFAULT_FORMAT;
    throw failure;
  }
}

function traceText(thrown: Throwable | null): string {
  if (thrown === null) return "";
  const text = new StringWriter();
  thrown.printStackTrace_PrintWriter(new PrintWriter(text));
  return `\n${text.toString()}`;
}
