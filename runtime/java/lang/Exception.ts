import { defineClass, later } from "../../core/define.ts";
import { Throwable } from "./Throwable.ts";

export class Exception extends later(() => Throwable) {
  constructor(
    message?: string | Throwable | null,
    cause?: Throwable | null,
    enableSuppression?: boolean,
    writableStackTrace?: boolean,
  ) {
    super(message, cause, enableSuppression, writableStackTrace);
  }
}
defineClass(Exception, "java.lang.Exception");
