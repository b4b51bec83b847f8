import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double, long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongToDoubleFunctionLike = LongToDoubleFunction | ((value: long) => double);

export interface LongToDoubleFunction extends JavaObject {
  applyAsDouble(value: long): double;
}
export abstract class LongToDoubleFunction extends JavaInterface {
  static lambda(applyAsDouble: LongToDoubleFunctionLike): LongToDoubleFunction {
    return typeof applyAsDouble === "function"
      ? lambda(LongToDoubleFunction, "applyAsDouble", applyAsDouble)
      : applyAsDouble;
  }
}
defineInterface(LongToDoubleFunction, "java.util.function.LongToDoubleFunction");
