import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ToIntFunctionLike<T> = ToIntFunction<T> | ((value: T) => int);

export interface ToIntFunction<T> extends JavaObject {
  applyAsInt(value: T): int;
}
export abstract class ToIntFunction<T> extends JavaInterface {
  static lambda<T>(applyAsInt: ToIntFunctionLike<T>): ToIntFunction<T> {
    return typeof applyAsInt === "function" ? lambda(ToIntFunction, "applyAsInt", applyAsInt) : applyAsInt;
  }
}
defineInterface(ToIntFunction, "java.util.function.ToIntFunction");
