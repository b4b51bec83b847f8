import { defineClass, later } from "../../core/define.ts";
import { Exception } from "./Exception.ts";
import type { Throwable } from "./Throwable.ts";

export class ReflectiveOperationException extends later(() => Exception) {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(ReflectiveOperationException, "java.lang.ReflectiveOperationException");
