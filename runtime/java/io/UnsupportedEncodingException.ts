import { defineClass } from "../../core/define.ts";
import { IOException } from "./IOException.ts";

export class UnsupportedEncodingException extends IOException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(UnsupportedEncodingException, "java.io.UnsupportedEncodingException");
