import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type BooleanSupplierLike = BooleanSupplier | (() => boolean);

export interface BooleanSupplier extends JavaObject {
  getAsBoolean(): boolean;
}
export abstract class BooleanSupplier extends JavaInterface {
  static lambda(getAsBoolean: BooleanSupplierLike): BooleanSupplier {
    return typeof getAsBoolean === "function" ? lambda(BooleanSupplier, "getAsBoolean", getAsBoolean) : getAsBoolean;
  }
}
defineInterface(BooleanSupplier, "java.util.function.BooleanSupplier");
