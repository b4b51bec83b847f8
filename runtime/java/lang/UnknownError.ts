import { defineClass } from "../../core/define.ts";
import { VirtualMachineError } from "./VirtualMachineError.ts";

export class UnknownError extends VirtualMachineError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(UnknownError, "java.lang.UnknownError");
