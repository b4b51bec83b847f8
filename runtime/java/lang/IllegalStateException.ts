import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";
import type { Throwable } from "./Throwable.ts";

export class IllegalStateException extends later(() => RuntimeException) {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(IllegalStateException, "java.lang.IllegalStateException");
