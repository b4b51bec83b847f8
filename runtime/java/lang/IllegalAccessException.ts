import { defineClass } from "../../core/define.ts";
import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

export class IllegalAccessException extends ReflectiveOperationException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(IllegalAccessException, "java.lang.IllegalAccessException");
