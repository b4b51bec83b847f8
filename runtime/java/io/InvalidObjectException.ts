import { defineClass } from "../../core/define.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class InvalidObjectException extends ObjectStreamException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(InvalidObjectException, "java.io.InvalidObjectException");
