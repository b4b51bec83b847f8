import { defineClass } from "../../core/define.ts";
import { IOException } from "./IOException.ts";

export class CharConversionException extends IOException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(CharConversionException, "java.io.CharConversionException");
