import { defineClass } from "../../core/define.ts";
import { RuntimeException } from "../lang/RuntimeException.ts";

export class BufferUnderflowException extends RuntimeException {
  constructor() {
    super();
  }
}
defineClass(BufferUnderflowException, "java.nio.BufferUnderflowException");
