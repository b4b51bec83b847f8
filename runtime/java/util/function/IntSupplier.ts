import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type IntSupplierLike = IntSupplier | (() => int);

export interface IntSupplier extends JavaObject {
  getAsInt(): int;
}
export abstract class IntSupplier extends JavaInterface {
  static lambda(getAsInt: IntSupplierLike): IntSupplier {
    return typeof getAsInt === "function" ? lambda(IntSupplier, "getAsInt", getAsInt) : getAsInt;
  }
}
defineInterface(IntSupplier, "java.util.function.IntSupplier");
