import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class NegativeArraySizeException extends later(() => RuntimeException) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NegativeArraySizeException, "java.lang.NegativeArraySizeException");
