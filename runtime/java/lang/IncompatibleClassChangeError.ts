import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";

export class IncompatibleClassChangeError extends LinkageError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(IncompatibleClassChangeError, "java.lang.IncompatibleClassChangeError");
