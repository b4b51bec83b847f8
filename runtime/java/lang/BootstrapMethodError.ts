import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";
import { Throwable } from "./Throwable.ts";

export class BootstrapMethodError extends LinkageError {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(...(message instanceof Throwable ? ([message.toString(), message] as const) : ([message, cause] as const)));
  }
}
defineClass(BootstrapMethodError, "java.lang.BootstrapMethodError");
