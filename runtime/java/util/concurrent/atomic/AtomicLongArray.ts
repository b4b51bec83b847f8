import { longAt, setLongAt } from "../../../../core/array-access.ts";
import { defineClass } from "../../../../core/define.ts";
import type { int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { NegativeArraySizeException } from "../../../lang/NegativeArraySizeException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { LongBinaryOperator, type LongBinaryOperatorLike } from "../../function/LongBinaryOperator.ts";
import { LongUnaryOperator, type LongUnaryOperatorLike } from "../../function/LongUnaryOperator.ts";
import { Cells } from "./cells.ts";

export interface AtomicLongArray extends Cells<long> {}
export class AtomicLongArray extends JavaObject {
  private readonly $values: BigInt64Array;

  constructor(source: int | BigInt64Array) {
    super();
    if (typeof source === "number" && source < 0) throw new NegativeArraySizeException(String(source));
    this.$values = typeof source === "number" ? new BigInt64Array(source) : source.slice();
  }

  length(): int {
    return this.$values.length;
  }

  get(index: int): long {
    return longAt(this.$values, index);
  }

  set(index: int, value: long): void {
    setLongAt(this.$values, index, value);
  }

  getAndUpdate(index: int, update: LongUnaryOperatorLike): long {
    return this.$update(index, (old) => LongUnaryOperator.lambda(update).applyAsLong(old))[0];
  }

  updateAndGet(index: int, update: LongUnaryOperatorLike): long {
    return this.$update(index, (old) => LongUnaryOperator.lambda(update).applyAsLong(old))[1];
  }

  getAndAccumulate(index: int, operand: long, accumulate: LongBinaryOperatorLike): long {
    return this.$update(index, (old) => LongBinaryOperator.lambda(accumulate).applyAsLong(old, operand))[0];
  }

  accumulateAndGet(index: int, operand: long, accumulate: LongBinaryOperatorLike): long {
    return this.$update(index, (old) => LongBinaryOperator.lambda(accumulate).applyAsLong(old, operand))[1];
  }

  getAndAdd(index: int, delta: long): long {
    const old = this.get(index);
    this.set(index, BigInt.asIntN(64, old + delta));
    return old;
  }

  addAndGet(index: int, delta: long): long {
    return BigInt.asIntN(64, this.getAndAdd(index, delta) + delta);
  }

  getAndIncrement(index: int): long {
    return this.getAndAdd(index, 1n);
  }

  incrementAndGet(index: int): long {
    return this.addAndGet(index, 1n);
  }

  getAndDecrement(index: int): long {
    return this.getAndAdd(index, -1n);
  }

  decrementAndGet(index: int): long {
    return this.addAndGet(index, -1n);
  }

  override toString(): string {
    return `[${this.$values.join(", ")}]`;
  }
}
defineClass(AtomicLongArray, "java.util.concurrent.atomic.AtomicLongArray", { implements: [Cells, Serializable] });
