import { defineClass } from "../../core/define.ts";
import { JavaError } from "./Error.ts";
import type { Throwable } from "./Throwable.ts";

export abstract class VirtualMachineError extends JavaError {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(VirtualMachineError, "java.lang.VirtualMachineError");
