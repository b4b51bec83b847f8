import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { int } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type IntUnaryOperatorLike = IntUnaryOperator | ((operand: int) => int);

let identity: IntUnaryOperator | undefined;

export interface IntUnaryOperator extends JavaObject {
  applyAsInt(operand: int): int;
}
export abstract class IntUnaryOperator extends JavaInterface {
  static lambda(applyAsInt: IntUnaryOperatorLike): IntUnaryOperator {
    return typeof applyAsInt === "function" ? lambda(IntUnaryOperator, "applyAsInt", applyAsInt) : applyAsInt;
  }

  static identity(): IntUnaryOperator {
    return (identity ??= IntUnaryOperator.lambda((operand) => operand));
  }

  compose(before: IntUnaryOperatorLike): IntUnaryOperator {
    const first = IntUnaryOperator.lambda(nonNull(before));
    return IntUnaryOperator.lambda((operand) => this.applyAsInt(first.applyAsInt(operand)));
  }

  andThen(after: IntUnaryOperatorLike): IntUnaryOperator {
    const next = IntUnaryOperator.lambda(nonNull(after));
    return IntUnaryOperator.lambda((operand) => next.applyAsInt(this.applyAsInt(operand)));
  }
}
defineInterface(IntUnaryOperator, "java.util.function.IntUnaryOperator");
