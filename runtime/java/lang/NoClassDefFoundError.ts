import { defineClass } from "../../core/define.ts";
import { LinkageError } from "./LinkageError.ts";

export class NoClassDefFoundError extends LinkageError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(NoClassDefFoundError, "java.lang.NoClassDefFoundError");
