import { longToFloat } from "../../../../core/arithmetic.ts";
import { defineClass } from "../../../../core/define.ts";
import type { double, float, int, long } from "../../../../core/primitives.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaNumber } from "../../../lang/Number.ts";
import { LongBinaryOperator, type LongBinaryOperatorLike } from "../../function/LongBinaryOperator.ts";
import { LongUnaryOperator, type LongUnaryOperatorLike } from "../../function/LongUnaryOperator.ts";
import { Cell } from "./cells.ts";

export interface AtomicLong extends Cell<long> {}
export class AtomicLong extends JavaNumber {
  private $value: long;

  constructor(initialValue: long = 0n) {
    super();
    this.$value = initialValue;
  }

  get(): long {
    return this.$value;
  }

  set(value: long): void {
    this.$value = value;
  }

  getAndUpdate(update: LongUnaryOperatorLike): long {
    return this.$update((old) => LongUnaryOperator.lambda(update).applyAsLong(old))[0];
  }

  updateAndGet(update: LongUnaryOperatorLike): long {
    return this.$update((old) => LongUnaryOperator.lambda(update).applyAsLong(old))[1];
  }

  getAndAccumulate(operand: long, accumulate: LongBinaryOperatorLike): long {
    return this.$update((old) => LongBinaryOperator.lambda(accumulate).applyAsLong(old, operand))[0];
  }

  accumulateAndGet(operand: long, accumulate: LongBinaryOperatorLike): long {
    return this.$update((old) => LongBinaryOperator.lambda(accumulate).applyAsLong(old, operand))[1];
  }

  getAndAdd(delta: long): long {
    const old = this.get();
    this.set(BigInt.asIntN(64, old + delta));
    return old;
  }

  addAndGet(delta: long): long {
    return BigInt.asIntN(64, this.getAndAdd(delta) + delta);
  }

  getAndIncrement(): long {
    return this.getAndAdd(1n);
  }

  incrementAndGet(): long {
    return this.addAndGet(1n);
  }

  getAndDecrement(): long {
    return this.getAndAdd(-1n);
  }

  decrementAndGet(): long {
    return this.addAndGet(-1n);
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.get()));
  }

  longValue(): long {
    return this.get();
  }

  floatValue(): float {
    return longToFloat(this.get());
  }

  doubleValue(): double {
    return Number(this.get());
  }

  override toString(): string {
    return String(this.$value);
  }
}
defineClass(AtomicLong, "java.util.concurrent.atomic.AtomicLong", { implements: [Cell, Serializable] });
