import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ToIntBiFunctionLike<T, U> = ToIntBiFunction<T, U> | ((t: T, u: U) => int);

export interface ToIntBiFunction<T, U> extends JavaObject {
  applyAsInt(t: T, u: U): int;
}
export abstract class ToIntBiFunction<T, U> extends JavaInterface {
  static lambda<T, U>(applyAsInt: ToIntBiFunctionLike<T, U>): ToIntBiFunction<T, U> {
    return typeof applyAsInt === "function" ? lambda(ToIntBiFunction, "applyAsInt", applyAsInt) : applyAsInt;
  }
}
defineInterface(ToIntBiFunction, "java.util.function.ToIntBiFunction");
