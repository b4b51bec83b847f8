import { defineClass } from "../../core/define.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class InvalidParameterException extends IllegalArgumentException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(InvalidParameterException, "java.security.InvalidParameterException");
