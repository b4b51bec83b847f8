import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";

export class ClassCircularityError extends LinkageError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(ClassCircularityError, "java.lang.ClassCircularityError");
