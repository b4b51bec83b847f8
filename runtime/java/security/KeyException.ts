import { defineClass } from "../../core/define.ts";
import { GeneralSecurityException } from "./GeneralSecurityException.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class KeyException extends GeneralSecurityException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(KeyException, "java.security.KeyException");
