import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type ToDoubleFunctionLike<T> = ToDoubleFunction<T> | ((value: T) => double);

export interface ToDoubleFunction<T> extends JavaObject {
  applyAsDouble(value: T): double;
}
export abstract class ToDoubleFunction<T> extends JavaInterface {
  static lambda<T>(applyAsDouble: ToDoubleFunctionLike<T>): ToDoubleFunction<T> {
    return typeof applyAsDouble === "function"
      ? lambda(ToDoubleFunction, "applyAsDouble", applyAsDouble)
      : applyAsDouble;
  }
}
defineInterface(ToDoubleFunction, "java.util.function.ToDoubleFunction");
