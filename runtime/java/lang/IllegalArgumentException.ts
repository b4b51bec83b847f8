import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";
import type { Throwable } from "./Throwable.ts";

export class IllegalArgumentException extends later(() => RuntimeException) {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(IllegalArgumentException, "java.lang.IllegalArgumentException");
