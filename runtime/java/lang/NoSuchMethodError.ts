import { defineClass } from "../../core/define.ts";
import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

export class NoSuchMethodError extends IncompatibleClassChangeError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NoSuchMethodError, "java.lang.NoSuchMethodError");
