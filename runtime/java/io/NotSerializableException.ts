import { defineClass } from "../../core/define.ts";
import { ObjectStreamException } from "./ObjectStreamException.ts";

export class NotSerializableException extends ObjectStreamException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NotSerializableException, "java.io.NotSerializableException");
