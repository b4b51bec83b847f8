import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double, long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DoubleToLongFunctionLike = DoubleToLongFunction | ((value: double) => long);

export interface DoubleToLongFunction extends JavaObject {
  applyAsLong(value: double): long;
}
export abstract class DoubleToLongFunction extends JavaInterface {
  static lambda(applyAsLong: DoubleToLongFunctionLike): DoubleToLongFunction {
    return typeof applyAsLong === "function" ? lambda(DoubleToLongFunction, "applyAsLong", applyAsLong) : applyAsLong;
  }
}
defineInterface(DoubleToLongFunction, "java.util.function.DoubleToLongFunction");
