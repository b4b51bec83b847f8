import { defineClass } from "../../core/define.ts";
import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

export class NoSuchFieldException extends ReflectiveOperationException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NoSuchFieldException, "java.lang.NoSuchFieldException");
