import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class DateTimeException extends RuntimeException {
  constructor(message: string | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(DateTimeException, "java.time.DateTimeException");
