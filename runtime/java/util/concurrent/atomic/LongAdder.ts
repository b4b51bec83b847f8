import { longToFloat } from "../../../../core/arithmetic.ts";
import { defineClass } from "../../../../core/define.ts";
import type { double, float, int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaNumber } from "../../../lang/Number.ts";

export class LongAdder extends JavaNumber {
  private $sum: long = 0n;

  add(amount: long): void {
    this.$sum = BigInt.asIntN(64, this.$sum + amount);
  }

  increment(): void {
    this.add(1n);
  }

  decrement(): void {
    this.add(-1n);
  }

  sum(): long {
    return this.$sum;
  }

  reset(): void {
    this.$sum = 0n;
  }

  sumThenReset(): long {
    const sum = this.$sum;
    this.$sum = 0n;
    return sum;
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.sum()));
  }

  longValue(): long {
    return this.sum();
  }

  floatValue(): float {
    return longToFloat(this.sum());
  }

  doubleValue(): double {
    return Number(this.sum());
  }

  override toString(): string {
    return String(this.sum());
  }
}
defineClass(LongAdder, "java.util.concurrent.atomic.LongAdder", { implements: [Serializable] });
