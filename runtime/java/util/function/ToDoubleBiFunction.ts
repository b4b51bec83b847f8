import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ToDoubleBiFunctionLike<T, U> = ToDoubleBiFunction<T, U> | ((t: T, u: U) => double);

export interface ToDoubleBiFunction<T, U> extends JavaObject {
  applyAsDouble(t: T, u: U): double;
}
export abstract class ToDoubleBiFunction<T, U> extends JavaInterface {
  static lambda<T, U>(applyAsDouble: ToDoubleBiFunctionLike<T, U>): ToDoubleBiFunction<T, U> {
    return typeof applyAsDouble === "function"
      ? lambda(ToDoubleBiFunction, "applyAsDouble", applyAsDouble)
      : applyAsDouble;
  }
}
defineInterface(ToDoubleBiFunction, "java.util.function.ToDoubleBiFunction");
