import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongSupplierLike = LongSupplier | (() => long);

export interface LongSupplier extends JavaObject {
  getAsLong(): long;
}
export abstract class LongSupplier extends JavaInterface {
  static lambda(getAsLong: LongSupplierLike): LongSupplier {
    return typeof getAsLong === "function" ? lambda(LongSupplier, "getAsLong", getAsLong) : getAsLong;
  }
}
defineInterface(LongSupplier, "java.util.function.LongSupplier");
