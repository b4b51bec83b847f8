import { defineClass } from "../../../core/define.ts";
import { ReflectiveOperationException } from "../ReflectiveOperationException.ts";
import type { Throwable } from "../Throwable.ts";

export class InvocationTargetException extends ReflectiveOperationException {
  constructor(cause: Throwable | null = null, message: string | null = null) {
    super(message, cause);
  }

  getTargetException(): Throwable | null {
    return this.getCause();
  }
}
defineClass(InvocationTargetException, "java.lang.reflect.InvocationTargetException");
