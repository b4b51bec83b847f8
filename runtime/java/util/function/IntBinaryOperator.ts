import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type IntBinaryOperatorLike = IntBinaryOperator | ((left: int, right: int) => int);

export interface IntBinaryOperator extends JavaObject {
  applyAsInt(left: int, right: int): int;
}
export abstract class IntBinaryOperator extends JavaInterface {
  static lambda(applyAsInt: IntBinaryOperatorLike): IntBinaryOperator {
    return typeof applyAsInt === "function" ? lambda(IntBinaryOperator, "applyAsInt", applyAsInt) : applyAsInt;
  }
}
defineInterface(IntBinaryOperator, "java.util.function.IntBinaryOperator");
