import { defineClass } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { LongTotal } from "./totals.ts";

export class LongAdder extends LongTotal {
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

  protected $total(): long {
    return this.sum();
  }
}
defineClass(LongAdder, "java.util.concurrent.atomic.LongAdder", { implements: [Serializable] });
