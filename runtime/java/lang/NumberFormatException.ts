import { defineClass } from "../../core/define.ts";
import { IllegalArgumentException } from "./IllegalArgumentException.ts";

export class NumberFormatException extends IllegalArgumentException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NumberFormatException, "java.lang.NumberFormatException");
