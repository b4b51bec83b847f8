import { defineClass, later } from "../../../core/define.ts";
import type { int } from "../../../core/primitives.ts";
import type { CharSequence } from "../../lang/CharSequence.ts";
import type { Throwable } from "../../lang/Throwable.ts";
import { DateTimeException } from "../DateTimeException.ts";

export class DateTimeParseException extends later(() => DateTimeException) {
  private readonly $parsedString: string;
  private readonly $errorIndex: int;

  constructor(message: string | null, parsedData: CharSequence | string, errorIndex: int, cause?: Throwable | null) {
    super(message, cause);
    this.$parsedString = parsedData.toString();
    this.$errorIndex = errorIndex;
  }

  getParsedString(): string {
    return this.$parsedString;
  }

  getErrorIndex(): int {
    return this.$errorIndex;
  }
}
defineClass(DateTimeParseException, "java.time.format.DateTimeParseException");
