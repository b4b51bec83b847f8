import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double, int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type IntToDoubleFunctionLike = IntToDoubleFunction | ((value: int) => double);

export interface IntToDoubleFunction extends JavaObject {
  applyAsDouble(value: int): double;
}
export abstract class IntToDoubleFunction extends JavaInterface {
  static lambda(applyAsDouble: IntToDoubleFunctionLike): IntToDoubleFunction {
    return typeof applyAsDouble === "function"
      ? lambda(IntToDoubleFunction, "applyAsDouble", applyAsDouble)
      : applyAsDouble;
  }
}
defineInterface(IntToDoubleFunction, "java.util.function.IntToDoubleFunction");
