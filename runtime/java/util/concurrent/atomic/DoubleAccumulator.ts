import { defineClass } from "../../../../core/define.ts";
import type { double } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { DoubleBinaryOperator, type DoubleBinaryOperatorLike } from "../../function/DoubleBinaryOperator.ts";
import { DoubleTotal } from "./totals.ts";

export class DoubleAccumulator extends DoubleTotal {
  private readonly $function: DoubleBinaryOperator;
  private readonly $identity: double;
  private $value: double;

  constructor(accumulator: DoubleBinaryOperatorLike, identity: double) {
    super();
    this.$function = DoubleBinaryOperator.lambda(accumulator);
    this.$value = this.$identity = identity;
  }

  accumulate(operand: double): void {
    // Another thread may accumulate while the function waits.
    for (;;) {
      const old = this.$value;
      const value = this.$function.applyAsDouble(old, operand);
      if (Object.is(old, this.$value)) return void (this.$value = value);
    }
  }

  get(): double {
    return this.$value;
  }

  reset(): void {
    this.$value = this.$identity;
  }

  getThenReset(): double {
    const value = this.$value;
    this.$value = this.$identity;
    return value;
  }

  protected $total(): double {
    return this.get();
  }
}
defineClass(DoubleAccumulator, "java.util.concurrent.atomic.DoubleAccumulator", { implements: [Serializable] });
