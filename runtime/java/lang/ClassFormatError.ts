import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";

export class ClassFormatError extends LinkageError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(ClassFormatError, "java.lang.ClassFormatError");
