import { defineClass } from "../../core/define.ts";
import { lambda } from "../../core/lambda.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { callable } from "./function/callable.ts";
import { IntConsumer, type IntConsumerLike } from "./function/IntConsumer.ts";
import { LongConsumer, type LongConsumerLike } from "./function/LongConsumer.ts";
import { describeStatistics } from "./statistics.ts";

export class LongSummaryStatistics extends JavaObject {
  private $count = 0;
  private $sum: long = 0n;
  private $min: long = 0x7fff_ffff_ffff_ffffn;
  private $max: long = -0x8000_0000_0000_0000n;

  constructor();
  constructor(count: long, min: long, max: long, sum: long);
  constructor(count: long = 0n, min: long = 0n, max: long = 0n, sum: long = 0n) {
    super();
    if (count < 0n) throw new IllegalArgumentException("Negative count value");
    if (count === 0n) return;
    if (min > max) throw new IllegalArgumentException("Minimum greater than maximum");
    this.$count = Number(count);
    this.$min = min;
    this.$max = max;
    this.$sum = sum;
  }

  accept(number: int | long): void {
    const value = BigInt(number);
    this.$count++;
    this.$sum = BigInt.asIntN(64, this.$sum + value);
    if (value < this.$min) this.$min = value;
    if (value > this.$max) this.$max = value;
  }

  andThen(after: IntConsumerLike): IntConsumer;
  andThen(after: LongConsumerLike): LongConsumer;
  andThen(after: IntConsumerLike | LongConsumerLike): IntConsumer | LongConsumer {
    const next = callable(after as LongConsumerLike, "accept");
    return lambda<IntConsumer & LongConsumer>([IntConsumer, LongConsumer], "accept", (value: long) => {
      this.accept(value);
      next(value);
    });
  }

  combine(other: LongSummaryStatistics): void {
    this.$count += other.$count;
    this.$sum = BigInt.asIntN(64, this.$sum + other.$sum);
    if (other.$min < this.$min) this.$min = other.$min;
    if (other.$max > this.$max) this.$max = other.$max;
  }

  getCount(): long {
    return BigInt(this.$count);
  }

  getSum(): long {
    return this.$sum;
  }

  getMin(): long {
    return this.$min;
  }

  getMax(): long {
    return this.$max;
  }

  getAverage(): double {
    return this.$count > 0 ? Number(this.getSum()) / this.$count : 0;
  }

  override toString(): string {
    return describeStatistics(this, String);
  }
}
defineClass(LongSummaryStatistics, "java.util.LongSummaryStatistics", { implements: [IntConsumer, LongConsumer] });
