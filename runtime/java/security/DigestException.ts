import { defineClass } from "../../core/define.ts";
import type { Throwable } from "../lang/Throwable.ts";
import { GeneralSecurityException } from "./GeneralSecurityException.ts";

export class DigestException extends GeneralSecurityException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(DigestException, "java.security.DigestException");
