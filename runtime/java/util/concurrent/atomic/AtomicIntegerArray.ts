import { intAt, setIntAt } from "../../../../core/array-access.ts";
import { defineClass } from "../../../../core/define.ts";
import type { int } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { NegativeArraySizeException } from "../../../lang/NegativeArraySizeException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { IntBinaryOperator, type IntBinaryOperatorLike } from "../../function/IntBinaryOperator.ts";
import { IntUnaryOperator, type IntUnaryOperatorLike } from "../../function/IntUnaryOperator.ts";
import { Cells } from "./cells.ts";

export interface AtomicIntegerArray extends Cells<int> {}
export class AtomicIntegerArray extends JavaObject {
  private readonly $values: Int32Array;

  constructor(source: int | Int32Array) {
    super();
    if (typeof source === "number" && source < 0) throw new NegativeArraySizeException(String(source));
    this.$values = typeof source === "number" ? new Int32Array(source) : source.slice();
  }

  length(): int {
    return this.$values.length;
  }

  get(index: int): int {
    return intAt(this.$values, index);
  }

  set(index: int, value: int): void {
    setIntAt(this.$values, index, value);
  }

  getAndUpdate(index: int, update: IntUnaryOperatorLike): int {
    return this.$update(index, (old) => IntUnaryOperator.lambda(update).applyAsInt(old))[0];
  }

  updateAndGet(index: int, update: IntUnaryOperatorLike): int {
    return this.$update(index, (old) => IntUnaryOperator.lambda(update).applyAsInt(old))[1];
  }

  getAndAccumulate(index: int, operand: int, accumulate: IntBinaryOperatorLike): int {
    return this.$update(index, (old) => IntBinaryOperator.lambda(accumulate).applyAsInt(old, operand))[0];
  }

  accumulateAndGet(index: int, operand: int, accumulate: IntBinaryOperatorLike): int {
    return this.$update(index, (old) => IntBinaryOperator.lambda(accumulate).applyAsInt(old, operand))[1];
  }

  getAndAdd(index: int, delta: int): int {
    const old = this.get(index);
    this.set(index, (old + delta) | 0);
    return old;
  }

  addAndGet(index: int, delta: int): int {
    return (this.getAndAdd(index, delta) + delta) | 0;
  }

  getAndIncrement(index: int): int {
    return this.getAndAdd(index, 1);
  }

  incrementAndGet(index: int): int {
    return this.addAndGet(index, 1);
  }

  getAndDecrement(index: int): int {
    return this.getAndAdd(index, -1);
  }

  decrementAndGet(index: int): int {
    return this.addAndGet(index, -1);
  }

  override toString(): string {
    return `[${this.$values.join(", ")}]`;
  }
}
defineClass(AtomicIntegerArray, "java.util.concurrent.atomic.AtomicIntegerArray", {
  implements: [Cells, Serializable],
});
