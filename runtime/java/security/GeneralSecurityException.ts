import { defineClass } from "../../core/define.ts";
import { Exception } from "../lang/Exception.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class GeneralSecurityException extends Exception {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(GeneralSecurityException, "java.security.GeneralSecurityException");
