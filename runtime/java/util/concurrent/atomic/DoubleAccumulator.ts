import { doubleToInt, doubleToLong } from "../../../../core/arithmetic.ts";
import { defineClass } from "../../../../core/define.ts";
import { doubleToString } from "../../../../core/float-text.ts";
import type { double, float, int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaNumber } from "../../../lang/Number.ts";
import { DoubleBinaryOperator, type DoubleBinaryOperatorLike } from "../../function/DoubleBinaryOperator.ts";

export class DoubleAccumulator extends JavaNumber {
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

  intValue(): int {
    return doubleToInt(this.get());
  }

  longValue(): long {
    return doubleToLong(this.get());
  }

  floatValue(): float {
    return Math.fround(this.get());
  }

  doubleValue(): double {
    return this.get();
  }

  override toString(): string {
    return doubleToString(this.get());
  }
}
defineClass(DoubleAccumulator, "java.util.concurrent.atomic.DoubleAccumulator", { implements: [Serializable] });
