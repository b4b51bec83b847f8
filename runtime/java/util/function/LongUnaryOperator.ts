import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { long } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type LongUnaryOperatorLike = LongUnaryOperator | ((operand: long) => long);

let identity: LongUnaryOperator | undefined;

export interface LongUnaryOperator extends JavaObject {
  applyAsLong(operand: long): long;
}
export abstract class LongUnaryOperator extends JavaInterface {
  static lambda(applyAsLong: LongUnaryOperatorLike): LongUnaryOperator {
    return typeof applyAsLong === "function" ? lambda(LongUnaryOperator, "applyAsLong", applyAsLong) : applyAsLong;
  }

  static identity(): LongUnaryOperator {
    return (identity ??= LongUnaryOperator.lambda((operand) => operand));
  }

  compose(before: LongUnaryOperatorLike): LongUnaryOperator {
    const first = LongUnaryOperator.lambda(nonNull(before));
    return LongUnaryOperator.lambda((operand) => this.applyAsLong(first.applyAsLong(operand)));
  }

  andThen(after: LongUnaryOperatorLike): LongUnaryOperator {
    const next = LongUnaryOperator.lambda(nonNull(after));
    return LongUnaryOperator.lambda((operand) => next.applyAsLong(this.applyAsLong(operand)));
  }
}
defineInterface(LongUnaryOperator, "java.util.function.LongUnaryOperator");
