import { defineClass } from "../../../../core/define.ts";
import type { Class } from "../../../lang/Class.ts";
import { ClassCastException } from "../../../lang/ClassCastException.ts";
import { IllegalArgumentException } from "../../../lang/IllegalArgumentException.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.ts";
import { UnaryOperator, type UnaryOperatorLike } from "../../function/UnaryOperator.ts";
import { FieldUpdates, UpdatedField } from "./field-updates.ts";

export interface AtomicReferenceFieldUpdater<T, V> extends FieldUpdates<T, V> {}
export abstract class AtomicReferenceFieldUpdater<T, V> extends JavaObject {
  static newUpdater<U, W>(owner: Class<U>, valueType: Class<W>, name: string): AtomicReferenceFieldUpdater<U, W> {
    const field = new UpdatedField(owner, name, null as W, (type) => {
      if (type !== valueType) throw new ClassCastException();
      if (type.isPrimitive()) throw new IllegalArgumentException("Must be reference type");
    });
    return new Updater(field);
  }

  abstract get(target: T): V;
  abstract set(target: T, value: V | null): void;
  abstract lazySet(target: T, value: V | null): void;
  abstract compareAndSet(target: T, expected: V | null, value: V | null): boolean;
  abstract weakCompareAndSet(target: T, expected: V | null, value: V | null): boolean;

  getAndUpdate(target: T, update: UnaryOperatorLike<V>): V {
    return this.$update(target, (old) => UnaryOperator.lambda(update).apply(old))[0];
  }

  updateAndGet(target: T, update: UnaryOperatorLike<V>): V {
    return this.$update(target, (old) => UnaryOperator.lambda(update).apply(old))[1];
  }

  getAndAccumulate(target: T, operand: V, accumulate: BinaryOperatorLike<V>): V {
    return this.$update(target, (old) => BinaryOperator.lambda(accumulate).apply(old, operand))[0];
  }

  accumulateAndGet(target: T, operand: V, accumulate: BinaryOperatorLike<V>): V {
    return this.$update(target, (old) => BinaryOperator.lambda(accumulate).apply(old, operand))[1];
  }
}
defineClass(AtomicReferenceFieldUpdater, "java.util.concurrent.atomic.AtomicReferenceFieldUpdater", {
  implements: [FieldUpdates],
});

class Updater<T, V> extends AtomicReferenceFieldUpdater<T, V> {
  private readonly field: UpdatedField<V>;

  constructor(field: UpdatedField<V>) {
    super();
    this.field = field;
  }

  get(target: T): V {
    return this.field.read(target);
  }

  set(target: T, value: V): void {
    this.field.write(target, value);
  }

  lazySet(target: T, value: V): void {
    this.field.write(target, value);
  }

  compareAndSet(target: T, expected: V, value: V): boolean {
    return this.field.exchange(target, expected, value);
  }

  weakCompareAndSet(target: T, expected: V, value: V): boolean {
    return this.field.exchange(target, expected, value);
  }
}
defineClass(Updater, "java.util.concurrent.atomic.AtomicReferenceFieldUpdater$AtomicReferenceFieldUpdaterImpl");
