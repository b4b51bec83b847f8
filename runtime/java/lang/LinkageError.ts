import { defineClass } from "../../core/define.ts";
import { JavaError } from "./Error.ts";
import type { Throwable } from "./Throwable.ts";

export class LinkageError extends JavaError {
  constructor(message?: string | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(LinkageError, "java.lang.LinkageError");
