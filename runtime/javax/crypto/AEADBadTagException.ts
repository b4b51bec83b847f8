import { defineClass } from "../../core/define.ts";
import { BadPaddingException } from "./BadPaddingException.ts";

export class AEADBadTagException extends BadPaddingException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(AEADBadTagException, "javax.crypto.AEADBadTagException");
