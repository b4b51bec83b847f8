import { defineClass } from "../../core/define.ts";
import { ReflectiveOperationException } from "./ReflectiveOperationException.ts";

export class InstantiationException extends ReflectiveOperationException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(InstantiationException, "java.lang.InstantiationException");
