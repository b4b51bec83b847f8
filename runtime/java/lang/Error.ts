import { defineClass } from "../../core/define.ts";
import { Throwable } from "./Throwable.ts";

export class JavaError extends Throwable {
  constructor(
    message?: string | Throwable | null,
    cause?: Throwable | null,
    enableSuppression?: boolean,
    writableStackTrace?: boolean,
  ) {
    super(message, cause, enableSuppression, writableStackTrace);
  }
}
defineClass(JavaError, "java.lang.Error");
