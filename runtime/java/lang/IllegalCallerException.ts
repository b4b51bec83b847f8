import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";
import type { Throwable } from "./Throwable.ts";

export class IllegalCallerException extends RuntimeException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(IllegalCallerException, "java.lang.IllegalCallerException");
