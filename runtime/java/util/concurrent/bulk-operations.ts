import { nonNull } from "../../../core/nulls.ts";
import type { double, int, long } from "../../../core/primitives.ts";
import { BiFunction, type BiFunctionLike } from "../function/BiFunction.ts";
import { Consumer, type ConsumerLike } from "../function/Consumer.ts";
import { DoubleBinaryOperator, type DoubleBinaryOperatorLike } from "../function/DoubleBinaryOperator.ts";
import { JavaFunction, type JavaFunctionLike } from "../function/Function.ts";
import { IntBinaryOperator, type IntBinaryOperatorLike } from "../function/IntBinaryOperator.ts";
import { LongBinaryOperator, type LongBinaryOperatorLike } from "../function/LongBinaryOperator.ts";
import { ToDoubleFunction, type ToDoubleFunctionLike } from "../function/ToDoubleFunction.ts";
import { ToIntFunction, type ToIntFunctionLike } from "../function/ToIntFunction.ts";
import { ToLongFunction, type ToLongFunctionLike } from "../function/ToLongFunction.ts";

/** What a bulk operation of `ConcurrentHashMap` does with the results of `transform`, leaving out those that are null. */
export class Bulk<N, U> {
  private readonly nodes: Iterable<N>;
  private readonly transform: (node: N) => U;

  constructor(nodes: Iterable<N>, transform: (node: N) => U) {
    this.nodes = nodes;
    this.transform = transform;
  }

  map<R>(transformer: JavaFunctionLike<U, R>): Bulk<N, R> {
    const next = JavaFunction.lambda(nonNull(transformer));
    return new Bulk(this.nodes, (node) => next.apply(this.transform(node)));
  }

  forEach(action: ConsumerLike<U>): void {
    const consumer = Consumer.lambda(nonNull(action));
    for (const result of this.results()) consumer.accept(result);
  }

  first(): U | null {
    return this.results().next().value ?? null;
  }

  reduce(reducer: BiFunctionLike<U, U, U>): U | null {
    const combine = BiFunction.lambda(nonNull(reducer));
    return this.fold<U | null>(null, (total, result) => (total === null ? result : combine.apply(total, result)));
  }

  toInt(transformer: ToIntFunctionLike<U>, basis: int, reducer: IntBinaryOperatorLike): int {
    const [number, combine] = [ToIntFunction.lambda(nonNull(transformer)), IntBinaryOperator.lambda(nonNull(reducer))];
    return this.fold(basis, (total, result) => combine.applyAsInt(total, number.applyAsInt(result)));
  }

  toLong(transformer: ToLongFunctionLike<U>, basis: long, reducer: LongBinaryOperatorLike): long {
    const [number, combine] = [
      ToLongFunction.lambda(nonNull(transformer)),
      LongBinaryOperator.lambda(nonNull(reducer)),
    ];
    return this.fold(basis, (total, result) => combine.applyAsLong(total, number.applyAsLong(result)));
  }

  toDouble(transformer: ToDoubleFunctionLike<U>, basis: double, reducer: DoubleBinaryOperatorLike): double {
    const [number, combine] = [
      ToDoubleFunction.lambda(nonNull(transformer)),
      DoubleBinaryOperator.lambda(nonNull(reducer)),
    ];
    return this.fold(basis, (total, result) => combine.applyAsDouble(total, number.applyAsDouble(result)));
  }

  private fold<T>(basis: T, combine: (total: T, result: U) => T): T {
    let total = basis;
    for (const result of this.results()) total = combine(total, result);
    return total;
  }

  private *results(): Generator<U, undefined> {
    for (const node of this.nodes) {
      const result = this.transform(node);
      if (result !== null) yield result;
    }
  }
}
