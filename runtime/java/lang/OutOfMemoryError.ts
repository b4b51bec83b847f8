import { defineClass } from "../../core/define.ts";
import { VirtualMachineError } from "./VirtualMachineError.ts";

export class OutOfMemoryError extends VirtualMachineError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(OutOfMemoryError, "java.lang.OutOfMemoryError");
