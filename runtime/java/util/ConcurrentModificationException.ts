import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";
import type { Throwable } from "../lang/Throwable.ts";

export class ConcurrentModificationException extends later(() => RuntimeException) {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(ConcurrentModificationException, "java.util.ConcurrentModificationException");
