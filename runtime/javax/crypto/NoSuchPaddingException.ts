import { defineClass } from "../../core/define.ts";
import { GeneralSecurityException } from "../../java/security/GeneralSecurityException.ts";

export class NoSuchPaddingException extends GeneralSecurityException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NoSuchPaddingException, "javax.crypto.NoSuchPaddingException");
