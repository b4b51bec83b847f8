import { defineClass } from "../../core/define.ts";
import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

export class AbstractMethodError extends IncompatibleClassChangeError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(AbstractMethodError, "java.lang.AbstractMethodError");
