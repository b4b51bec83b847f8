import { defineClass } from "../../../core/define.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import type { Throwable } from "../../lang/Throwable.ts";

export class RejectedExecutionException extends RuntimeException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(RejectedExecutionException, "java.util.concurrent.RejectedExecutionException");
