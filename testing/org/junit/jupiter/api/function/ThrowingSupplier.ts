import { defineInterface, JavaInterface, lambda, type JavaObject } from "../../../../../../runtime/index.ts";

export type ThrowingSupplierLike<T> = ThrowingSupplier<T> | (() => T);

export interface ThrowingSupplier<T> extends JavaObject {
  get(): T;
}
export abstract class ThrowingSupplier<T> extends JavaInterface {
  static lambda<T>(get: ThrowingSupplierLike<T>): ThrowingSupplier<T> {
    return typeof get === "function" ? lambda(ThrowingSupplier, "get", get) : get;
  }
}
defineInterface(ThrowingSupplier, "org.junit.jupiter.api.function.ThrowingSupplier");
