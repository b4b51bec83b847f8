import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class ArithmeticException extends RuntimeException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(ArithmeticException, "java.lang.ArithmeticException");
