import { defineClass } from "../../core/define.ts";
import { IncompatibleClassChangeError } from "./IncompatibleClassChangeError.ts";

export class InstantiationError extends IncompatibleClassChangeError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(InstantiationError, "java.lang.InstantiationError");
