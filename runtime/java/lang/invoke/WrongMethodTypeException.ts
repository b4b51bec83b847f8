import { defineClass } from "../../../core/define.ts";
import { RuntimeException } from "../RuntimeException.ts";

export class WrongMethodTypeException extends RuntimeException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(WrongMethodTypeException, "java.lang.invoke.WrongMethodTypeException");
