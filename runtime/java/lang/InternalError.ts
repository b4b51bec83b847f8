import { defineClass } from "../../core/define.ts";
import { VirtualMachineError } from "./VirtualMachineError.ts";
import type { Throwable } from "./Throwable.ts";

export class InternalError extends VirtualMachineError {
  constructor(message?: string | Throwable | null, cause?: Throwable | null) {
    super(message, cause);
  }
}
defineClass(InternalError, "java.lang.InternalError");
