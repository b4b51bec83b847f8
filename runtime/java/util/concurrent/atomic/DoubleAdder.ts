import { doubleToInt, doubleToLong } from "../../../../core/arithmetic.ts";
import { defineClass } from "../../../../core/define.ts";
import { doubleToString } from "../../../../core/float-text.ts";
import type { double, float, int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaNumber } from "../../../lang/Number.ts";

export class DoubleAdder extends JavaNumber {
  private $sum: double = 0;

  add(amount: double): void {
    this.$sum += amount;
  }

  sum(): double {
    return this.$sum;
  }

  reset(): void {
    this.$sum = 0;
  }

  sumThenReset(): double {
    const sum = this.$sum;
    this.$sum = 0;
    return sum;
  }

  intValue(): int {
    return doubleToInt(this.sum());
  }

  longValue(): long {
    return doubleToLong(this.sum());
  }

  floatValue(): float {
    return Math.fround(this.sum());
  }

  doubleValue(): double {
    return this.sum();
  }

  override toString(): string {
    return doubleToString(this.sum());
  }
}
defineClass(DoubleAdder, "java.util.concurrent.atomic.DoubleAdder", { implements: [Serializable] });
