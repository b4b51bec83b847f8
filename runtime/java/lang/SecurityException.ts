import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";
import type { Throwable } from "./Throwable.ts";

export class SecurityException extends RuntimeException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(SecurityException, "java.lang.SecurityException");
