import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type SupplierLike<T> = Supplier<T> | (() => T);

export interface Supplier<T> extends JavaObject {
  get(): T;
}
export abstract class Supplier<T> extends JavaInterface {
  static lambda<T>(get: SupplierLike<T>): Supplier<T> {
    return typeof get === "function" ? lambda(Supplier, "get", get) : get;
  }
}
defineInterface(Supplier, "java.util.function.Supplier");
