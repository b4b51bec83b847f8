import { at, setAt } from "../../../../core/array-access.ts";
import { newArray } from "../../../../core/arrays.ts";
import { defineClass } from "../../../../core/define.ts";
import { nonNull } from "../../../../core/nulls.ts";
import type { int } from "../../../../core/primitives.ts";
import { stringOf } from "../../../../core/string-conversion.ts";
import { Serializable } from "../../../io/Serializable.ts";
import { JavaObject } from "../../../lang/Object.ts";
import { BinaryOperator, type BinaryOperatorLike } from "../../function/BinaryOperator.ts";
import { UnaryOperator, type UnaryOperatorLike } from "../../function/UnaryOperator.ts";
import { Cells } from "./cells.ts";

export interface AtomicReferenceArray<E> extends Cells<E> {}
export class AtomicReferenceArray<E> extends JavaObject {
  private readonly $values: E[];

  constructor(source: int | E[]) {
    super();
    this.$values = typeof source === "number" ? newArray<E>(JavaObject, source) : [...nonNull(source)];
  }

  length(): int {
    return this.$values.length;
  }

  get(index: int): E {
    return at(this.$values, index);
  }

  set(index: int, value: E): void {
    setAt(this.$values, index, value);
  }

  getAndUpdate(index: int, update: UnaryOperatorLike<E>): E {
    return this.$update(index, (old) => UnaryOperator.lambda(update).apply(old))[0];
  }

  updateAndGet(index: int, update: UnaryOperatorLike<E>): E {
    return this.$update(index, (old) => UnaryOperator.lambda(update).apply(old))[1];
  }

  getAndAccumulate(index: int, operand: E, accumulate: BinaryOperatorLike<E>): E {
    return this.$update(index, (old) => BinaryOperator.lambda(accumulate).apply(old, operand))[0];
  }

  accumulateAndGet(index: int, operand: E, accumulate: BinaryOperatorLike<E>): E {
    return this.$update(index, (old) => BinaryOperator.lambda(accumulate).apply(old, operand))[1];
  }

  override toString(): string {
    return `[${this.$values.map((value) => stringOf(value)).join(", ")}]`;
  }
}
defineClass(AtomicReferenceArray, "java.util.concurrent.atomic.AtomicReferenceArray", {
  implements: [Cells, Serializable],
});
