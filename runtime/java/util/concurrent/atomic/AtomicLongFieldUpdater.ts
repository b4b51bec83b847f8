import { defineClass } from "../../../../core/define.ts";
import type { long } from "../../../../core/primitives.ts";
import type { Class } from "../../../lang/Class.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { LongBinaryOperator, type LongBinaryOperatorLike } from "../../function/LongBinaryOperator.ts";
import { LongUnaryOperator, type LongUnaryOperatorLike } from "../../function/LongUnaryOperator.ts";
import { FieldUpdates, UpdatedField } from "./field-updates.ts";

export interface AtomicLongFieldUpdater<T> extends FieldUpdates<T, long> {}
export abstract class AtomicLongFieldUpdater<T> extends JavaObject {
  static newUpdater<U>(owner: Class<U>, name: string): AtomicLongFieldUpdater<U> {
    const field = new UpdatedField(owner, name, 0n, (type) => {
      if (type.getName() !== "long") throw new IllegalArgumentException("Must be long type");
    });
    return new Updater(field);
  }

  abstract get(target: T): long;
  abstract set(target: T, value: long): void;
  abstract lazySet(target: T, value: long): void;
  abstract compareAndSet(target: T, expected: long, value: long): boolean;
  abstract weakCompareAndSet(target: T, expected: long, value: long): boolean;

  getAndUpdate(target: T, update: LongUnaryOperatorLike): long {
    return this.$update(target, (old) => LongUnaryOperator.lambda(update).applyAsLong(old))[0];
  }

  updateAndGet(target: T, update: LongUnaryOperatorLike): long {
    return this.$update(target, (old) => LongUnaryOperator.lambda(update).applyAsLong(old))[1];
  }

  getAndAccumulate(target: T, operand: long, accumulate: LongBinaryOperatorLike): long {
    return this.$update(target, (old) => LongBinaryOperator.lambda(accumulate).applyAsLong(old, operand))[0];
  }

  accumulateAndGet(target: T, operand: long, accumulate: LongBinaryOperatorLike): long {
    return this.$update(target, (old) => LongBinaryOperator.lambda(accumulate).applyAsLong(old, operand))[1];
  }

  getAndAdd(target: T, delta: long): long {
    return this.$update(target, (old) => BigInt.asIntN(64, old + delta))[0];
  }

  addAndGet(target: T, delta: long): long {
    return this.$update(target, (old) => BigInt.asIntN(64, old + delta))[1];
  }

  getAndIncrement(target: T): long {
    return this.getAndAdd(target, 1n);
  }

  incrementAndGet(target: T): long {
    return this.addAndGet(target, 1n);
  }

  getAndDecrement(target: T): long {
    return this.getAndAdd(target, -1n);
  }

  decrementAndGet(target: T): long {
    return this.addAndGet(target, -1n);
  }
}
defineClass(AtomicLongFieldUpdater, "java.util.concurrent.atomic.AtomicLongFieldUpdater", {
  implements: [FieldUpdates],
});

class Updater<T> extends AtomicLongFieldUpdater<T> {
  private readonly field: UpdatedField<long>;

  constructor(field: UpdatedField<long>) {
    super();
    this.field = field;
  }

  get(target: T): long {
    return this.field.read(target);
  }

  set(target: T, value: long): void {
    this.field.write(target, value);
  }

  lazySet(target: T, value: long): void {
    this.field.write(target, value);
  }

  compareAndSet(target: T, expected: long, value: long): boolean {
    return this.field.exchange(target, expected, value);
  }

  weakCompareAndSet(target: T, expected: long, value: long): boolean {
    return this.field.exchange(target, expected, value);
  }
}
defineClass(Updater, "java.util.concurrent.atomic.AtomicLongFieldUpdater$CASUpdater");
