import { defineClass } from "../../core/define.ts";
import { JavaError } from "../lang/Error.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class IOError extends JavaError {
  constructor(cause: Throwable | null) {
    super(cause);
  }
}
defineClass(IOError, "java.io.IOError");
