import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ToLongBiFunctionLike<T, U> = ToLongBiFunction<T, U> | ((t: T, u: U) => long);

export interface ToLongBiFunction<T, U> extends JavaObject {
  applyAsLong(t: T, u: U): long;
}
export abstract class ToLongBiFunction<T, U> extends JavaInterface {
  static lambda<T, U>(applyAsLong: ToLongBiFunctionLike<T, U>): ToLongBiFunction<T, U> {
    return typeof applyAsLong === "function" ? lambda(ToLongBiFunction, "applyAsLong", applyAsLong) : applyAsLong;
  }
}
defineInterface(ToLongBiFunction, "java.util.function.ToLongBiFunction");
