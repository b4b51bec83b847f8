import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";

export class VerifyError extends LinkageError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(VerifyError, "java.lang.VerifyError");
