import { defineClass } from "../../core/define.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

export class NotActiveException extends ObjectStreamException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NotActiveException, "java.io.NotActiveException");
