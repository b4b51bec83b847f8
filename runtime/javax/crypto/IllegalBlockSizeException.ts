import { defineClass } from "../../core/define.ts";
import { GeneralSecurityException } from "../../java/security/GeneralSecurityException.ts";

export class IllegalBlockSizeException extends GeneralSecurityException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(IllegalBlockSizeException, "javax.crypto.IllegalBlockSizeException");
