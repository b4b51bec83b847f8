import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ToLongFunctionLike<T> = ToLongFunction<T> | ((value: T) => long);

export interface ToLongFunction<T> extends JavaObject {
  applyAsLong(value: T): long;
}
export abstract class ToLongFunction<T> extends JavaInterface {
  static lambda<T>(applyAsLong: ToLongFunctionLike<T>): ToLongFunction<T> {
    return typeof applyAsLong === "function" ? lambda(ToLongFunction, "applyAsLong", applyAsLong) : applyAsLong;
  }
}
defineInterface(ToLongFunction, "java.util.function.ToLongFunction");
