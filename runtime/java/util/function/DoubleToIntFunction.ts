import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double, int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DoubleToIntFunctionLike = DoubleToIntFunction | ((value: double) => int);

export interface DoubleToIntFunction extends JavaObject {
  applyAsInt(value: double): int;
}
export abstract class DoubleToIntFunction extends JavaInterface {
  static lambda(applyAsInt: DoubleToIntFunctionLike): DoubleToIntFunction {
    return typeof applyAsInt === "function" ? lambda(DoubleToIntFunction, "applyAsInt", applyAsInt) : applyAsInt;
  }
}
defineInterface(DoubleToIntFunction, "java.util.function.DoubleToIntFunction");
