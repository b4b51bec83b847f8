import { defineClass } from "../../../../core/define.ts";
import type { double } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { DoubleTotal } from "./totals.ts";

export class DoubleAdder extends DoubleTotal {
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

  protected $total(): double {
    return this.sum();
  }
}
defineClass(DoubleAdder, "java.util.concurrent.atomic.DoubleAdder", { implements: [Serializable] });
