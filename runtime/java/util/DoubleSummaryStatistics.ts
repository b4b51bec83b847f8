import { defineClass } from "../../core/define.ts";
import type { double, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { DoubleConsumer } from "./function/DoubleConsumer.ts";
import { CompensatedSum, describeStatistics, sixDecimals } from "./statistics.ts";

export interface DoubleSummaryStatistics extends DoubleConsumer {}
export class DoubleSummaryStatistics extends JavaObject {
  private $count = 0;
  private $sum = new CompensatedSum();
  private $min: double = Infinity;
  private $max: double = -Infinity;

  constructor();
  constructor(count: long, min: double, max: double, sum: double);
  constructor(count: long = 0n, min: double = 0, max: double = 0, sum: double = 0) {
    super();
    if (count < 0n) throw new IllegalArgumentException("Negative count value");
    if (count === 0n) return;
    if (min > max) throw new IllegalArgumentException("Minimum greater than maximum");
    if ([min, max, sum].filter(Number.isNaN).length % 3 !== 0) {
      throw new IllegalArgumentException("Some, not all, of the minimum, maximum, or sum is NaN");
    }
    this.$count = Number(count);
    this.$min = min;
    this.$max = max;
    this.$sum.add(sum);
  }

  accept(value: double): void {
    this.$count++;
    this.$sum.add(value);
    this.$min = Math.min(this.$min, value);
    this.$max = Math.max(this.$max, value);
  }

  combine(other: DoubleSummaryStatistics): void {
    this.$count += other.$count;
    this.$sum.addAll(other.$sum);
    this.$min = Math.min(this.$min, other.$min);
    this.$max = Math.max(this.$max, other.$max);
  }

  getCount(): long {
    return BigInt(this.$count);
  }

  getSum(): double {
    return this.$sum.total();
  }

  getMin(): double {
    return this.$min;
  }

  getMax(): double {
    return this.$max;
  }

  getAverage(): double {
    return this.$count > 0 ? this.getSum() / this.$count : 0;
  }

  override toString(): string {
    return describeStatistics(this, sixDecimals);
  }
}
defineClass(DoubleSummaryStatistics, "java.util.DoubleSummaryStatistics", { implements: [DoubleConsumer] });
