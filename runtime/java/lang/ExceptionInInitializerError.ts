import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";
import type { Throwable } from "./Throwable.ts";

export class ExceptionInInitializerError extends LinkageError {
  constructor(detail: string | Throwable | null = null) {
    super(typeof detail === "string" ? detail : null, typeof detail === "string" ? null : detail);
  }

  getException(): Throwable | null {
    return this.getCause();
  }
}
defineClass(ExceptionInInitializerError, "java.lang.ExceptionInInitializerError");
