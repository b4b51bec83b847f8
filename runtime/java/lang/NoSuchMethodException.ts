import { defineClass } from "../../core/define.ts";
import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

export class NoSuchMethodException extends ReflectiveOperationException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NoSuchMethodException, "java.lang.NoSuchMethodException");
