import { defineClass } from "../../core/define.ts";
import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

export class IllegalAccessError extends IncompatibleClassChangeError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(IllegalAccessError, "java.lang.IllegalAccessError");
