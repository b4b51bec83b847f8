import { defineClass, later } from "../../core/define.ts";
import { RuntimeException } from "./RuntimeException.ts";

export class ClassCastException extends later(() => RuntimeException) {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(ClassCastException, "java.lang.ClassCastException");
