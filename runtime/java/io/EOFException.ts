import { defineClass } from "../../core/define.ts";
import { IOException } from "./IOException.ts";

export class EOFException extends IOException {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(EOFException, "java.io.EOFException");
