import { defineClass, later } from "../../core/define.ts";
import { Exception } from "./Exception.ts";
import type { Throwable } from "./Throwable.ts";

export class RuntimeException extends later(() => Exception) {
  constructor(
    message?: string | Throwable | null,
    cause?: Throwable | null,
    enableSuppression?: boolean,
    writableStackTrace?: boolean,
  ) {
    super(message, cause, enableSuppression, writableStackTrace);
  }
}
defineClass(RuntimeException, "java.lang.RuntimeException");
