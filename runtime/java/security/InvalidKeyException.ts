import { defineClass } from "../../core/define.ts";
import { KeyException } from "./KeyException.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class InvalidKeyException extends KeyException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(InvalidKeyException, "java.security.InvalidKeyException");
