import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DoubleBinaryOperatorLike = DoubleBinaryOperator | ((left: double, right: double) => double);

export interface DoubleBinaryOperator extends JavaObject {
  applyAsDouble(left: double, right: double): double;
}
export abstract class DoubleBinaryOperator extends JavaInterface {
  static lambda(applyAsDouble: DoubleBinaryOperatorLike): DoubleBinaryOperator {
    return typeof applyAsDouble === "function"
      ? lambda(DoubleBinaryOperator, "applyAsDouble", applyAsDouble)
      : applyAsDouble;
  }
}
defineInterface(DoubleBinaryOperator, "java.util.function.DoubleBinaryOperator");
