import { defineClass } from "../../../../core/define.ts";
import { stringOf } from "../../../../core/string-conversion.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.ts";
import { UnaryOperator, type UnaryOperatorLike } from "../../function/UnaryOperator.ts";
import { Cell } from "./cells.ts";

export interface AtomicReference<V> extends Cell<V> {}
export class AtomicReference<V> extends JavaObject {
  private $value: V;

  constructor(initialValue: V = null as V) {
    super();
    this.$value = initialValue;
  }

  get(): V {
    return this.$value;
  }

  set(value: V): void {
    this.$value = value;
  }

  getAndUpdate(update: UnaryOperatorLike<V>): V {
    return this.$update((old) => UnaryOperator.lambda(update).apply(old))[0];
  }

  updateAndGet(update: UnaryOperatorLike<V>): V {
    return this.$update((old) => UnaryOperator.lambda(update).apply(old))[1];
  }

  getAndAccumulate(operand: V, accumulate: BinaryOperatorLike<V>): V {
    return this.$update((old) => BinaryOperator.lambda(accumulate).apply(old, operand))[0];
  }

  accumulateAndGet(operand: V, accumulate: BinaryOperatorLike<V>): V {
    return this.$update((old) => BinaryOperator.lambda(accumulate).apply(old, operand))[1];
  }

  override toString(): string {
    return stringOf(this.$value);
  }
}
defineClass(AtomicReference, "java.util.concurrent.atomic.AtomicReference", { implements: [Cell, Serializable] });
