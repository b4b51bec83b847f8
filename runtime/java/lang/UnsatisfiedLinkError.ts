import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";

export class UnsatisfiedLinkError extends LinkageError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(UnsatisfiedLinkError, "java.lang.UnsatisfiedLinkError");
