import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DoubleSupplierLike = DoubleSupplier | (() => double);

export interface DoubleSupplier extends JavaObject {
  getAsDouble(): double;
}
export abstract class DoubleSupplier extends JavaInterface {
  static lambda(getAsDouble: DoubleSupplierLike): DoubleSupplier {
    return typeof getAsDouble === "function" ? lambda(DoubleSupplier, "getAsDouble", getAsDouble) : getAsDouble;
  }
}
defineInterface(DoubleSupplier, "java.util.function.DoubleSupplier");
