import { defineClass } from "../../core/define.ts";
import { IOException } from "./IOException.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class ObjectStreamException extends IOException {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(ObjectStreamException, "java.io.ObjectStreamException");
