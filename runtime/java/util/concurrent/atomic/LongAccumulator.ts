import { defineClass } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { LongBinaryOperator, type LongBinaryOperatorLike } from "../../function/LongBinaryOperator.ts";
import { LongTotal } from "./totals.ts";

export class LongAccumulator extends LongTotal {
  private readonly $function: LongBinaryOperator;
  private readonly $identity: long;
  private $value: long;

  constructor(accumulator: LongBinaryOperatorLike, identity: long) {
    super();
    this.$function = LongBinaryOperator.lambda(accumulator);
    this.$value = this.$identity = identity;
  }

  accumulate(operand: long): void {
    // Another thread may accumulate while the function waits.
    for (;;) {
      const old = this.$value;
      const value = this.$function.applyAsLong(old, operand);
      if (Object.is(old, this.$value)) return void (this.$value = value);
    }
  }

  get(): long {
    return this.$value;
  }

  reset(): void {
    this.$value = this.$identity;
  }

  getThenReset(): long {
    const value = this.$value;
    this.$value = this.$identity;
    return value;
  }

  protected $total(): long {
    return this.get();
  }
}
defineClass(LongAccumulator, "java.util.concurrent.atomic.LongAccumulator", { implements: [Serializable] });
