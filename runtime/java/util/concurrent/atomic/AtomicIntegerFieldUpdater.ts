import { defineClass } from "../../../../core/define.ts";
import type { int } from "../../../../core/primitives.ts";
import type { Class } from "../../../lang/Class.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { IntBinaryOperator, type IntBinaryOperatorLike } from "../../function/IntBinaryOperator.ts";
import { IntUnaryOperator, type IntUnaryOperatorLike } from "../../function/IntUnaryOperator.ts";
import { FieldUpdates, UpdatedField } from "./field-updates.ts";

export interface AtomicIntegerFieldUpdater<T> extends FieldUpdates<T, int> {}
export abstract class AtomicIntegerFieldUpdater<T> extends JavaObject {
  static newUpdater<U>(owner: Class<U>, name: string): AtomicIntegerFieldUpdater<U> {
    const field = new UpdatedField(owner, name, 0, (type) => {
      if (type.getName() !== "int") throw new IllegalArgumentException("Must be integer type");
    });
    return new Updater(field);
  }

  abstract get(target: T): int;
  abstract set(target: T, value: int): void;
  abstract lazySet(target: T, value: int): void;
  abstract compareAndSet(target: T, expected: int, value: int): boolean;
  abstract weakCompareAndSet(target: T, expected: int, value: int): boolean;

  getAndUpdate(target: T, update: IntUnaryOperatorLike): int {
    return this.$update(target, (old) => IntUnaryOperator.lambda(update).applyAsInt(old))[0];
  }

  updateAndGet(target: T, update: IntUnaryOperatorLike): int {
    return this.$update(target, (old) => IntUnaryOperator.lambda(update).applyAsInt(old))[1];
  }

  getAndAccumulate(target: T, operand: int, accumulate: IntBinaryOperatorLike): int {
    return this.$update(target, (old) => IntBinaryOperator.lambda(accumulate).applyAsInt(old, operand))[0];
  }

  accumulateAndGet(target: T, operand: int, accumulate: IntBinaryOperatorLike): int {
    return this.$update(target, (old) => IntBinaryOperator.lambda(accumulate).applyAsInt(old, operand))[1];
  }

  getAndAdd(target: T, delta: int): int {
    return this.$update(target, (old) => (old + delta) | 0)[0];
  }

  addAndGet(target: T, delta: int): int {
    return this.$update(target, (old) => (old + delta) | 0)[1];
  }

  getAndIncrement(target: T): int {
    return this.getAndAdd(target, 1);
  }

  incrementAndGet(target: T): int {
    return this.addAndGet(target, 1);
  }

  getAndDecrement(target: T): int {
    return this.getAndAdd(target, -1);
  }

  decrementAndGet(target: T): int {
    return this.addAndGet(target, -1);
  }
}
defineClass(AtomicIntegerFieldUpdater, "java.util.concurrent.atomic.AtomicIntegerFieldUpdater", {
  implements: [FieldUpdates],
});

class Updater<T> extends AtomicIntegerFieldUpdater<T> {
  private readonly field: UpdatedField<int>;

  constructor(field: UpdatedField<int>) {
    super();
    this.field = field;
  }

  get(target: T): int {
    return this.field.read(target);
  }

  set(target: T, value: int): void {
    this.field.write(target, value);
  }

  lazySet(target: T, value: int): void {
    this.field.write(target, value);
  }

  compareAndSet(target: T, expected: int, value: int): boolean {
    return this.field.exchange(target, expected, value);
  }

  weakCompareAndSet(target: T, expected: int, value: int): boolean {
    return this.field.exchange(target, expected, value);
  }
}
defineClass(Updater, "java.util.concurrent.atomic.AtomicIntegerFieldUpdater$AtomicIntegerFieldUpdaterImpl");
