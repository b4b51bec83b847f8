import { defineClass } from "../../core/define.ts";
import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

export class NoSuchFieldError extends IncompatibleClassChangeError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NoSuchFieldError, "java.lang.NoSuchFieldError");
