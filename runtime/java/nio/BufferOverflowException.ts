import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";

export class BufferOverflowException extends RuntimeException {
  constructor() {
    super();
  }
}
defineClass(BufferOverflowException, "java.nio.BufferOverflowException");
