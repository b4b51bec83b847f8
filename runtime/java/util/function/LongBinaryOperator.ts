import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongBinaryOperatorLike = LongBinaryOperator | ((left: long, right: long) => long);

export interface LongBinaryOperator extends JavaObject {
  applyAsLong(left: long, right: long): long;
}
export abstract class LongBinaryOperator extends JavaInterface {
  static lambda(applyAsLong: LongBinaryOperatorLike): LongBinaryOperator {
    return typeof applyAsLong === "function" ? lambda(LongBinaryOperator, "applyAsLong", applyAsLong) : applyAsLong;
  }
}
defineInterface(LongBinaryOperator, "java.util.function.LongBinaryOperator");
