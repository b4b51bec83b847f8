import { defineClass } from "../../core/define.ts";
import { ClassFormatError } from "./ClassFormatError.ts";

export class UnsupportedClassVersionError extends ClassFormatError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(UnsupportedClassVersionError, "java.lang.UnsupportedClassVersionError");
