import { defineClass } from "../../core/define.ts";
import type { double, int, long } from "../../core/primitives.ts";
import { IllegalArgumentException } from "../lang/IllegalArgumentException.ts";
import { JavaObject } from "../lang/Object.ts";
import { IntConsumer } from "./function/IntConsumer.ts";
import { describeStatistics, IntSum } from "./statistics.ts";

export interface IntSummaryStatistics extends IntConsumer {}
export class IntSummaryStatistics extends JavaObject {
  private $count = 0;
  private $sum = new IntSum();
  private $min: int = 0x7fffffff;
  private $max: int = -0x80000000;

  constructor();
  constructor(count: long, min: int, max: int, sum: long);
  constructor(count: long = 0n, min: int = 0, max: int = 0, sum: long = 0n) {
    super();
    if (count < 0n) throw new IllegalArgumentException("Negative count value");
    if (count === 0n) return;
    if (min > max) throw new IllegalArgumentException("Minimum greater than maximum");
    this.$count = Number(count);
    this.$min = min;
    this.$max = max;
    this.$sum.addLong(sum);
  }

  accept(value: int): void {
    this.$count++;
    this.$sum.add(value);
    this.$min = Math.min(this.$min, value);
    this.$max = Math.max(this.$max, value);
  }

  combine(other: IntSummaryStatistics): void {
    this.$count += other.$count;
    this.$sum.addLong(other.$sum.total());
    this.$min = Math.min(this.$min, other.$min);
    this.$max = Math.max(this.$max, other.$max);
  }

  getCount(): long {
    return BigInt(this.$count);
  }

  getSum(): long {
    return this.$sum.total();
  }

  getMin(): int {
    return this.$min;
  }

  getMax(): int {
    return this.$max;
  }

  getAverage(): double {
    return this.$count > 0 ? Number(this.getSum()) / this.$count : 0;
  }

  override toString(): string {
    return describeStatistics(this, String);
  }
}
defineClass(IntSummaryStatistics, "java.util.IntSummaryStatistics", { implements: [IntConsumer] });
