import { defineClass, later } from "../../core/define.ts";
import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";
import type { Throwable } from "./Throwable.ts";

export class ClassNotFoundException extends later(() => ReflectiveOperationException) {
  constructor(message?: string | null, cause: Throwable | null = null) {
    super(message, cause);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}
defineClass(ClassNotFoundException, "java.lang.ClassNotFoundException");
