import { defineClass } from "../../core/define.ts";
import { GeneralSecurityException } from "../../java/security/GeneralSecurityException.ts";

export class ShortBufferException extends GeneralSecurityException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(ShortBufferException, "javax.crypto.ShortBufferException");
