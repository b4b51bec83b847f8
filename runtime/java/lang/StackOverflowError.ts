import { defineClass } from "../../core/define.ts";
import { VirtualMachineError } from "./VirtualMachineError.ts";

export class StackOverflowError extends VirtualMachineError {
  constructor(message?: string | null) {
    super(message);
  }
}
defineClass(StackOverflowError, "java.lang.StackOverflowError");
