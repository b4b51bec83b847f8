import { defineClass } from "../../../core/define.ts";
import { RuntimeException } from "../RuntimeException.ts";
import type { Throwable } from "../Throwable.ts";

export class UndeclaredThrowableException extends RuntimeException {
  constructor(cause: Throwable | null = null, message: string | null = null) {
    super(message, cause);
  }

  getUndeclaredThrowable(): Throwable | null {
    return this.getCause();
  }
}
defineClass(UndeclaredThrowableException, "java.lang.reflect.UndeclaredThrowableException");
