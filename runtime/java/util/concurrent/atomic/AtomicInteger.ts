import { defineClass } from "../../../../core/define.ts";
import type { double, float, int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaNumber } from "../../../lang/Number.ts";
import { IntBinaryOperator, type IntBinaryOperatorLike } from "../../function/IntBinaryOperator.ts";
import { IntUnaryOperator, type IntUnaryOperatorLike } from "../../function/IntUnaryOperator.ts";
import { Cell } from "./cells.ts";

export interface AtomicInteger extends Cell<int> {}
export class AtomicInteger extends JavaNumber {
  private $value: int;

  constructor(initialValue: int = 0) {
    super();
    this.$value = initialValue;
  }

  get(): int {
    return this.$value;
  }

  set(value: int): void {
    this.$value = value;
  }

  getAndUpdate(update: IntUnaryOperatorLike): int {
    return this.$update((old) => IntUnaryOperator.lambda(update).applyAsInt(old))[0];
  }

  updateAndGet(update: IntUnaryOperatorLike): int {
    return this.$update((old) => IntUnaryOperator.lambda(update).applyAsInt(old))[1];
  }

  getAndAccumulate(operand: int, accumulate: IntBinaryOperatorLike): int {
    return this.$update((old) => IntBinaryOperator.lambda(accumulate).applyAsInt(old, operand))[0];
  }

  accumulateAndGet(operand: int, accumulate: IntBinaryOperatorLike): int {
    return this.$update((old) => IntBinaryOperator.lambda(accumulate).applyAsInt(old, operand))[1];
  }

  getAndAdd(delta: int): int {
    const old = this.get();
    this.set((old + delta) | 0);
    return old;
  }

  addAndGet(delta: int): int {
    return (this.getAndAdd(delta) + delta) | 0;
  }

  getAndIncrement(): int {
    return this.getAndAdd(1);
  }

  incrementAndGet(): int {
    return this.addAndGet(1);
  }

  getAndDecrement(): int {
    return this.getAndAdd(-1);
  }

  decrementAndGet(): int {
    return this.addAndGet(-1);
  }

  intValue(): int {
    return this.get();
  }

  longValue(): long {
    return BigInt(this.get());
  }

  floatValue(): float {
    return Math.fround(this.get());
  }

  doubleValue(): double {
    return this.get();
  }

  override toString(): string {
    return String(this.$value);
  }
}
defineClass(AtomicInteger, "java.util.concurrent.atomic.AtomicInteger", { implements: [Cell, Serializable] });
