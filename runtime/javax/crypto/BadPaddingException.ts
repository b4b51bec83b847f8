import { defineClass } from "../../core/define.ts";
import { GeneralSecurityException } from "../../java/security/GeneralSecurityException.ts";

export class BadPaddingException extends GeneralSecurityException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(BadPaddingException, "javax.crypto.BadPaddingException");
