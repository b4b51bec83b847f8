import { defineClass } from "../../core/define.ts";
import type { int } from "../../core/primitives.ts";
import { IOException } from "./IOException.ts";

export class InterruptedIOException extends IOException {
  bytesTransferred: int = 0;

  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(InterruptedIOException, "java.io.InterruptedIOException");
