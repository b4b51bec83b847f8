import { defineClass } from "../../core/define.ts";
import { GeneralSecurityException } from "./GeneralSecurityException.ts";

export class NoSuchProviderException extends GeneralSecurityException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NoSuchProviderException, "java.security.NoSuchProviderException");
