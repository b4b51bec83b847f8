import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class NullPointerException extends later(() => RuntimeException) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NullPointerException, "java.lang.NullPointerException");
