import { defineClass } from "../../core/define.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";

export class IllegalThreadStateException extends IllegalArgumentException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(IllegalThreadStateException, "java.lang.IllegalThreadStateException");
