import { defineInterface, JavaInterface } from "../../../core/define.ts";
import { lambda } from "../../../core/lambda.ts";
import { nonNull } from "../../../core/nulls.ts";
import type { double } from "../../../core/primitives.ts";
import type { JavaObject } from "../../lang/Object.ts";

export type DoubleUnaryOperatorLike = DoubleUnaryOperator | ((operand: double) => double);

let identity: DoubleUnaryOperator | undefined;

export interface DoubleUnaryOperator extends JavaObject {
  applyAsDouble(operand: double): double;
}
export abstract class DoubleUnaryOperator extends JavaInterface {
  static lambda(applyAsDouble: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    return typeof applyAsDouble === "function"
      ? lambda(DoubleUnaryOperator, "applyAsDouble", applyAsDouble)
      : applyAsDouble;
  }

  static identity(): DoubleUnaryOperator {
    return (identity ??= DoubleUnaryOperator.lambda((operand) => operand));
  }

  compose(before: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    const first = DoubleUnaryOperator.lambda(nonNull(before));
    return DoubleUnaryOperator.lambda((operand) => this.applyAsDouble(first.applyAsDouble(operand)));
  }

  andThen(after: DoubleUnaryOperatorLike): DoubleUnaryOperator {
    const next = DoubleUnaryOperator.lambda(nonNull(after));
    return DoubleUnaryOperator.lambda((operand) => next.applyAsDouble(this.applyAsDouble(operand)));
  }
}
defineInterface(DoubleUnaryOperator, "java.util.function.DoubleUnaryOperator");
