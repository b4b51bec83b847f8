import { defineClass } from "../../../core/define.ts";
import { RuntimeException } from "../../lang/RuntimeException.ts";
import type { Throwable } from "../../lang/Throwable.ts";

export class CompletionException extends RuntimeException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(CompletionException, "java.util.concurrent.CompletionException");
